// A long paragraph or text takes over the start of its last layout. A copy of it has none, and must measure the same.
import { expect } from 'chai';
import fc from 'fast-check';
import { numbersOf } from '../dom/page.js';
import { openPage } from '../open.js';

const { SEED = 1, RUNS = 12 } = process.env;

const oneOf = (...values) => fc.constantFrom(...values);
const mostly = (usual, weight, rare) => fc.oneof({ arbitrary: usual, weight }, rare);

const words = mostly(
  oneOf('word ', 'AV To ', ' Away', 'a long-winded phrase, ', 'fit', 'W', ' ', '  x  ', '12 ', 'Y. '),
  6,
  oneOf('', '\n', 'a\tb', 'soft\u00adly ', 'é—è ', 'λόγος ', '漢字漢字。', '😀', '\u0301', 'm'.repeat(60), '(q?)'),
);

/** `$` stands for words. Each step changes the children at some distance from the end. */
const stepsOf = (piece) =>
  fc.array(
    fc.record({
      action: mostly(
        oneOf('append', 'append', 'append', 'edit', 'extend', 'remove', 'insert', 'style'),
        15,
        oneOf('around'),
      ),
      back: mostly(fc.nat(2), 3, fc.nat(60)),
      piece,
      words,
    }),
    { minLength: 12, maxLength: 12 },
  );

const filled = (markup) => fc.tuple(markup, words).map(([each, text]) => each.replaceAll('$', text));

function apply(holder, { action, back, piece, words }, changeAround) {
  const child = holder.childNodes[Math.max(0, holder.childNodes.length - 1 - back)];
  const source = holder.cloneNode();
  source.innerHTML = piece;
  if (action === 'append') holder.append(...source.childNodes);
  else if (action === 'insert') child.before(...source.childNodes);
  else if (action === 'edit') child.textContent = words;
  else if (action === 'extend') child.textContent += words;
  else if (action === 'remove') child.remove();
  else if (action === 'style') child.setAttribute?.('style', 'font-size:21px');
  else changeAround(back);
}

function expectAsAfresh(markup, piece, rarePiece, changeAround, measure) {
  const pieces = fc.array(filled(piece), { minLength: 70, maxLength: 130, size: 'max' });
  const { document } = openPage({ page: true });
  const property = fc.property(
    markup,
    pieces,
    stepsOf(filled(mostly(piece, 12, rarePiece))),
    (around, start, steps) => {
      document.body.innerHTML = `<div style="position:absolute; top:0; width:700px">${around.replace('$', start.join(''))}</div>`;
      const kept = document.body.firstChild;
      const holderIn = (root) => root.querySelector('.holder');
      measure(holderIn(kept));
      for (const step of steps) {
        apply(holderIn(kept), step, (amount) => changeAround(kept, amount));
        const answers = measure(holderIn(kept));
        const fresh = document.body.appendChild(kept.cloneNode(true));
        expect(answers).to.eql(measure(holderIn(fresh)));
        fresh.remove();
      }
    },
  );
  fc.assert(property, { seed: +SEED, numRuns: +RUNS, endOnFailure: true, includeErrorInReport: true });
}

const resizeParagraph = (root, amount) => (root.style.width = `${200 + 5 * amount}px`);

function measureParagraph(holder) {
  const range = holder.ownerDocument.createRange();
  const rectsOf = (node) => {
    if (node.getClientRects) return node.getClientRects();
    range.setStart(node, Math.min(1, node.length));
    range.setEnd(node, node.length);
    return range.getClientRects();
  };
  const nodesIn = (node) => [node, ...[...node.childNodes].flatMap(nodesIn)];
  const answers = nodesIn(holder)
    .toReversed()
    .map((node) => `${[...rectsOf(node)].flatMap(numbersOf)}`);
  return [holder.scrollWidth, holder.scrollHeight, ...answers];
}

describe('a long text that is changed measures as it would afresh', function () {
  this.timeout(0);

  it('in a paragraph', () => {
    const style = oneOf(
      '',
      'text-align:justify',
      'text-align:center; text-indent:-900px; overflow-wrap:anywhere',
      'white-space:pre-wrap',
      'white-space:pre-line; text-transform:capitalize',
      'white-space:break-spaces; word-break:break-all',
      'display:inline-block; letter-spacing:0.3px',
      'text-wrap:balance; padding:3%',
      'display:list-item; height:900px; align-content:center',
      'display:-webkit-box; -webkit-box-orient:vertical; -webkit-line-clamp:4',
    );
    const around = oneOf(
      '@',
      '@',
      '<div style="display:flex">@</div>',
      '<div style="width:min-content">@</div>',
      '<div style="width:max-content">@</div>',
      '<i style="float:left; width:30%; height:70px"></i>@',
    );
    const markup = fc
      .tuple(around, style, oneOf(90, 250, 600, 1e6), oneOf('', '', '<p>Block</p>'))
      .map(([outer, css, width, first]) =>
        outer.replace('@', () => `<div class="holder" style="max-width:${width}px; ${css}">${first}$</div>`),
      );
    const piece = mostly(
      oneOf('<span>$</span>', '<span>$</span>', '$', '<b>$</b> '),
      2,
      oneOf(
        '<br>',
        '<wbr>',
        '<span style="display:inline-block; width:20%">$</span>',
        '<span style="white-space:nowrap">$<i>$</i></span>',
        '<span style="white-space:pre-wrap">$</span>',
        '<span style="padding:2px 5px; box-decoration-break:clone">$$</span>',
        '<span style="margin-left:-30px; vertical-align:super">$</span>',
        '<span style="position:relative; top:2px">$<i style="position:absolute">$</i></span>',
        '<span style="display:contents">$</span>',
      ),
    );
    const rare = oneOf(
      '<i style="float:right">$</i>',
      'שלום ',
      '<span dir="rtl">$</span>',
      '<span>$<div>$</div></span>',
    );
    expectAsAfresh(markup, piece, rare, resizeParagraph, measureParagraph);
  });

  it('in a paragraph that runs both ways', () => {
    const markup = oneOf(
      '',
      'direction:rtl',
      'direction:rtl; float:left',
      'unicode-bidi:plaintext',
      'white-space:pre-line',
    ).map((css) => `<div class="holder" style="max-width:250px; ${css}">שלום $</div>`);
    const piece = mostly(
      oneOf('<span>שלום </span>', '<span>مرحبا </span>', '<span>AV </span>', 'עולם, ', '12 ', '<b>- </b>', '$'),
      4,
      oneOf(
        '<br>',
        '(אב) ',
        '<bdi>אב Y</bdi> ',
        '<bdo dir="rtl">$</bdo>',
        '<i style="display:inline-block">$</i>',
        '٣ ',
      ),
    );
    const rare = oneOf('(', ') ', '\u202b', '\u2069');
    expectAsAfresh(markup, piece, rare, resizeParagraph, measureParagraph);
  });

  const WORDS = '<span>abcd </span>'.repeat(60);
  for (const [what, css, markup, change] of [
    [
      'a bracket is closed that an isolate seemed to close',
      'width:3000px',
      `<span>אב </span><span>(</span><span>גד </span><bdi>:)</bdi> ${WORDS}`,
      (holder) => holder.append(')'),
    ],
    [
      'its last right-to-left word goes',
      '',
      `<span style="unicode-bidi:isolate">x</span><span> Away </span>${WORDS}<span>אב </span>`,
      (holder) => holder.lastChild.remove(),
    ],
    [
      'it grows after a line whose hanging spaces have a level of their own',
      'width:max-content; white-space:pre-wrap',
      `${'<span>abcdefghijklmno</span>'.repeat(10)}<span style="direction:rtl; unicode-bidi:embed">אבגד <i style="position:absolute"></i></span><br>${'<span>abc</span>'.repeat(5)}`,
      (holder) => holder.append('x'),
    ],
  ]) {
    it(`once ${what}`, () => {
      const { document } = openPage({ page: true });
      document.body.innerHTML = `<div style="${css}">${markup}</div>`;
      const kept = document.body.firstChild;
      measureParagraph(kept);
      change(kept);
      const answers = measureParagraph(kept);
      document.body.replaceChildren(kept.cloneNode(true));
      expect(answers).to.eql(measureParagraph(document.body.firstChild));
    });
  }

  it('in SVG', () => {
    const markup = oneOf(
      '',
      'x="50%" y="9" text-anchor="middle"',
      'dx="1 2 3 4 5 6 7 8 9" rotate="5 10"',
      'style="writing-mode:vertical-rl; text-transform:capitalize"',
      'style="white-space:pre"',
    ).map(
      (attributes) =>
        `<svg width="100%"><path id="p" d="M0 0Q90 90 300 0"/><text class="holder" ${attributes}>$</text></svg>`,
    );
    const piece = mostly(
      oneOf('<tspan x="0" dy="1.1em">$</tspan>', '<tspan>$</tspan>', '$'),
      2,
      oneOf(
        '<tspan x="10%" y="7"><tspan font-weight="bold">$</tspan><tspan dx="2%">$</tspan></tspan>',
        '<tspan y="40" text-anchor="end">$</tspan>',
        '<tspan x="1 9 20" rotate="30">$</tspan>',
        '<tspan dy="3" baseline-shift="sub">$</tspan>',
        '<tspan x="0" display="none">$</tspan>',
        '<title>$</title>',
      ),
    );
    const rare = oneOf(
      '<textPath href="#p">$</textPath>',
      '<tspan textLength="50">$</tspan>',
      'שלום',
      '<tspan direction="rtl">$</tspan>',
    );
    const resize = (root, amount) =>
      amount % 2
        ? root.firstChild.setAttribute('viewBox', `0 0 ${300 + amount} 99`)
        : (root.style.width = `${200 + amount}px`);
    expectAsAfresh(markup, piece, rare, resize, (holder) =>
      [holder, ...holder.querySelectorAll('tspan')].toReversed().map((element) => {
        const count = element.getNumberOfChars();
        const last = count ? numbersOf(element.getExtentOfChar(count - 1)) : [];
        return `${[count, element.getComputedTextLength(), numbersOf(element.getBBox()), last]}`;
      }),
    );
  });
});
