// Long containers resume their layout. Whatever was done to one, it is laid out as a copy of it is afresh.
import { expect } from 'chai';
import fc from 'fast-check';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { openPage } from '../open.js';

const { SEED = 0 } = process.env;

const BLOCKS = [
  '<div>Card</div>',
  '<div><p>Two words</p></div>',
  '<div style="padding:3.3px 7%; font-size:23px">A somewhat longer text</div>',
  '<div style="height:41px; margin:5px auto; width:30px"></div>',
  '<div style="overflow:hidden">Unbreakable_long_word</div>',
  '<div style="position:relative; top:2px">a<i style="position:absolute; right:0">b</i></div>',
  '<div>a<i style="position:absolute">b</i></div>',
  '<div style="align-self:baseline; padding-top:9px">x</div>',
  '<div style="grid-column:span 2; flex:1 1 90px">wide wide wide</div>',
  '<div style="grid-column:1 / -1; flex:none; float:left">whole</div>',
];

const SPANNING = [
  ...BLOCKS.slice(0, 8),
  '<div style="grid-row:span 2; align-self:last baseline">a<br>b<br>c<br>d</div>',
];

const POSITIONED = [
  '<div>In the flow</div>',
  '<div style="position:absolute">Where it would have been</div>',
  '<span style="position:absolute">Inline</span>',
  '<div style="position:absolute; right:10%; bottom:3px; height:20%">a<b style="position:fixed">b</b></div>',
  '<div style="position:absolute; inset:0; width:50px; margin:auto"></div>',
];

const NUMBERING = `<style>
  li { list-style: upper-roman inside }
  h2 { counter-increment: part; counter-reset: step }
  p { counter-increment: step }
  h2::before, p::before { content: counters(part, '.', upper-roman) counter(step, lower-roman) }
  u::after { content: open-quote; quotes: 'a' '' 'bb' '' 'ccc' '' 'dddd' '' }
  s::before { content: no-close-quote }
</style>`;

const NUMBERED = [
  '<li><b>Item</b></li>',
  '<li value="38"><b>Item</b></li>',
  '<ol reversed><li><b>Two</b><li><b>One</b></ol>',
  '<h2><b>Part</b></h2>',
  '<p><b>Step</b></p>',
  '<div style="counter-reset:part 7"><p><b>Inner</b></p></div>',
  '<div><u></u></div>',
  '<div><s></s><u></u></div>',
];

/** These tie a grid's rows together, or change the order of items. */
const ODD_BLOCKS = [
  '<div style="grid-row:span 2; clear:both">tall<br>tall<br>tall</div>',
  '<div style="grid-area:2 / 5; order:-1">first</div>',
  '<div style="position:absolute; grid-row:3 / 5; inset:0"></div>',
  '<div style="aspect-ratio:2; order:1"></div>',
  '<div style="justify-self:baseline; height:50%">x</div>',
  '<div style="display:grid; grid:auto / subgrid; grid-column:span 2"><b>a</b><b>b</b></div>',
  '<div style="display:contents">text</div>',
];

const ROWS = [
  '<tr><td>Name<td>12<td>ok',
  '<tr><td>A longer name<td style="font-size:30px">3<td><i style="position:absolute">b</i>',
  '<tr style="border:5px solid"><td>a<td style="border-top:9px solid; border-left:3px solid">b',
  '<tr><td style="border:7px solid; width:90px">a<td style="border-bottom:hidden">b<td style="width:20%">c',
  '<tr style="height:50px"><td colspan=2>Across two columns<td style="vertical-align:baseline">c',
];

const ODD_ROWS = [
  '<tr><td rowspan=3 style="height:120px; border:4px solid">a<td>b',
  '<tr><td>a<td rowspan=0>b',
  '<tr style="visibility:collapse"><td>a<td>b',
  '<tr style="height:10%"><td>a<td>b<td>c<td style="border-right:11px solid">d',
  '<tr>',
];

const block = (style) => ({ markup: `<div id="list" style="${style}"></div>`, usual: BLOCKS, odd: ODD_BLOCKS });
const grid = (style) => block(`display:grid; ${style}`);
const flex = (style) => block(`display:flex; ${style}`);
const table = (style, before = '', after = '') => ({
  markup: `<table style="${style}">${before}<tbody id="list" style="border:6px solid"></tbody>${after}</table>`,
  usual: ROWS,
  odd: ODD_ROWS,
});
const [HEAD, FOOT] = ['<thead><tr><th>a<th>b</thead>', '<tfoot><tr><td style="border:3px solid">sum</tfoot>'];

const CONTAINERS = {
  'block flow': block('padding:1px'),
  'fr columns': grid('grid-template-columns:repeat(3, 1fr); gap:4px 3%'),
  'auto columns': grid('grid-template-columns:auto fit-content(90px) max-content; direction:rtl; padding:2px 5px'),
  'auto-fill columns': grid('grid-template-columns:repeat(auto-fill, minmax(110px, 1fr)); position:relative'),
  'fixed tracks': grid('grid-template-columns:70px 80px; grid-auto-rows:minmax(20px, 30px); justify-content:center'),
  'explicit rows': grid(
    'grid-template:[top] 50px auto minmax(10px, 20px) / auto 1fr auto; grid-auto-rows:min-content; gap:3px',
  ),
  'many explicit rows': grid("grid-template:'a a b' 9px / 1fr 1fr 60px; grid-template-rows:repeat(24, auto) 70px"),
  'a dense grid': grid('grid-template-columns:repeat(3, auto); grid-auto-flow:dense; row-gap:2px'),
  'a grid with row spans': { ...grid('grid-template-columns:auto auto 1fr; gap:5px'), usual: SPANNING },
  'a dense grid with row spans': { ...grid('grid:auto-flow dense / auto 1fr; height:400px'), usual: SPANNING },
  'a grid whose first items choose their rows': {
    ...grid('grid-template:auto 33px / auto auto auto'),
    first: '<div>one</div><div style="grid-row:1">chosen, and wide</div><div style="grid-area:-5 / 2 / span 2">x</div>',
  },
  'text among blocks': {
    ...block('text-indent:9px'),
    usual: [...BLOCKS, 'Some text', '<b>Bold</b> ', '<i>a<p>b</p></i>'],
  },
  'text among flex items': { ...flex('flex-wrap:wrap'), usual: [...BLOCKS, 'Some text', 'More'] },
  'cells without rows': {
    ...block('display:table'),
    usual: [...BLOCKS, '<b style="display:table-cell">a</b>', '<b style="display:table-row">b</b>'],
  },
  'numbered items': { markup: `${NUMBERING}<ol id="list"></ol><p><b>Last</b></p>`, usual: NUMBERED, odd: ODD_BLOCKS },
  'out-of-flow boxes': { ...block('position:relative; padding:3px'), usual: POSITIONED },
  'out-of-flow boxes of the page': { ...block('text-align:center'), usual: POSITIONED },
  'a grid with a height': grid('grid-template-columns:1fr auto; height:600px'),
  'a grid with limits': grid('grid-template-columns:1fr 2fr; min-height:700px; max-height:900px; align-content:end'),
  'a grid that scrolls': grid('grid-template-columns:repeat(2, minmax(0, 1fr)); max-height:300px; overflow:auto'),
  'a wrapping row': flex('flex-wrap:wrap; gap:3px; justify-content:space-between'),
  'a wrapping row with a height': flex('flex-wrap:wrap; height:300px; direction:rtl'),
  'a row that wraps upwards': flex('flex-flow:row-reverse wrap-reverse; min-height:900px; align-items:baseline'),
  'a row': flex('padding:3px'),
  'a column': flex('flex-direction:column; gap:2px'),
  'a column with a height': flex('flex-direction:column; height:1300px; align-items:center'),
  'a wrapping column': flex('flex-flow:column wrap; max-height:300px'),
  'a table': table('', HEAD, FOOT),
  'a fixed table with a height': table('table-layout:fixed; width:100%; height:1400px'),
  'collapsed borders': table('border-collapse:collapse; width:100%'),
  'collapsed borders with columns and a footer': table(
    'border-collapse:collapse; border:2px solid',
    `<col style="border:8px solid">${HEAD}`,
    FOOT,
  ),
};

const PARENTS = ['width:500px', 'width:333.3px', 'display:flex', 'display:flex; flex-direction:column', 'float:left'];

const ITEMS_AT_START = 36;
const EDITS = 30;

const restyle = (element, css) => element.setAttribute('style', `${element.getAttribute('style') ?? ''}; ${css}`);

function geometryOf(parent) {
  const list = parent.querySelector('#list');
  const view = list.ownerDocument.defaultView;
  const rects = [parent, ...parent.querySelectorAll('*')].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return `${x} ${y} ${width} ${height}`;
  });
  return [...rects, list.scrollHeight, view.getComputedStyle(list).gridTemplateRows];
}

/** The optimizing compiler refers to objects while it works, so this tries for a while to get below `goal`. */
async function countSurvivors(references, goal) {
  setFlagsFromString('--expose-gc');
  let count = references.length;
  for (let tries = 0; tries < 20 && count >= goal; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 20 * tries));
    runInNewContext('gc')();
    count = references.filter((each) => each.deref()).length;
  }
  return count;
}

describe('a long list', () => {
  const { document } = openPage({ page: true });

  function open(markup) {
    document.body.innerHTML = `<div style="${PARENTS[0]}">${markup}<span>after</span></div>`;
    return [document.body.firstChild, document.getElementById('list')];
  }

  /** `pick` gives one of a list at random. */
  function editsOf(parent, list, { usual, odd }, pick) {
    const append = () => list.insertAdjacentHTML('beforeend', pick(usual));
    const any = () => pick([...list.children]);
    return [
      ...Array(12).fill(append),
      () => list.insertAdjacentHTML('beforeend', pick(pick([usual, odd]))),
      () => any().insertAdjacentHTML('beforebegin', pick(usual)),
      () => any().remove(),
      () =>
        pick([...list.childNodes].filter(({ data }) => data).concat(new document.defaultView.Text())).appendData('z'),
      () => list.lastElementChild.remove(),
      () => restyle(any(), `font-size:${pick([9, 27])}px`),
      () => restyle(any(), `display:${pick(['none', 'block'])}`),
      () => restyle(list.lastElementChild, 'border-top:13px solid'),
      () => restyle(list, `border-width:${pick([0, 15])}px`),
      () => (parent.style.cssText = pick(PARENTS)),
    ];
  }

  Object.entries(CONTAINERS).forEach(([title, container], index) => {
    it(`is laid out as afresh after each edit, in ${title}`, () => {
      const numbers = fc.sample(fc.noBias(fc.nat()), { seed: index + +SEED, numRuns: 400 });
      const pick = (choices) => choices[numbers.pop() % choices.length];
      const [parent, list] = open(container.markup);
      parent.style.cssText = pick(PARENTS);
      const items = Array.from({ length: ITEMS_AT_START }, () => pick(['', '', '\n']) + pick(container.usual));
      list.innerHTML = (container.first ?? '') + items.join('');
      const edits = editsOf(parent, list, container, pick);
      const states = Array.from({ length: EDITS }, () => {
        pick(edits)();
        return [parent.cloneNode(true), geometryOf(parent)];
      });
      for (const [copy, kept] of states) {
        document.body.replaceChildren(copy);
        expect(kept, copy.outerHTML).to.deep.equal(geometryOf(copy));
      }
    });
  });

  for (const title of ['block flow', 'fr columns', 'out-of-flow boxes', 'a column', 'collapsed borders']) {
    it(`lets go of removed items, in ${title}`, async () => {
      const { markup, usual } = CONTAINERS[title];
      const [, list] = open(markup);
      const measured = (place) => {
        list.insertAdjacentHTML(place, usual[0]);
        list.getBoundingClientRect();
        return new WeakRef(list.lastChild);
      };
      // Each of those that stay has been the first of a long list.
      const removed = Array.from({ length: 100 }, () => measured('beforeend')).slice(1);
      for (let i = 0; i < 3; i++) measured('afterbegin');
      removed.forEach((item) => item.deref().remove());
      list.getBoundingClientRect();
      // The host holds on to the last few nodes that it has handled.
      expect(await countSurvivors(removed, 5)).to.be.below(5);
    });
  }

  for (const [what, item, css] of [
    ['blocks that are hidden', '<p>Row</p>', 'display:none'],
    ['words that are hidden', '<b>word </b>', 'display:none'],
    ['words that are now few', '<b>word </b>', ''],
  ]) {
    it(`lets go of removed items, among ${what}`, async () => {
      const [parent, list] = open(`<div id="list">Text${item.repeat(50)}</div>`);
      parent.getBoundingClientRect();
      if (css) parent.style.cssText = css;
      const removed = Array.from({ length: 45 }, () => new WeakRef(list.removeChild(list.lastChild)));
      document.body.getBoundingClientRect();
      expect(await countSurvivors(removed, 5)).to.be.below(5);
    });
  }

  it('measures a shape beside numbered items, once the rest of the page is too deep to number', () => {
    const [parent, list] = open('<ol id="list" style="list-style:inside"><li>a</ol><svg><rect width="5" /></svg>');
    list.getBoundingClientRect();
    const rect = parent.querySelector('rect');
    parent.insertAdjacentHTML('beforeend', '<div>'.repeat(1005));
    expect(rect.getBBox().width).to.equal(5);
  });
});
