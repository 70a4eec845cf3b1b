// Installs the package outside the checkout, from a tarball and from a git URL, and uses it. Then lints the tarball.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trim();

const JOB = `
  const { window } = new JSDOM('<svg><rect width="3" height="4" transform="scale(2)"/></svg>');
  install(window);
  const rect = window.document.querySelector('rect');
  rect.transform.baseVal.getItem(0).setRotate(90, 0, 0);
  console.log(rect.getAttribute('transform'), rect.parentNode.getBBox().width);`;

const PROGRAMS = {
  'use.mjs': `import { JSDOM } from 'jsdom'; import { install } from 'svg-dom-polyfill'; ${JOB}`,
  'use.cjs': `const { JSDOM } = require('jsdom'); const { install } = require('svg-dom-polyfill'); ${JOB}`,
};

const directory = mkdtempSync(join(tmpdir(), 'package-'));
try {
  const tarball = join(
    directory,
    run('.', 'npm', 'pack', '--silent', '--pack-destination', directory).split('\n').at(-1),
  );
  for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(resolve('.'))}` })) {
    const project = join(directory, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    run(project, 'npm', 'install', source, 'jsdom@29');
    for (const [file, code] of Object.entries(PROGRAMS)) {
      writeFileSync(join(project, file), code);
      assert.equal(run(project, process.execPath, file), 'rotate(90) 4');
    }
    console.log(`From ${name}: works by import and by require`);
  }
  const tool = (name, ...args) => console.log(run('examples/integrations', 'npx', '--no', '--', name, ...args));
  tool('publint', 'run', '--strict', tarball);
  // The two scripts are for script tags, and have no types.
  tool('attw', tarball, '--entrypoints', '.', 'auto', 'page', 'fonts', 'legacy', '--format', 'table-flipped');
} finally {
  rmSync(directory, { recursive: true });
}
