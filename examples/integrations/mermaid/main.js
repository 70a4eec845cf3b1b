// node mermaid/main.js [diagram.mmd…]
// Writes out/NAME.svg for each diagram. With no arguments, it renders one of every kind.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { render } from './render.js';

const SAMPLES = fileURLToPath(new URL('diagrams', import.meta.url));
const inputs =
  process.argv.length > 2 ? process.argv.slice(2) : readdirSync(SAMPLES).map((name) => join(SAMPLES, name));

mkdirSync('out', { recursive: true });
for (const input of inputs) {
  const output = `out/${parse(input).name}.svg`;
  try {
    writeFileSync(output, await render(readFileSync(input, 'utf8')));
    console.log(`Wrote ${output}`);
  } catch (error) {
    console.error(`Cannot render ${input}: ${error.message}`);
    process.exitCode = 1;
  }
}
