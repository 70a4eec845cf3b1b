// Turns webidl/ into lib/generated/.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { emitDefinitions, emitTags } from './emit-definitions.js';
import { emitTypes } from './emit-types.js';
import { buildModel, readDefinitions } from './model.js';

/** The legacy bundle has a budget of 30 KB, and does without these topics. */
const LEGACY_FILES = /^(?!animation|filters|measurement|path-data|style-and-script)/;

const directory = fileURLToPath(new URL('..', import.meta.url));
const model = buildModel(readDefinitions(directory));
const legacyModel = buildModel(readDefinitions(directory, LEGACY_FILES));
/** What is declared there exists only with the `page` option. */
const pageModel = buildModel(readDefinitions(`${directory}page`));
const output = new URL('../../lib/generated/', import.meta.url);
const files = {
  'definitions.ts': emitDefinitions(model, legacyModel, pageModel),
  'tags.ts': emitTags(model),
  'types.ts': emitTypes(model, pageModel),
};

mkdirSync(output, { recursive: true });
for (const [name, source] of Object.entries(files)) {
  writeFileSync(new URL(name, output), `// Generated from webidl/ by \`npm run generate\`. Do not edit.\n${source}\n`);
}
