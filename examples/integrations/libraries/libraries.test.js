// Runs each case in jsdom with the polyfill, and in Chromium, which proves the expected numbers.
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../../spec/runners/chromium.js';
import { assertNear } from '../shared/assert-near.js';
import { windowWith } from '../shared/window-with.js';
import { CASES } from './cases.js';

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

for (const [title, { script, run, argument, expected }] of Object.entries(CASES)) {
  // A method's text is no expression by itself.
  const call = `(${String(run).replace(/^run/, 'function')})(${JSON.stringify(argument)})`;

  describe(title, () => {
    it('in jsdom', async () => {
      const window = windowWith(script);
      assertNear(await window.eval(call), expected);
      window.close();
    });

    it('in Chromium', async () => {
      const page = await browser.newPage();
      await page.setContent('<!doctype html><body style="margin:0">');
      await page.addScriptTag({ path: fileURLToPath(new URL(`../node_modules/${script}`, import.meta.url)) });
      assertNear(await page.evaluate(call), expected);
    });
  });
}
