// What a test file pays before it measures anything.
import { execFileSync } from 'node:child_process';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { elapsed, median, round, times } from './tools.js';

const LOAD = "const start = performance.now(); require('svg-dom-polyfill'); console.log(performance.now() - start)";
const loading = median(times(9, () => +execFileSync(process.execPath, ['--input-type=commonjs', '--eval', LOAD])));

const samples = times(60, () => {
  let window;
  return [elapsed(() => ({ window } = new JSDOM())), elapsed(() => install(window))];
});
const [opening, installing] = [0, 1].map((column) => median(samples.map((sample) => sample[column])));

function htmlWork({ document }) {
  const list = document.body.appendChild(document.createElement('ul'));
  for (let i = 0; i < 200; i++) {
    const item = list.appendChild(document.createElement('li'));
    item.innerHTML = `<a href="#${i}" class="link">Item <b>${i}</b></a>`;
    item.setAttribute('data-index', i);
    item.insertAdjacentHTML('beforeend', '<span>more</span>');
    list.appendChild(item.cloneNode(true)).getBoundingClientRect();
  }
  list.querySelectorAll('.link');
  list.remove();
}

// Many pairs of windows, since two windows of one kind can differ by more than the effect.
const ratios = times(24, (pair) => {
  const windows = times(2, () => new JSDOM().window);
  const [patched, bare] = pair % 2 ? windows : windows.toReversed();
  install(patched);
  const rounds = times(8, () => [patched, bare].map((window) => elapsed(() => htmlWork(window))));
  return Math.min(...rounds.map(([time]) => time)) / Math.min(...rounds.map(([, time]) => time));
});

console.log('Set-up');
console.table({
  'loading the package, ms': round(loading),
  'new JSDOM(), ms': round(opening),
  'install, ms': round(installing),
  'install / new JSDOM()': round(installing / opening),
  'the first install / the first new JSDOM()': round(samples[0][1] / samples[0][0]),
  'work on a page with no SVG, with / without': round(median(ratios)),
});
