// The work that is timed. Each round parses the markup anew, untimed, and `work` gets its `#root` and the round's number.
// The functions are sent to Chromium as text, so each stands alone.
import { readFileSync } from 'node:fs';
import { resolve } from '../spec/runners/integrations.js';

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const drawing = (content) =>
  `<svg id="root" xmlns="http://www.w3.org/2000/svg" width="900" height="600" viewBox="0 0 600 400">${content}</svg>`;
const read = (name) => readFileSync(resolve(name), 'utf8');

const BOOTSTRAP = `<style>${read('bootstrap/dist/css/bootstrap.css')}</style>`;
const WORLD = read('@svg-maps/world/world.svg').replace(/^[^]*?<svg/, '<svg id="root"');
const dots = (count) =>
  repeat(count, (i) => `<circle cx="${(i * 41) % 600}" cy="${(i * 59) % 400}" r="4" transform="rotate(${i % 7})"/>`);
const panel = (i) =>
  `<section class="col-md-3"><div class="card"><h5 class="card-header">Panel ${i}</h5><div class="card-body"><svg class="w-100" height="80"><text y="30">Total ${i}</text></svg></div></div></section>`;

export const WORK = {
  'Change and measure each path of a world map': {
    markup: WORLD,
    work(root, round) {
      for (const path of root.querySelectorAll('path')) {
        path.setAttribute('d', `${path.getAttribute('d')}M${round} 1`);
        path.getBBox();
      }
    },
  },
  '300 points along a path of 100 cubics': {
    markup: drawing(`<path d="M0 0${repeat(100, (i) => `c10 ${20 + i} 30 -40 50 ${i % 7}`)}"/>`),
    work({ firstChild: path }) {
      for (let i = 0; i < 300; i++) path.getPointAtLength(i * 17);
    },
  },
  '2,000 times: set a transform, screen CTM at depth 10': {
    markup: drawing(`${repeat(10, (i) => `<g transform="translate(${i} 2) rotate(3)">`)}<path/>${'</g>'.repeat(10)}`),
    work(root) {
      const path = root.querySelector('path');
      for (let i = 0; i < 2000; i++) (path.setAttribute('transform', `translate(${i} 1)`), path.getScreenCTM());
    },
  },
  '5,000 times: set a transform, consolidate': {
    markup: drawing('<g></g>'),
    work({ firstChild: group }) {
      for (let i = 0; i < 5000; i++) {
        group.setAttribute('transform', `translate(${i} 2) rotate(${i}) scale(3)`);
        group.transform.baseVal.consolidate();
      }
    },
  },
  '100 times: change one of 2,000 shapes, box of their group': {
    markup: drawing(`<g>${dots(2000)}</g>`),
    work({ firstChild: group }) {
      for (let i = 0; i < 100; i++) (group.lastChild.setAttribute('r', 5 + i), group.getBBox());
    },
  },
  '20 times: pan, read the rectangles of 500 nodes': {
    markup: drawing(
      `<g>${repeat(500, (i) => `<g transform="translate(${i} ${i % 40})"><rect width="60" height="20"/><text y="14">Node ${i}</text></g>`)}</g>`,
    ),
    work({ firstChild: layer }) {
      const nodes = Array.from(layer.childNodes);
      for (let i = 0; i < 20; i++) {
        layer.setAttribute('transform', `translate(${i * 5} 0)`);
        for (const node of nodes) node.getBoundingClientRect();
      }
    },
  },
  '1,000 times: add a shape, fit the viewBox': {
    markup: drawing('<g></g>'),
    work(root) {
      for (let i = 0; i < 1000; i++) {
        const shape = root.firstChild.appendChild(root.ownerDocument.createElementNS(root.namespaceURI, 'circle'));
        shape.setAttribute('cx', i);
        shape.setAttribute('r', 3);
        const { x, y, width, height } = root.firstChild.getBBox();
        root.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
      }
    },
  },
  "1,000 times: set a label's text, box": {
    markup: drawing('<text y="20" font-family="Arial" font-size="12">.</text>'),
    work({ firstChild: label }, round) {
      for (let i = 0; i < 1000; i++) ((label.textContent = `Label number ${round}.${i}`), label.getBBox());
    },
  },
  'Wrap 1,500 words into tspans by their lengths': {
    markup: drawing(repeat(50, () => '<text font-family="Arial"></text>')),
    work(root, round) {
      Array.from(root.childNodes).forEach((text, n) => {
        let line;
        for (let i = 0; i < 30; i++) {
          const word = `word${round}${n}${i}`;
          const before = line?.textContent;
          if (line && ((line.textContent = `${before} ${word}`), line.getComputedTextLength() <= 300)) continue;
          if (line) line.textContent = before;
          line = text.appendChild(root.ownerDocument.createElementNS(root.namespaceURI, 'tspan'));
          line.setAttribute('x', 0);
          line.setAttribute('dy', '1.2em');
          line.textContent = word;
        }
      });
    },
  },
  "300 labels, once a script has edited Bootstrap's sheet": {
    markup: BOOTSTRAP + drawing(''),
    work(root, round) {
      const [sheet] = root.ownerDocument.styleSheets;
      sheet.insertRule('.axis-label { font: 11px Arial }', sheet.cssRules.length);
      for (let i = 0; i < 300; i++) {
        const label = root.appendChild(root.ownerDocument.createElementNS(root.namespaceURI, 'text'));
        label.setAttribute('class', 'axis-label');
        label.textContent = `Day ${round}.${i}`;
        label.getBBox();
      }
    },
  },
  "Page: 1,000 times: set a span's text, rectangle": {
    page: true,
    markup: `${BOOTSTRAP}<main class="row">${repeat(60, panel)}</main><span id="root" class="position-absolute text-nowrap"></span>`,
    work(span, round) {
      for (let i = 0; i < 1000; i++) ((span.textContent = `Day ${round}.${i}`), span.getBoundingClientRect());
    },
  },
  'Page: 200 times: add a card, rectangle of its svg': {
    page: true,
    markup: `${BOOTSTRAP}<main id="root" class="row">${panel(0)}</main>`,
    work(row) {
      for (let i = 0; i < 200; i++) {
        row.appendChild(row.lastChild.cloneNode(true)).querySelector('svg').getBoundingClientRect();
      }
    },
  },
  'Page: 1,000 hit tests among 2,000 shapes': {
    page: true,
    markup: drawing(dots(2000)),
    work({ ownerDocument }) {
      for (let i = 0; i < 1000; i++) ownerDocument.elementFromPoint((i * 13) % 900, (i * 17) % 600);
    },
  },
};

/** The times of the first three rounds, in ms. */
export function timeRounds(document, markup, work) {
  return [0, 1, 2].map((round) => {
    document.body.innerHTML = markup;
    const root = document.body.querySelector('#root');
    const start = performance.now();
    work(root, round);
    return performance.now() - start;
  });
}
