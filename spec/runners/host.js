// Runs spec/dom, spec/page or spec/harm in one headless DOM: host.js HOST [install | script | legacy | page | harm]
import { readFileSync } from 'node:fs';
import Mocha from 'mocha';
import { install } from 'svg-dom-polyfill';
import { defineSpecs, PAGE } from '../dom/index.js';
import { defineHarmSpecs, openWindow } from '../harm/index.js';
import { definePageSpecs } from '../page/index.js';
import { collector } from './collect.js';
import { load } from './integrations.js';
import { judge } from './judge.js';

const [host, way = 'install'] = process.argv.slice(2);
const SCRIPTS = { script: 'svg-dom-polyfill.js', legacy: 'svg-dom-polyfill.legacy.min.js' };

const library = await load(host);
const window = openWindow(host, library, PAGE);
// While a document is loading, the legacy bundle says `in` too often.
await new Promise((resolve) => setTimeout(resolve, 50));
if (way === 'install') install(window);
else if (way === 'page') install(window, { page: true });
else if (way !== 'harm') window.eval(readFileSync(new URL(`../../dist/${SCRIPTS[way]}`, import.meta.url), 'utf8'));

const name = way === 'install' || way === 'script' ? host : `${host}+${way}`;
const mocha = new Mocha({ reporter: collector((results) => judge(name, results)) });
mocha.suite.emit('pre-require', globalThis, null, mocha);
if (way === 'harm') defineHarmSpecs(host, library);
else (way === 'page' ? definePageSpecs : defineSpecs)(window);
// The legacy bundle has no layout.
if (way === 'legacy') mocha.grep(/^layout:/).invert();
// A classic script cannot load fontkit.
if (way === 'script') mocha.grep(/a font in @font-face|in a font of its own/).invert();
mocha.run();
