// A long group keeps a box for each range of its children, and files them for hit tests. Whatever was done to one, it
// answers as a copy of it does afresh.
import { expect } from 'chai';
import fc from 'fast-check';
import { times } from '../layout/repetition.js';
import { openPage } from '../open.js';

const SHAPES = [
  (x, y) => `<circle cx="${x}" cy="${y}" r="9"/>`,
  (x, y) => `<rect x="${x / 2}%" y="${y}" width="1em" height="9"/>`,
  (x, y) => `<g transform="translate(${x} ${y})"><text>Label</text></g>`,
  (x, y) => `<use href="#used" x="${x}" y="${y}"/>`,
];

const DRAWING = `<svg id="svg" width="400" height="400" viewBox="0 0 200 200">
  <defs><rect id="used" width="5" height="5"/></defs>
  <g id="e">${times(100, (i) => SHAPES[i % 4]((i * 37) % 100, (i * 53) % 100))}</g></svg>`;

/** Each takes the page, one of the group's children, and a distance that reaches beyond the others. */
const EDITS = {
  move: (_, child, far) => child.setAttribute('transform', `translate(${far} ${far / 2})`),
  moveInside: (_, child, far) => child.firstChild?.setAttribute('x', far),
  hide: (_, child) => child.setAttribute('display', 'none'),
  remove: (_, child) => child.remove(),
  toFront: (_, child) => child.parentNode.append(child),
  toBack: (_, child) => child.parentNode.prepend(child),
  append: ({ $ }, _, far) => $('e').insertAdjacentHTML('beforeend', SHAPES[far & 3](far, far)),
  appendMany: ({ $ }, _, far) => $('e').insertAdjacentHTML('beforeend', SHAPES[0](far, 0).repeat(20)),
  inherit: ({ $ }, _, far) => $('svg').setAttribute('font-size', Math.abs(far)),
  pan: ({ $ }, _, far) => $('e').setAttribute('transform', `translate(${far / 9})`),
  zoom: ({ $ }, _, far) => $('svg').setAttribute('viewBox', `0 0 ${400 + far} 200`),
  editUsed: ({ $ }, _, far) => $('used').setAttribute('y', far),
};

function answersIn({ $, document }) {
  const { x, y, width, height } = $('e').getBBox();
  const children = [...$('e').children];
  const hits = Array.from({ length: 12 }, (_, i) => document.elementFromPoint(20 + i * 29, 20 + ((i * 71) % 200)));
  return [x, y, width, height, ...hits.map((hit) => children.indexOf(hit))];
}

describe('a long group', () => {
  it('has the box and the hits of a fresh copy, after any edits', () => {
    const [kept, fresh] = [openPage({ page: true }), openPage({ page: true })];
    const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.integer({ min: -200, max: 200 }));
    const property = fc.property(fc.array(edit, { minLength: 6, maxLength: 6 }), (edits) => {
      kept.document.body.innerHTML = DRAWING;
      answersIn(kept);
      for (const [name, place, far] of edits) {
        const { children } = kept.$('e');
        EDITS[name](kept, children[place % children.length], far);
        fresh.document.body.innerHTML = kept.document.body.innerHTML;
        expect(answersIn(kept)).to.eql(answersIn(fresh));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 20, includeErrorInReport: true, endOnFailure: true });
  });
});
