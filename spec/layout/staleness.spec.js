import { expect } from 'chai';
import fc from 'fast-check';
import { numbersOf } from '../dom/page.js';
import { openPage } from '../open.js';

const DRAWING = `<div id="outer"><svg id="svg" width="400" height="200" viewBox="0 0 200 100">
  <style id="style">.a { font-size: 30px; transform: scale(2) }</style>
  <defs><symbol id="symbol" viewBox="0 0 9 9"><circle id="circle" r="1em"/></symbol></defs>
  <g id="g"><rect id="rect" width="10%" height="20"/><path id="path" d="M0 0C9 30 40 5 60 40"/><polygon id="polygon" points="1 2 3 9"/>
    <text id="text" x="5 9">Some <tspan id="tspan">words</tspan><textPath id="textPath" href="#path">more</textPath></text></g>
  <svg id="inner" width="50%"><use id="use" href="#symbol"/><animate id="animate" attributeName="x" from="9" to="5" dur="1"/></svg>
  <foreignObject id="label" width="90" height="40"><p id="p">A label that wraps</p></foreignObject>
</svg></div><div id="host"></div>`;

const IDS = [...DRAWING.matchAll(/id="(\w+)"/g)]
  .map((match) => match[1])
  .filter((id) => id !== 'outer' && id !== 'host');

// prettier-ignore
const ATTRIBUTES = {
  class: ['a', 'b'], transform: ['rotate(30)', 'scale(3)'], style: ['font: bold 9px monospace', 'padding: 4px; --w: 7px', 'display: none'],
  x: ['3', '10%', '1em 2em'], width: ['30', '2em'], viewBox: ['0 0 50 50'], 'font-size': ['8', '150%'], 'text-anchor': ['end'],
  d: ['M5 5h90'], points: ['0 0 7 7'], href: ['#g', '#rect', '#path'], startOffset: ['50%'], attributeName: ['width', 'font-size'],
};
const SHEETS = [
  '',
  '.b { width: var(--w, 3px); r: 4px }',
  '.a > * { letter-spacing: 2px }',
  'g :first-child, svg + * { display: none }',
];

const id = fc.constantFrom(...IDS);
const mutation = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constant('attribute'), id, fc.constantFrom(...Object.entries(ATTRIBUTES)), fc.nat(5)),
  },
  fc.tuple(
    fc.constant('text'),
    fc.constantFrom('tspan', 'p', 'textPath'),
    fc.constantFrom('', 'AV', 'much longer words'),
  ),
  fc.tuple(fc.constant('text'), fc.constant('style'), fc.constantFrom(...SHEETS)),
  fc.tuple(fc.constant('addSheet'), fc.constantFrom('g', 'svg'), fc.constantFrom(...SHEETS)),
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('move'),
      id,
      fc.constantFrom('g', 'svg', 'inner', 'rect', 'outer', 'shadow', 'nowhere'),
    ),
  },
  fc.tuple(fc.constant('appendPoint'), fc.constant('polygon')),
);

const MUTATIONS = {
  attribute: (element, [name, values], i) =>
    values[i] ? element.setAttribute(name, values[i]) : element.removeAttribute(name),
  text: (element, text) => (element.textContent = text),
  addSheet: (element, text) =>
    (element.appendChild(element.ownerDocument.createElementNS(element.namespaceURI, 'style')).textContent = text),
  move: (element, _, __, target) => (!target ? element.remove() : element.contains(target) || target.append(element)),
  appendPoint: (element, _, __, ___, page) => element.points.appendItem(page.point(element.points.length * 9, 4)),
};

function answersIn(roots) {
  const methods = [
    'getBBox',
    'getCTM',
    'getScreenCTM',
    'getBoundingClientRect',
    'getTotalLength',
    'getComputedTextLength',
  ];
  const elements = roots.flatMap((root) => [...root.querySelectorAll('[id]')]);
  return elements.map(
    (element) => `${element.id}: ${methods.flatMap((name) => (name in element ? numbersOf(element[name]()) : []))}`,
  );
}

describe('no cache goes stale', () => {
  it('as a drawing is changed at random, each answer is that of a fresh copy', () => {
    const [page, other] = [openPage(), openPage()];
    const rootsOf = ({ $ }) => [$('outer'), $('host').shadowRoot ?? $('host').attachShadow({ mode: 'open' })];

    function freshAnswers(roots) {
      other.html('<div id="outer"></div><div id="host"></div>');
      const copies = rootsOf(other);
      roots.forEach((root, i) =>
        copies[i].append(...[...root.childNodes].map((node) => other.document.importNode(node, true))),
      );
      return answersIn(copies);
    }

    const property = fc.property(fc.array(mutation, { minLength: 6, maxLength: 12 }), (mutations) => {
      page.html(DRAWING);
      const roots = rootsOf(page);
      const elements = {
        ...Object.fromEntries(IDS.map((each) => [each, page.$(each)])),
        outer: roots[0],
        shadow: roots[1],
      };
      for (const [kind, subject, first, second] of mutations) {
        answersIn(roots);
        // The last text to be laid out is the one that is cached.
        elements.text.getBBox();
        MUTATIONS[kind](elements[subject], first, second, elements[first], page);
        const text = numbersOf(elements.text.getBBox());
        expect(answersIn(roots)).to.eql(freshAnswers(roots));
        const copy = rootsOf(other)
          .map((root) => root.querySelector('#text'))
          .find(Boolean);
        expect(text).to.eql(copy ? numbersOf(copy.getBBox()) : [0, 0, 0, 0]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
