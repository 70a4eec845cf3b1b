// node examples/boxes/main.js [page.html [picture.svg [width]]]
// Draws the boxes of an HTML file, in a window of that width. It runs no script, and reads only local style sheets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { drawBoxes } from './draw-boxes.js';

const DASHBOARD = fileURLToPath(new URL('dashboard.html', import.meta.url));
const [input = DASHBOARD, output = 'out/page.svg', width = '1024'] = process.argv.slice(2);

function inlineSheets(document) {
  for (const link of document.querySelectorAll('link[rel="stylesheet"]')) {
    try {
      const css = readFileSync(new URL(link.href), 'utf8');
      const style = document.createElement('style');
      style.textContent = link.media ? `@media ${link.media} { ${css} }` : css;
      link.replaceWith(style);
    } catch {
      console.error(`Left out the style sheet ${link.href}, which is no local file`);
    }
  }
}

try {
  if (!/^[1-9]\d*$/.test(width)) throw new Error(`the width must be a whole number of pixels, and is ${width}`);
  // Given bytes, jsdom finds their encoding.
  const { window } = new JSDOM(readFileSync(input), { url: pathToFileURL(input).href });
  install(window, { page: true });
  window.innerWidth = Number(width);
  inlineSheets(window.document);

  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, drawBoxes(window.document.body));
  console.log(`Wrote ${output}`);
} catch (error) {
  console.error(`Cannot draw ${input}: ${error.message}`);
  process.exitCode = 1;
}
