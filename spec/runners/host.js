// Runs spec/dom, or spec/page, in one headless DOM: host.js HOST [install | script | legacy | page]
import { readFileSync } from 'node:fs';
import Mocha from 'mocha';
import { install } from 'svg-dom-polyfill';
import { defineSpecs, PAGE } from '../dom/index.js';
import { definePageSpecs } from '../page/index.js';
import { collector } from './collect.js';
import { load } from './integrations.js';
import { judge } from './judge.js';

const [host, way = 'install'] = process.argv.slice(2);
const SCRIPTS = { script: 'svg-dom-polyfill.js', legacy: 'svg-dom-polyfill.legacy.min.js' };

async function openWindow() {
  const library = await load(host);
  if (host === 'linkedom') return library.parseHTML(PAGE);
  if (host === 'domino') return library.createWindow(PAGE);
  if (host !== 'happy-dom') return new library.JSDOM(PAGE, { runScripts: 'outside-only' }).window;
  const window = new library.Window({ width: 1024, height: 768 });
  window.document.write(PAGE);
  return window;
}

const window = await openWindow();
// While a document is loading, the legacy bundle says `in` too often.
await new Promise((resolve) => setTimeout(resolve, 50));
if (way === 'install') install(window);
else if (way === 'page') install(window, { page: true });
else window.eval(readFileSync(new URL(`../../dist/${SCRIPTS[way]}`, import.meta.url), 'utf8'));

const name = way === 'legacy' || way === 'page' ? `${host}+${way}` : host;
const mocha = new Mocha({ reporter: collector((results) => judge(name, results)) });
mocha.suite.emit('pre-require', globalThis, null, mocha);
(way === 'page' ? definePageSpecs : defineSpecs)(window);
// The legacy bundle has no layout.
if (way === 'legacy') mocha.grep(/^layout:/).invert();
mocha.run();
