// Runs spec/dom and spec/page in Chromium with no polyfill, which proves their expectations.
// Then checks that our scripts leave it be.
import { readFileSync } from 'node:fs';
import { PAGE } from '../dom/index.js';
import { bundleSpecs } from './bundle.js';
import { launchChromium } from './chromium.js';
import { judge } from './judge.js';

const read = (specifier) => readFileSync(new URL(import.meta.resolve(specifier)), 'utf8');

async function runSpecs(page, entry) {
  await page.setContent(PAGE);
  const results = new Promise((resolve) => page.exposeFunction('report', resolve));
  for (const content of [read('mocha/mocha.js'), await bundleSpecs({ entry })]) await page.addScriptTag({ content });
  await page.evaluate(() => window.dispatchEvent(new Event('load')));
  return JSON.parse(await results);
}

/** Runs in the page. Gives the names of the globals, and of the members of classes, that the script changes. */
function changesBy(script) {
  function snapshot() {
    const found = new Map();
    const note = (label, object) => {
      found.set(`${label} parent`, Object.getPrototypeOf(object));
      for (const key of Reflect.ownKeys(object)) {
        const { value, get, set } = Object.getOwnPropertyDescriptor(object, key);
        found.set(`${label}.${String(key)}`, get ?? value).set(`${label}.${String(key)}=`, set);
      }
    };
    note('window', window);
    for (const name of Object.getOwnPropertyNames(window)) {
      if (/^[A-Z]/.test(name) && window[name]?.prototype) note(name, window[name].prototype);
    }
    return found;
  }
  snapshot();
  const before = snapshot();
  window.eval(script);
  return [...snapshot()]
    .filter(([key, value]) => !before.has(key) || !Object.is(before.get(key), value))
    .map(([key]) => key);
}

const browser = await launchChromium();
try {
  judge('chromium', await runSpecs(await browser.newPage(), 'in-page.js'));
  judge('chromium+page', await runSpecs(await browser.newPage(), 'page-in-browser.js'));
  const results = [];
  for (const name of ['svg-dom-polyfill.js', 'svg-dom-polyfill.legacy.min.js']) {
    const changes = await (await browser.newPage()).evaluate(changesBy, read(`svg-dom-polyfill/dist/${name}`));
    results.push({ title: `${name} changes nothing`, error: changes.join(', ') });
  }
  judge('scripts-in-chromium', results);
} finally {
  await browser.close();
}
