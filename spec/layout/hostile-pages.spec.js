// Pages that would hang or overflow a plain engine. Each is answered, or refused by a limit that counts and is not timed.
import { expect } from 'chai';
import { JSDOM, VirtualConsole } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { nest, times } from './repetition.js';

const LEAF = '<p id="e">a</p>';
const MEGABYTE = 2 ** 20;

function open(css, markup = LEAF) {
  // jsdom reports the sheets that it cannot parse.
  const { window } = new JSDOM(`<!doctype html><style>body, p { margin: 0 } ${css}</style><body>${markup}`, {
    virtualConsole: new VirtualConsole(),
  });
  install(window, { page: true });
  return window.document.getElementById('e');
}

/** Nested boxes, which take the styles in turn. */
const openNested = (count, styles) =>
  open(
    times(styles.length, (i) => `.c${i} { ${styles[i]} }`),
    times(count, (i) => `<div class="c${i % styles.length}">`) + LEAF,
  );

/** Asks in every way there is, and gives the element's height. */
function measure(element) {
  const document = element.ownerDocument;
  const range = document.createRange();
  range.selectNodeContents(element);
  const { x, y, width, height } = element.getBoundingClientRect();
  const answers = [
    ...[x, y, width, height, element.offsetTop, element.clientWidth, document.documentElement.scrollHeight],
    parseFloat(document.defaultView.getComputedStyle(element).width),
    range.getBoundingClientRect().height,
    element.innerText.length,
  ];
  expect(answers.filter((answer) => !Number.isFinite(answer))).to.eql([]);
  expect(document.elementsFromPoint(1, 1).at(-1)).to.equal(document.documentElement);
  return height;
}

const expectRefusal = (element, limit = 'work') =>
  expect(() => element.getBoundingClientRect()).to.throw(RangeError, `${limit} limit`);

describe('hostile pages', () => {
  describe('nested boxes', () => {
    const [FLEX, GRID, COLUMN] = ['display:flex;', 'display:grid;', 'display:flex;flex-direction:column;'];
    const MODES = [FLEX, GRID, `${COLUMN}flex-wrap:wrap`, 'display:table;height:100%', 'display:inline-block'];
    const POSITIONS = ['float:left', 'position:absolute', 'position:sticky;top:0;overflow:auto'];

    for (const style of [...MODES, ...POSITIONS]) {
      it(`measures 300 of ${style}`, () => expect(measure(openNested(300, [style]))).to.equal(18));
    }

    it('measures 990 of all modes', () => expect(measure(openNested(990, [...MODES, ...POSITIONS]))).to.equal(18));

    it('measures 60 flex and grid boxes that all have an aspect ratio', () => {
      const styles = [FLEX, GRID].map((mode) => `${mode}aspect-ratio:2;padding:1px`);
      expect(measure(openNested(60, styles))).to.be.above(18);
    });

    for (const [display, texts] of [
      ['block', 0],
      ['inline', 0],
      ['contents', 33],
    ]) {
      it(`measures 990 of display:${display} with ${texts} texts each, also after a change at the bottom`, () => {
        const leaf = openNested(990, [`display:${display}`]);
        for (let each = leaf.parentNode; each.localName === 'div'; each = each.parentNode) {
          each.append(...' '.repeat(texts));
        }
        expect(leaf.offsetHeight).to.equal(18);
        leaf.style.height = '5px';
        expect(leaf.offsetHeight).to.equal(5);
      });
    }

    it('refuses 900 inline boxes, which would each have a piece for each of 2,000 texts inside them', () => {
      const leaf = openNested(900, ['display:inline']);
      leaf.style.display = 'inline';
      leaf.innerHTML = 'a<i>a</i>'.repeat(1000);
      expectRefusal(leaf);
    });

    it('measures 50 inline boxes around 5,000 lines', () =>
      expect(open('', `<div id="e">${'<span>'.repeat(50)}${'word<br>'.repeat(5000)}`).offsetHeight).to.equal(90_000));

    it('refuses 1,100', () => expectRefusal(openNested(1100, [FLEX]), 'nesting'));
  });

  it('measures a replaced box whose width and height each go by the content', () => {
    const canvas = open('canvas { min-width: fit-content; max-height: fit-content }', '<canvas id="e"></canvas>');
    expect(measure(canvas)).to.equal(150);
  });

  it('clamps a billion tracks, and spans of as many', () => {
    const tracks = 'repeat(1000000000, 1px)';
    const css = `div { display: grid; grid-template: ${tracks} / ${tracks} } p { grid-area: span 999999999 / span 999999999 }`;
    expect(measure(open(css, `<div>${LEAF}</div>`))).to.equal(10_000_000);
  });

  it('clamps the spans of a cell', () => {
    expect(measure(open('', `<table><tr><td colspan="999999999" rowspan="999999999">${LEAF}<tr><td>`))).to.equal(18);
  });

  describe('a megabyte of text in one paragraph', () => {
    for (const [what, text, css = ''] of [
      ['words', 'lorem ip'],
      ['soft hyphens', 'abc\u00ad'],
      ['spaces', ' ', 'white-space: break-spaces'],
      ['marks on one letter', '\u0301', 'overflow-wrap: anywhere; width: 0'],
    ]) {
      it(`is measured, of ${what}`, () => {
        const paragraph = open(`p { ${css} }`, `<p id="e">${text.repeat(MEGABYTE / text.length)}</p>`);
        expect(measure(paragraph) % 18).to.equal(0);
      });
    }
  });

  describe('selectors', () => {
    const SIBLINGS = `${'<i></i>'.repeat(10_000)}${LEAF}`;
    const DEEP = '<div>'.repeat(200) + LEAF;
    for (const [what, css, markup] of [
      ['descendants that could backtrack', `b ${'div '.repeat(40)} p { height: 1px } p { height: 9px }`, DEEP],
      ['nested :is()', `${nest(20, ':is(div ', 'div', ') ')} p { height: 9px }`, DEEP],
      ['nested rules that multiply', `p { ${nest(30, ':is(&, &, &):not(b &) {', 'height: 9px', '}')} }`],
      [':has() among 10,000 siblings', 'i:has(+ b) { top: 0 } :has(+ p) + p { height: 9px }', SIBLINGS],
      [
        ':nth-child(of) among as many',
        'i:nth-child(-n + 2 of i) { top: 0 } :nth-child(1 of p) { height: 9px }',
        SIBLINGS,
      ],
      ['60,000 layers', `@layer ${times(60_000, (i) => `a${i},`)} b; @layer b { p { height: 9px } }`],
    ]) {
      it(`matches ${what}`, () => expect(measure(open(css, markup))).to.equal(9));
    }
  });

  it('reads a megabyte of one character in a value, a selector or a condition', () => {
    const { CSS } = open('').ownerDocument.defaultView;
    const spaces = ' '.repeat(MEGABYTE);
    expect([CSS.supports('aspect-ratio', `1${spaces}/ 2`), CSS.supports(`selector([a=b${spaces}c])`)]).to.eql([
      true,
      false,
    ]);
    expect(CSS.supports('('.repeat(MEGABYTE / 8))).to.equal(false);
  });

  describe('refuses', () => {
    const doubling = times(13, (i) => `--v${i + 1}: var(--v${i}) + var(--v${i});`);
    for (const [what, css, markup] of [
      [
        'collapsed borders between 250 million slots',
        'table { border-collapse: collapse }',
        `<table>${'<tr><td colspan="1000" rowspan="0">'.repeat(500)}${LEAF}`,
      ],
      [
        'many rules that each read a long attribute',
        times(3000, (i) => `[title~=b${i}] { top: 0 }`),
        `<p id="e" title="${'a '.repeat(200_000)}">`,
      ],
      [
        'a long container query for many elements',
        `div { container-type: size } @container ${'(width > 1px) and '.repeat(10_000)} (width) { p { top: 0 } }`,
        `${'<div><p></div>'.repeat(1000)}${LEAF}`,
      ],
      [
        'a long var() for many styles',
        `:root { --v0: 1px; ${doubling} } p { width: var(--v13) var(--i) }`,
        times(200, (i) => `<p style="--i: ${i}px">`) + LEAF,
      ],
      [
        'counters that would write a gigabyte',
        `div { counter-reset: a } p::before { content: ${`counters(a, "${'x'.repeat(50_000)}")`.repeat(20)} }`,
        '<div>'.repeat(900) + LEAF,
      ],
    ]) {
      it(what, () => expectRefusal(open(css, markup)));
    }
  });

  it('refuses alike in every query, and answers rightly once the cause is gone', () => {
    const leaf = open(
      'div { display: grid; grid-template-rows: repeat(1000000000, [a b] 1px [c]) } p { grid-row: a 9 }',
    );
    const document = leaf.ownerDocument;
    const window = document.defaultView;
    expect(measure(leaf)).to.equal(18);
    const grid = document.body.appendChild(document.createElement('div'));
    grid.append(leaf);
    for (const query of [
      () => leaf.getBoundingClientRect(),
      () => leaf.getBoundingClientRect(),
      () => leaf.offsetTop,
      () => document.documentElement.scrollHeight,
      () => window.getComputedStyle(leaf).width,
      () => document.elementFromPoint(1, 1),
    ]) {
      expect(query).to.throw(RangeError, 'work limit of 40000000');
    }
    grid.style.display = 'block';
    expect(measure(leaf)).to.equal(18);
  });

  it('reports a refusal in an observer to the window, and notifies once the cause is gone', async () => {
    const leaf = open(
      '.huge { display: grid; grid-template-rows: repeat(1000000000, [a b] 1px [c]) } p { grid-row: a 9 }',
    );
    const window = leaf.ownerDocument.defaultView;
    leaf.parentNode.className = 'huge';
    const reported = new Promise((resolve) => window.addEventListener('error', ({ error }) => resolve(error)));
    const notified = new Promise((resolve) => new window.ResizeObserver(resolve).observe(leaf));
    expect((await reported).message).to.include('work limit');
    leaf.parentNode.className = '';
    expect((await notified)[0].contentRect.height).to.equal(18);
  });

  it('takes an image at its word, and reserves nothing for its size', () => {
    const header = Buffer.from('89504e470d0a1a0a0000000d494844527fffffff7fffffff0806000000', 'hex');
    const image = open(
      'img { max-width: 100px }',
      `<img id="e" src="data:image/png;base64,${header.toString('base64')}">`,
    );
    expect(measure(image)).to.be.at.most(100);
  });
});
