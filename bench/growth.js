// How much longer ten times the work takes, each size in a fresh process: growth.js [NAME SIZE]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { elapsed, openDrawing, round, times } from './tools.js';

/** Appends a copy of the item to `#list`, and measures it, again and again. */
const oneByOne = (markup, item) => (size) => {
  const { document } = openDrawing({ page: true }).window;
  document.body.innerHTML = markup;
  const list = Object.assign(document.getElementById('list'), { innerHTML: item });
  return () => times(size, () => list.appendChild(list.firstChild.cloneNode(true)).getBoundingClientRect());
};

const inDiv = (style, item) => oneByOne(`<div id="list" style="${style}"></div>`, item);

const WORD = '<span>word </span>';

const inGrid = (template) => inDiv(`display:grid;${template}`, '<p>Card</p>');

/** Each prepares work of a size, and gives the function to time. */
const WORK = {
  'Appending to a list of points'(size) {
    const { svg, add } = openDrawing();
    const { points } = add('polyline');
    return () => times(size * 10, () => points.appendItem(svg.createSVGPoint()));
  },
  'Measuring every element, each animated'(size) {
    const { add } = openDrawing();
    const rects = times(size, () => add('rect', { width: '10%', height: 5 }));
    for (const rect of rects) add('animate', { attributeName: 'x', to: 9, dur: 1 }, rect);
    return () => rects.map((rect) => rect.getBBox());
  },
  "Every character's position"(size) {
    const text = Object.assign(openDrawing().add('text', { dx: '1 '.repeat(size) }), { textContent: 'x'.repeat(size) });
    return () => times(size, (i) => text.getStartPositionOfChar(i));
  },
  'One by one: labels': oneByOne('<svg id="list"></svg>', '<text>Label</text>'),
  'One by one: lines of an SVG text': oneByOne(
    '<svg><text id="list"></text></svg>',
    '<tspan x="0" dy="9">Line</tspan>',
  ),
  'One by one: blocks': inDiv('', '<p>Row</p>'),
  'One by one: positioned boxes': inDiv('position:relative', '<p style="position:absolute">Row</p>'),
  'One by one: numbered items': inDiv('list-style:decimal inside', '<li>Row</li>'),
  'One by one: words': inDiv('', WORD),
  'One by one: words in a box that shrinks to fit': inDiv('float:left', WORD),
  'One by one: words from right to left': inDiv('direction:rtl', '<span>שלום </span>'),
  'One by one: flex items': inDiv('display:flex;flex-wrap:wrap', '<p style="width:30%">Card</p>'),
  'One by one: grid items': inGrid('grid-template-columns:1fr 1fr 1fr'),
  'One by one: items of a grid with explicit rows': inGrid('grid-template:auto/1fr 1fr 1fr'),
  'One by one: table rows': oneByOne('<table><tbody id="list"></tbody></table>', '<tr><td>Name</td><td>12</td></tr>'),
  'One by one: items of a grid with flexible rows': inGrid('grid:auto-flow 1fr/1fr 1fr 1fr'),
};

const [name, size] = process.argv.slice(2);
if (name) {
  // A small first round loads the code, which would otherwise flatter the ratio.
  WORK[name](50)();
  console.log(elapsed(WORK[name](+size)));
} else {
  const timeOf = (...values) => +execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...values]);
  const rows = Object.keys(WORK).map((each) => {
    const [small, large] = [timeOf(each, 200), timeOf(each, 2000)];
    return [each, { '200, ms': round(small), '2,000, ms': round(large), ratio: round(large / small) }];
  });
  console.log('Growth');
  console.table(Object.fromEntries(rows));
}
