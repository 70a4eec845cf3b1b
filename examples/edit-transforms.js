// npm start [-- input.svg [boxes.svg]]
// Folds each element's transforms into one through the DOM, and prints the result. Then writes a copy of the drawing
// with every element's box drawn on it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install } from 'svg-dom-polyfill';
import { readSvg } from './read-svg.js';

const [input = fileURLToPath(new URL('drawing.svg', import.meta.url)), output = 'out/boxes.svg'] =
  process.argv.slice(2);

function consolidateTransforms(svg) {
  for (const element of svg.querySelectorAll('[transform]')) {
    const list = element.transform?.baseVal;
    if (list?.length > 1) list.consolidate();
  }
}

/** Each box is drawn in its element's own user space, and so turns and scales with it. */
function drawBoxes(svg) {
  const make = (tag) => svg.ownerDocument.createElementNS(svg.namespaceURI, tag);
  const overlay = make('g');
  const fromScreen = svg.getScreenCTM().inverse();
  for (const element of svg.querySelectorAll('*')) {
    if (!('getBBox' in element) || element.getClientRects().length === 0) continue;
    const { x, y, width, height } = element.getBBox();
    const outline = overlay.appendChild(make('path'));
    outline.setAttribute('d', `M${x} ${y}h${width}v${height}h${-width}z`);
    outline.setAttribute('style', 'fill: none; stroke: crimson; stroke-width: 1; vector-effect: non-scaling-stroke');
    outline.transform.baseVal.appendItem(svg.createSVGTransformFromMatrix(fromScreen.multiply(element.getScreenCTM())));
  }
  svg.append(overlay);
}

try {
  const window = readSvg(input);
  install(window);
  const svg = window.document.rootElement;
  const serialize = () => new window.XMLSerializer().serializeToString(svg);

  consolidateTransforms(svg);
  console.log(serialize());

  drawBoxes(svg);
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, serialize());
  console.error(`Wrote a copy with every box drawn on it to ${output}`);
} catch (error) {
  console.error(
    `Cannot process ${input} as SVG: ${error.message.replace('about:blank:', 'it is not well-formed XML, at ')}`,
  );
  process.exitCode = 1;
}
