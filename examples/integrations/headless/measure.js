// One line gives each headless DOM the same answers. Two windows of one host keep their own options and lifetimes.
import assert from 'node:assert/strict';
import domino from 'domino';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { install } from 'svg-dom-polyfill';
import { loadFont } from 'svg-dom-polyfill/fonts';

const PAGE = '<!doctype html><html><body></body></html>';
const HOSTS = {
  jsdom: () => new JSDOM(PAGE).window,
  'happy-dom': () => new Window(),
  linkedom: () => parseHTML(PAGE),
  domino: () => domino.createWindow(PAGE),
};

const monospace = loadFont(
  new URL(import.meta.resolve('@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf')),
  { family: 'Brand' },
);

function widthOfLabel({ document }) {
  document.body.innerHTML = '<svg><text font-family="Brand, Arial" font-size="20">Hamburg</text></svg>';
  return Math.round(document.querySelector('text').getBBox().width);
}

for (const [name, open] of Object.entries(HOSTS)) {
  const [plain, branded] = [open(), open()];
  const restore = install(plain);
  install(branded, { fonts: [monospace] });
  assert.deepEqual([widthOfLabel(plain), widthOfLabel(branded)], [82, 84]);
  restore();
  assert.equal(widthOfLabel(branded), 84);
  assert.ok(branded.document.querySelector('text').getBBox() instanceof branded.SVGRect);
  console.log(`${name}: the label is ${widthOfLabel(branded)} px wide`);
}
