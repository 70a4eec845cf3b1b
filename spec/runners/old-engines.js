// Runs spec/dom on the legacy bundle in PhantomJS and in wkhtmltopdf.
// The specs titled "layout:" are left out: that bundle has no layout, and the engines' own SMIL hangs on them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ENGINES } from '../../examples/integrations/legacy/engines.js';
import { PAGE } from '../dom/index.js';
import { bundleSpecs } from './bundle.js';
import { resolve } from './integrations.js';
import { judge } from './judge.js';

/** Neither mocha 6 nor chai 4 brings a polyfill of its own, and ours loads before them. */
const scripts = {
  'polyfill.js': readFileSync(new URL('../../dist/svg-dom-polyfill.legacy.min.js', import.meta.url)),
  'mocha.js': readFileSync(resolve('mocha-es5/mocha.js')),
  'chai.js': readFileSync(resolve('chai-es5/chai.js')),
  'report.js': "var legacyBundle = true; function report(results) { console.log(results); window.status = 'done'; }",
  'specs.js': await bundleSpecs({ es5: true }),
};

const directory = mkdtempSync(join(tmpdir(), 'old-engines-'));
try {
  for (const [name, source] of Object.entries(scripts)) writeFileSync(join(directory, name), source);
  const tags = Object.keys(scripts).map((name) => `<script src="${name}"></script>`);
  writeFileSync(join(directory, 'page.html'), PAGE.replace('<head>', `<head><meta charset="utf-8">${tags.join('')}`));
  for (const [name, run] of Object.entries(ENGINES)) {
    const output = run(join(directory, 'page.html'));
    const results = /\[\{"title".*\}\]/.exec(output);
    if (!results) console.log(output);
    judge(name, results ? JSON.parse(results[0]) : []);
  }
} finally {
  rmSync(directory, { recursive: true });
}
