// Random trees of boxes, in all layout modes and with extreme values.
import { expect } from 'chai';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { PROPERTIES } from '../../lib/style/properties.js';

const any = (text) => fc.constantFrom(...text.split(/\s*\|\s*/));
const declaration = (names, values) => fc.tuple(any(names), values).map((pair) => pair.join(':'));

const length = any('0|1px|7.3px|40px|300px|-9px|50%|150%|2em|auto|calc(50% - 9px)|1e38px|-1e38px|1e38%|1e-38px');
const number = any('0|1|2|0.3|1e38|1e-38');
const display = any(`block|inline|inline-block|flow-root|list-item|contents|none|flex|flex|inline-flex|-webkit-box|grid|
  grid|inline-grid|table|inline-table|table-row|table-cell|table-caption|table-column|table-row-group`);
const tracks = any(`1fr 2fr|auto 50%|repeat(auto-fit,minmax(30px,1fr))|min-content fit-content(40px)|subgrid|1e38fr 1fr|
  1e38px 1e38%|repeat(3,minmax(0,auto))`);
const other = fc.oneof(
  declaration('width|height|min-width|min-height|max-width|max-height|flex-basis', length),
  declaration('width|height|min-width|max-height', any('min-content|max-content|fit-content|stretch')),
  declaration('margin|margin-top|padding|border:solid;border-width|inset|top|gap|border-spacing', length),
  declaration('font-size|line-height|letter-spacing|word-spacing|text-indent|vertical-align|translate', length),
  declaration('flex-grow|flex-shrink|aspect-ratio|order|scale|line-height|tab-size', number),
  declaration('grid-template-columns|grid-template-rows', tracks),
  declaration('grid-row|grid-column', any('2|span 3|1/-1|-5')),
  declaration('align-items|align-self|align-content|justify-content|justify-self', any('center|end|baseline|stretch')),
  declaration('position', any('relative|absolute|fixed|sticky')),
  any('float:left|float:right|clear:both|overflow:auto|direction:rtl|box-sizing:border-box|contain:size|rotate:30deg'),
  any(`flex-flow:column|flex-flow:wrap|flex-flow:column wrap-reverse|grid-auto-flow:column dense|table-layout:fixed|
    border-collapse:collapse|white-space:pre-wrap|text-align:justify|word-break:break-all|container-type:inline-size`),
);
const style = fc
  .tuple(display, fc.array(other, { maxLength: 5 }))
  .map(([mode, rest]) => `display:${[mode, ...rest].join(';')}`);
const text = any('a|some more words|one\ttwo\nthree|אב גד');

/** Each element goes into one of those before it. */
const tree = fc.array(
  fc.tuple(
    fc.nat(),
    any('div|div|div|div|div|span|button|fieldset|canvas|input|td'),
    style,
    fc.option(text, { freq: 2 }),
  ),
  {
    minLength: 4,
    maxLength: 12,
  },
);

const EDITS = {
  restyle: (element, _, css) => element.setAttribute('style', css),
  write: (element) => element.append(' and more'),
  empty: (element) => element.replaceChildren(),
  copy: (element) => element.after(element.cloneNode(true)),
  move: (element, target) => element.contains(target) || target.prepend(element),
};
const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.nat(), style);

function openDocument(doctype) {
  const { window } = new JSDOM(`${doctype}<body>`);
  install(window, { page: true });
  return window.document;
}

function build(document, rows) {
  const elements = [document.createElement('main')];
  for (const [place, tag, css, words] of rows) {
    const element = elements.at(-1 - (place % Math.min(3, elements.length))).appendChild(document.createElement(tag));
    element.setAttribute('style', css);
    if (words) element.append(words);
    elements.push(element);
  }
  document.body.replaceChildren(elements[0]);
}

const elementsOf = (document) => [...document.body.getElementsByTagName('*')];

function answersOf(element) {
  const rects = [element.getBoundingClientRect(), ...element.getClientRects()];
  const { width, marginLeft, top, transform } = element.ownerDocument.defaultView.getComputedStyle(element);
  const { offsetLeft, offsetTop, clientWidth, scrollWidth, scrollHeight } = element;
  const sizes = [offsetLeft, offsetTop, clientWidth, scrollWidth, scrollHeight, width, marginLeft, top, transform];
  return [...rects.flatMap((rect) => [rect.x, rect.y, rect.width, rect.height]), ...sizes].join(' ');
}

describe('random trees of boxes', () => {
  for (const [mode, doctype, numRuns] of [
    ['standards', '<!doctype html>', 250],
    ['quirks', '', 60],
  ]) {
    it(`have finite sizes, the same kept as afresh, in ${mode} mode`, () => {
      const [kept, fresh] = [openDocument(doctype), openDocument(doctype)];
      const property = fc.property(tree, fc.array(edit, { minLength: 1, maxLength: 4 }), (rows, edits) => {
        build(kept, rows);
        for (const [name, first, second, css] of edits) {
          const elements = elementsOf(kept);
          expect(elements.map(answersOf).join('\n')).not.to.match(/NaN|Infinity/);
          EDITS[name](elements[first % elements.length], elements[second % elements.length], css);
        }
        fresh.body.replaceWith(fresh.importNode(kept.body, true));
        expect(elementsOf(kept).map(answersOf)).to.eql(elementsOf(fresh).reverse().map(answersOf).reverse());
      });
      fc.assert(property, { seed: 1, numRuns, includeErrorInReport: true, endOnFailure: true });
    });
  }

  it('place an out-of-flow box by itself as they do with the whole page', () => {
    const [kept, fresh] = [openDocument('<!doctype html>'), openDocument('<!doctype html>')];
    const position = any('absolute|absolute|fixed');
    // Most leave the box its anchor, and so add to the style that it has.
    const ownEdit = fc.tuple(any('extend|extend|extend|write|empty|restyle|copy'), fc.nat(2), other, style);
    const edits = fc.array(ownEdit, { minLength: 2, maxLength: 5 });
    const rectsOf = (element) => JSON.stringify([...element.getClientRects()]);
    const property = fc.property(tree, fc.nat(), position, edits, (rows, at, scheme, steps) => {
      build(kept, rows);
      const box = elementsOf(kept)[1 + (at % rows.length)];
      box.setAttribute('style', `${box.getAttribute('style')};position:${scheme}`);
      const inBox = () => [box, ...box.getElementsByTagName('*')];
      inBox().forEach(rectsOf);
      for (const [name, place, declaration, css] of steps) {
        const element = inBox()[place] ?? box;
        if (name === 'extend') EDITS.restyle(element, null, `${element.getAttribute('style')};${declaration}`);
        else EDITS[name](element, null, `${css};position:${scheme}`);
        fresh.body.replaceWith(fresh.importNode(kept.body, true));
        const twins = inBox().map((each) => elementsOf(fresh)[elementsOf(kept).indexOf(each)]);
        expect(inBox().map(rectsOf)).to.eql(twins.map(rectsOf));
        if (place === 2) expect(inBox().map(answersOf)).to.eql(twins.map(answersOf));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200, includeErrorInReport: true, endOnFailure: true });
  });

  it('have finite sizes with 1e38 in any property', () => {
    const document = openDocument('<!doctype html>');
    const modes = ['block', 'inline', 'flex', 'grid', 'table', 'list-item;position:absolute'];
    for (const [name, property] of Object.entries(PROPERTIES)) {
      for (const value of ['1e38', '1e38px', '-1e38em', '1e38%']) {
        if (property.parse(value, 'standard') === null) continue;
        const css = `${name}:${value};border-style:solid`;
        document.body.innerHTML = modes
          .map((mode) => `<div style="display:${mode};${css}">a b<p style="${css}">c\td</p></div>`)
          .join('');
        const elements = elementsOf(document);
        const resolved = document.defaultView.getComputedStyle(elements[1]).getPropertyValue(name);
        expect([resolved, ...elements.map(answersOf)].join('\n'), css).not.to.match(/NaN|Infinity/);
        expect(document.elementsFromPoint(9, 9).at(-1), css).to.equal(document.documentElement);
      }
    }
  });
});
