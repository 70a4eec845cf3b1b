// Turns webidl/ into lib/generated/.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { emitDefinitions, emitTags } from './emit-definitions.js';
import { emitTypes } from './emit-types.js';
import { buildModel, readDefinitions } from './model.js';

const model = buildModel(readDefinitions(fileURLToPath(new URL('..', import.meta.url))));
const output = new URL('../../lib/generated/', import.meta.url);
const files = { 'definitions.ts': emitDefinitions, 'tags.ts': emitTags, 'types.ts': emitTypes };

mkdirSync(output, { recursive: true });
for (const [name, emit] of Object.entries(files)) {
  writeFileSync(
    new URL(name, output),
    `// Generated from webidl/ by \`npm run generate\`. Do not edit.\n${emit(model)}\n`,
  );
}
