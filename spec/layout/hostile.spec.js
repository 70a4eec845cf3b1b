import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import fc from 'fast-check';
import { expectNear, numbersOf } from '../dom/page.js';
import { openPage } from '../open.js';
import { nest, times } from './repetition.js';

describe('hostile files', () => {
  const { $, create, draw, point } = openPage();
  const RECT = '<rect id="e" width="1" height="1"/>';
  const measureAll = (element) =>
    numbersOf([
      element.getBBox({ stroke: true, markers: true, clipped: true }),
      element.getScreenCTM(),
      element.getBoundingClientRect(),
    ]);

  it('refuses use that multiplies tenfold at each of 12 levels', () => {
    const levels = times(12, (i) => `<g id="n${i + 1}">${`<use href="#n${i}"/>`.repeat(10)}</g>`);
    const use = draw(`<defs><rect id="n0" width="1" height="1"/>${levels}</defs><use id="e" href="#n12"/>`);
    expect(() => use.getBBox()).to.throw(RangeError, 'instances limit of 500000');
  });

  // Frames are largest in code that has not been optimized.
  it('measures 990 nested groups as the first work of a process', () => {
    const script = `import { openPage } from './spec/open.js';
      const { $, draw } = openPage();
      draw('${nest(990, '<g>', RECT, '</g>')}');
      process.stdout.write(String($('svg').getBBox().width));`;
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).to.equal('1');
  });

  it('refuses a long text that use multiplies, though the instances are few', () => {
    const levels = times(5, (i) => `<g id="n${i + 1}">${`<use href="#n${i}"/>`.repeat(10)}</g>`);
    const use = draw(`<defs><text id="n0">${'x'.repeat(100_000)}</text>${levels}</defs><use id="e" href="#n5"/>`);
    expect(() => use.getBBox()).to.throw(RangeError, 'work limit of 40000000');
  });

  it('passes over a switch of 10,000 children that all fail their tests', () => {
    expectNear(
      draw(`<g id="e"><switch>${'<g systemLanguage="xx"/>'.repeat(10_000)}</switch></g>`).getBBox(),
      [0, 0, 0, 0],
    );
  });

  it('plays a loop of 300 frames once for a box of them all', () => {
    const frame = (i) =>
      `<rect x="${i}" width="1" height="1" display="none">
        <set id="n${i + 1}" attributeName="display" to="inline" begin="${i ? `n${i}.end` : '0;n300.end'}" dur="1"/>
      </rect>`;
    const frames = draw(`<g id="e">${times(300, frame)}</g>`);
    $('svg').setCurrentTime(9007.5);
    expectNear(frames.getBBox(), [7, 0, 1, 1]);
  });

  it('refuses a chain of 5,000 use', () => {
    const use = draw(
      `<use id="e" href="#n0"/><defs>${times(5000, (i) => `<use id="n${i}" href="#n${i + 1}"/>`)}</defs>`,
    );
    expect(() => use.getBBox()).to.throw(RangeError, 'nesting limit of 1000');
  });

  it('refuses a long chain of markers or clipping paths, and markers that multiply', () => {
    const marker = (i, count) =>
      `<marker id="n${i}">${`<path d="M0 0h1" marker-end="url(#n${i + 1})"/>`.repeat(count)}</marker>`;
    const clip = (i) => `<clipPath id="n${i}"><rect width="1" height="1" clip-path="url(#n${i + 1})"/></clipPath>`;
    for (const resources of [times(2000, (i) => marker(i, 1)), times(12, (i) => marker(i, 10)), times(2000, clip)]) {
      const path = draw(`${resources}<path id="e" d="M0 0h1v1" marker-end="url(#n0)" clip-path="url(#n0)"/>`);
      expect(() => measureAll(path)).to.throw(RangeError, "svg-dom-polyfill's");
    }
  });

  for (const [what, open, close] of [
    ['groups', '<g font-size="1em" transform="translate(1)">', '</g>'],
    ['viewports', '<svg width="100%" x="1">', '</svg>'],
    [
      'groups that go by their boxes',
      '<g style="transform:translate(1px);transform-box:stroke-box;--a:var(--b,1);r:1em">',
      '</g>',
    ],
  ]) {
    it(`measures 990 nested ${what}`, () => {
      draw(nest(990, open, '<rect id="e" width="1em" height="1%"/>', close));
      expectNear([$('svg').getBBox(), $('e').getScreenCTM().e], [990, 0, 16, 2, 990]);
    });
  }

  it('measures deeply nested text, labels, and svg in labels', () => {
    expectNear(
      draw(`<text id="e">${nest(900, '<tspan font-size="1em">', 'x', '</tspan>')}</text>`).getComputedTextLength(),
      8,
    );
    draw(
      `<foreignObject>${nest(500, '<div style="display:inline-block">', '<b id="e">x</b>', '</div>')}</foreignObject>`,
    );
    expectNear($('e').getBoundingClientRect().width, 8.9, 0.01);
    draw(
      nest(
        250,
        '<foreignObject width="100%" height="100%"><svg width="100%" height="100%">',
        RECT,
        '</svg></foreignObject>',
      ),
    );
    expectNear($('e').getBoundingClientRect(), [0, 0, 1, 1]);
  });

  it('refuses deeper nesting', () => {
    expect(() => draw(nest(1100, '<g>', RECT, '</g>')).getCTM()).to.throw(RangeError, 'nesting limit of 1000');
  });

  it('measures a path of a million segments', () => {
    const path = draw('<path id="e"/>');
    path.setAttribute('d', `M0 0${'l1 1c1 0 1-1 1-1'.repeat(500_000)}`);
    expectNear([path.getBBox(), path.getPointAtLength(2e6)], [0, 0, 1e6, 1, 1e6, 0]);
    expect([path.isPointInFill(point(9, 0.5)), path.isPointInStroke(point(9, 5))]).to.eql([true, false]);
  });

  it('hit-tests dashes of 1e-6 on a very long line', () => {
    const line = draw('<line id="e" x2="1e9" stroke-dasharray="1e-6" stroke-linecap="round"/>');
    expect([line.isPointInStroke(point(5e8, 0.4)), line.isPointInStroke(point(5e8, 0.6))]).to.eql([true, false]);
  });

  it('reads a megabyte of white space in any attribute', () => {
    const space = ' '.repeat(2 ** 20);
    const names =
      'd transform style class x font-size font-family fill stroke-dasharray transform-origin clip-path systemLanguage begin dur values';
    for (const name of names.split(' ')) {
      draw('<text id="t">x<animate id="a" attributeName="x" to="1"/></text><path id="e"/>', '.a { r: 1px }');
      for (const id of ['t', 'a', 'e']) $(id).setAttribute(name, `${space}1${space}x`);
      expect(measureAll($('svg')).every(Number.isFinite), name).to.equal(true);
    }
  });

  it('drops a var() that explodes, or whose chain is too long', () => {
    const exploding = times(40, (i) => `--v${i + 1}: var(--v${i}) var(--v${i});`);
    const chain = times(5000, (i) => `--c${i + 1}: var(--c${i});`);
    const rect = draw(
      RECT,
      `rect { --v0: 1px; --c0: 1px; ${exploding} ${chain} width: var(--v40, 2px); height: var(--c5000, 3px) }`,
    );
    expectNear(rect.getBBox(), [0, 0, 2, 3]);
  });

  it('drops CSS that is nested too deeply', () => {
    const css = `#e { x: 1px; y: ${nest(9000, 'calc(', '1px', ')')} } ${nest(9000, 'g, a {', 'x: 5px', '}')} ${nest(9000, ':is(', 'a', ')')} { x: 7px }`;
    expectNear(draw(RECT, css).getBBox(), [1, 0, 1, 1]);
  });

  it('plays a chain of 2,000 animations, and refuses a loop of too many runs', () => {
    const chain = times(
      2000,
      (i) => `<set id="n${i + 1}" attributeName="y" to="1" begin="${i ? `n${i}.end` : 0}" dur="1"/>`,
    );
    draw(`<rect id="e"><set attributeName="x" to="5" begin="n2000.end"/></rect><g>${chain}</g>`);
    $('svg').setCurrentTime(2000);
    expect($('e').x.animVal.value).to.equal(5);
    draw('<rect id="e"><set id="a" attributeName="x" to="5" begin="0;a.end" dur="1ms"/></rect>');
    $('svg').setCurrentTime(1e9);
    expect(() => $('e').x.animVal.value).to.throw(RangeError, 'intervals limit');
  });

  it('takes tags, classes, fonts and properties named like members of Object', () => {
    for (const name of ['constructor', '__proto__']) {
      const markup = `<${name}/><text id="e" class="${name}" font-family="${name}" font-size="${name}" style="${name}:1;rotate:${name}">x</text>`;
      expectNear(
        draw(
          markup,
          `.${name}, ${name} { font-size: 20px } @media (${name}: 1) { text { font-size: 1px } }`,
        ).getComputedTextLength(),
        10,
      );
    }
  });

  it('gives finite numbers for any extreme attributes', () => {
    const value = fc.constantFrom('0', '-1', '3e38', '-3e38', '1e-44', '3e38%', '3e38em', 'calc(1px/0)', 'calc(0px/0)');
    const lengths =
      'x y width height r rx ry cx x2 font-size stroke-width stroke-dasharray pathLength textLength letter-spacing transform-origin'.split(
        ' ',
      );
    const attribute = fc.oneof(
      fc.tuple(fc.constantFrom(...lengths), value),
      value.map((n) => ['transform', `scale(${n}) skewX(90) scale(${n})`]),
      value.map((n) => ['viewBox', `${n} ${n} ${n} ${n}`]),
      value.map((n) => ['d', `M${n} 0c${n} ${n} 1 1 ${n} 0a${n} 1e-44 ${n} 1 1 ${n} 1`]),
    );
    const element = fc.tuple(
      fc.constantFrom('rect', 'ellipse', 'line', 'path', 'text', 'svg', 'g'),
      fc.array(attribute, { minLength: 3 }),
    );
    const property = fc.property(element, element, (outer, inner) => {
      const [parent, child] = [outer, inner].map(([tag, attributes]) =>
        create(tag, { stroke: 'red', ...Object.fromEntries(attributes) }),
      );
      draw('<g id="e"></g>').appendChild(parent).append(child, 'text');
      const answers = [$('svg'), parent, child].flatMap(measureAll);
      if ('getTotalLength' in parent) answers.push(parent.getTotalLength(), +parent.isPointInStroke(point(1, 1)));
      expect(answers.filter((number) => !Number.isFinite(number))).to.eql([]);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });
});
