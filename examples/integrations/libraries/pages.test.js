// Runs each page in Chromium, and in jsdom with the option `page`, and compares the rectangles of all their elements.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { launchChromium } from '../../../spec/runners/chromium.js';
import { createTools } from './page-tools.js';
import { PAGES } from './pages.js';

const TOLERANCE = 0.5;

/** Whatever fonts the machine has, both then use the same metrics. */
const ONE_FONT = '* { font-family: Arial !important }';

async function scriptOf({ exports, run, shows }) {
  const stdin = { contents: exports, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const define = { 'process.env.NODE_ENV': '"production"' };
  const { outputFiles } = await build({ stdin, define, bundle: true, globalName: 'library', write: false });
  return `${outputFiles[0].text};
    (async () => {
      const tools = (${createTools})();
      await ({ ${run} }).run(library, tools);
      return JSON.stringify({ shows: !!tools.one(${JSON.stringify(shows)}), boxes: tools.boxes() });
    })()`;
}

function htmlOf({ sheet, markup }) {
  const css = sheet ? readFileSync(new URL(`../node_modules/${sheet}`, import.meta.url), 'utf8') : '';
  return `<!doctype html><style>${css}${ONE_FONT}</style><body>${markup}`;
}

async function inJsdom(html, script) {
  const errors = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', (error) => errors.push(error.message));
  const { window } = new JSDOM(html, { runScripts: 'outside-only', pretendToBeVisual: true, virtualConsole });
  install(window, { page: true });
  const result = await window.eval(script).finally(() => window.close());
  assert.deepEqual(errors, []);
  return JSON.parse(result);
}

describe('in jsdom as in Chromium', () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  async function inChromium(html, script) {
    const page = await browser.newPage();
    await page.setContent(html);
    return JSON.parse(await page.evaluate(script).finally(() => page.close()));
  }

  for (const [title, page] of Object.entries(PAGES)) {
    it(title, async () => {
      const [html, script] = [htmlOf(page), await scriptOf(page)];
      const [expected, actual] = [await inChromium(html, script), await inJsdom(html, script)];
      assert.deepEqual([expected.shows, actual.shows], [true, true]);
      const snapped = actual.boxes.map((box, i) =>
        box.map((value, k) => (Math.abs(value - expected.boxes[i]?.[k]) <= TOLERANCE ? expected.boxes[i][k] : value)),
      );
      assert.deepEqual(snapped, expected.boxes);
    });
  }
});
