// Runs each snippet of the manual that is a whole program. A comment after `console.log` says what that prints.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

describe('the manual', () => {
  for (const page of PAGES) {
    const snippets = [...readFileSync(page, 'utf8').matchAll(/^```js\n(import [^]*?)^```/gm)];
    snippets.forEach(([, code], i) => {
      it(`prints what ${page} says in its snippet ${i + 1}`, () => {
        const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
        const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', code], { encoding: 'utf8' });
        expect(printed).to.equal(promised.join(''));
      });
    });
  }
});
