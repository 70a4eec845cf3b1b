// What a test file pays that is not about SVG, each figure from fresh processes: set-up.js [TASK LEVEL]
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { load } from '../spec/runners/integrations.js';
import { openWindow } from '../spec/runners/windows.js';

const require = createRequire(import.meta.url);
const [task, level, host] = process.argv.slice(2);
const times = (count, run) => Array.from({ length: count }, (_, i) => run(i));

function setUp(window) {
  if (level !== 'none') require('svg-dom-polyfill').install(window, { page: level === 'page' });
}

/** Each prepares a window, and gives the function to time. */
const TASKS = {
  'Loading and installing': (window) => () => setUp(window),
  'The first measurement'(window) {
    setUp(window);
    window.document.body.innerHTML = '<svg><text>Label</text></svg>';
    return () => window.document.querySelector('text').getBoundingClientRect();
  },
  async 'A role query: 50 icon buttons, 1,000 inserted rules'(window) {
    const { document } = window;
    const { queryAllByRole } = await load('@testing-library/dom');
    setUp(window);
    const { sheet } = document.head.appendChild(document.createElement('style'));
    times(1000, (i) => sheet.insertRule(`.c${i} { margin: 0 4px; color: red }`, i));
    const button = (i) =>
      `<button class="c${i}"><svg class="c${i + 50}"><path d="M0 0L9 9"></path></svg>Go ${i}</button>`;
    document.body.innerHTML = times(50, button).join('');
    return () => queryAllByRole(document.body, 'button', { name: /Go/ });
  },
};

if (task) {
  const run = await TASKS[task](openWindow(host, await load(host)));
  const start = performance.now();
  run();
  console.log(performance.now() - start);
  process.exit();
}

// Imported late, since it loads the package.
const { median, round } = await import('./tools.js');
const timeOf = (...values) => +execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...values]);
const rows = {};
for (const name of Object.keys(TASKS)) {
  for (const dom of ['jsdom', 'happy-dom']) {
    const cell = (each) => [each, round(median(times(3, () => timeOf(name, each, dom))))];
    rows[`${name}, in ${dom}`] = Object.fromEntries(['none', 'auto', 'page'].map(cell));
  }
}
console.log('Set-up, in ms');
console.table(rows);
