import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { ENGINES } from './engines.js';

for (const [name, run] of Object.entries(ENGINES)) {
  assert.match(run(fileURLToPath(new URL('page.html', import.meta.url))), /facts: 2 80 true 65/);
  console.log(`${name}: lists, lengths, hit tests and DOMPoint work`);
}
