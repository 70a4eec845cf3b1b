import { expect } from 'chai';
import { each, expectError, expectNear } from '../dom/page.js';

const offsetsOf = (e) => [e.offsetLeft, e.offsetTop, e.offsetWidth, e.offsetHeight];
const clientOf = (e) => [e.clientLeft, e.clientTop, e.clientWidth, e.clientHeight];
const BOX = 'width:30px;height:20px';

export default function ({ window, document, $, html }) {
  const text = (markup) => html(`<div style="font:16px Arial;width:60px">${markup}</div>`);

  describe('page: client rectangles', () => {
    it('follow transforms, and offsets do not', () => {
      const box = html(`<div id="e" style="${BOX};margin-left:10.5px;transform:scale(2)"></div>`);
      expectNear(box.getBoundingClientRect(), [-4.5, -10, 60, 40]);
      expect(offsetsOf(box)).to.eql([11, 0, 30, 20]);
    });

    it('are one for each line of an inline box, in a DOMRectList', () => {
      const bold = text('<span id="e">aaaa bbbb</span>');
      const list = bold.getClientRects();
      expectNear([...list], [0, 0, 35.59, 17, 0, 18, 35.59, 17], 0.02);
      expectNear(bold.getBoundingClientRect(), [0, 0, 35.59, 35], 0.02);
      expect([String(list), list.length, list.item(1), list.item(2)]).to.eql([
        '[object DOMRectList]',
        2,
        list[1],
        null,
      ]);
      expect(list).to.be.instanceOf(window.DOMRectList);
      expect(list[0]).to.be.instanceOf(window.DOMRect);
    });

    each(
      [
        ['are none under display: none', '<div hidden><p id="e">a</p></div>'],
        ['are none for display: contents', '<p id="e" style="display:contents">a</p>'],
      ],
      (markup) => {
        const element = html(markup);
        expect([element.getClientRects().length, element.offsetParent, ...offsetsOf(element)]).to.eql([
          0,
          null,
          0,
          0,
          0,
          0,
        ]);
        expectNear(element.getBoundingClientRect(), [0, 0, 0, 0]);
      },
    );

    it('refuse a receiver of another type', () =>
      expectError(() => document.elementsFromPoint.call({}, 0, 0), 'TypeError'));
  });

  describe('page: offsets', () => {
    const inside = (outer, own = '') =>
      `<div style="padding:7px"><div id="outer" style="border:3px solid;padding:4px;${outer}"><div id="e" style="${BOX};${own}"></div></div></div>`;
    each(
      [
        ['start from the page under static ancestors', inside(''), 'body', 14],
        ['start from the padding edge of a positioned ancestor', inside('position:relative'), 'outer', 4],
        ['start from a transformed ancestor', inside('transform:scale(2)'), 'outer', 4],
        ['have no parent for a fixed box', inside('position:relative', 'position:fixed;left:2px;top:2px'), null, 2],
        [
          "have a fixed box's containing block",
          inside('contain:layout', 'position:fixed;left:2px;top:2px'),
          'outer',
          2,
        ],
        ['skip an ancestor with no box', inside('display:contents;position:relative'), 'body', 7],
        [
          'start from a table cell',
          `<table><tr><td id="outer"><div id="e" style="${BOX}"></div></td></tr></table>`,
          'outer',
          1,
        ],
      ],
      (markup, parent, offset) => {
        const element = html(markup);
        expect(element.offsetParent).to.equal(parent && ($(parent) || document.body));
        expect(offsetsOf(element)).to.eql([offset, offset, 30, 20]);
      },
    );

    it("start from an inline box's first piece", () =>
      expect(offsetsOf(text('aa <span id="e">b cccc</span>'))).to.eql([22, 0, 32, 35]));

    it('do not follow scrolling', () => {
      html('<div id="list" style="height:10px;overflow:auto"><div style="height:50px"></div><div id="e">a</div></div>');
      $('list').scrollTop = 20;
      expect([$('e').offsetTop, $('e').getBoundingClientRect().top]).to.eql([50, 30]);
    });

    it('skip the shadow tree that an element is slotted into', () => {
      html('<div id="outer" style="position:relative"><div id="host"><div id="e"></div></div></div>');
      $('host').attachShadow({ mode: 'open' }).innerHTML =
        '<div style="position:relative;padding:5px"><slot></slot></div>';
      expect([$('e').offsetParent, $('e').offsetLeft]).to.eql([$('outer'), 5]);
    });
  });

  describe('page: the client area', () => {
    each(
      [
        [
          'is the padding box',
          `<div id="e" style="${BOX};padding:1px;border:3px solid;overflow:scroll"></div>`,
          [3, 3, 32, 22],
        ],
        ['is empty for an inline box', '<span id="e" style="border:3px solid">a</span>', [0, 0, 0, 0]],
        ["has a table's borders", `<div id="e" style="display:table;${BOX};border:3px solid"></div>`, [3, 3, 36, 26]],
        ["is an svg's too", '<svg id="e" width="30" height="20" style="border:2px solid"></svg>', [2, 2, 30, 20]],
      ],
      (markup, expected) => expect(clientOf(html(markup))).to.eql(expected),
    );

    each(
      [
        ['grows to what overflows', 'visible', [135, 115]],
        ["grows by a scroll container's padding, and by margins", 'hidden', [150, 130]],
      ],
      (overflow, expected) => {
        const inner = '<div style="float:left;width:120px;height:100px;margin:10px"></div>';
        const box = html(`<div id="e" style="${BOX};padding:5px;overflow:${overflow}">${inner}</div>`);
        expect([box.scrollWidth, box.scrollHeight]).to.eql(expected);
      },
    );
  });

  describe('page: checkVisibility', () => {
    each(
      [
        ['is true for a box', '', [true, true, true]],
        ['is false under display: none', 'display:none', [false, false, false]],
        ['is false where content is hidden', 'content-visibility:hidden', [false, false, false]],
        ['minds visibility if asked', 'visibility:hidden', [true, false, true]],
        ["minds an ancestor's opacity if asked", 'opacity:0', [true, true, false]],
      ],
      (style, expected) => {
        html(`<div style="${style}"><p id="e">a</p><svg><g id="g"></g></svg></div>`);
        const asked = [undefined, { visibilityProperty: true }, { checkOpacity: true }];
        for (const id of ['e', 'g']) expect(asked.map((options) => $(id).checkVisibility(options))).to.eql(expected);
      },
    );

    it('is false with no box', () => {
      const elements = [html('<p id="e" style="display:contents">a</p>'), document.createElement('p')];
      expect(elements.map((element) => element.checkVisibility())).to.eql([false, false]);
    });
  });

  describe("page: a range's rectangles", () => {
    function rangeIn(node, start, end) {
      const range = document.createRange();
      range.setStart(node, start);
      range.setEnd(node, end);
      return range;
    }

    each(
      [
        ['hold some letters', 1, 3, [8.89, 0, 17.81, 17]],
        ['are one for each line', 2, 7, [17.8, 0, 17.8, 17, 0, 18, 17.8, 17]],
        ['are a caret where it is collapsed', 6, 6, [8.89, 18, 0, 17]],
      ],
      (start, end, expected) => {
        const range = rangeIn(text('<span id="e">aaaa bbbb</span>').firstChild, start, end);
        expectNear([...range.getClientRects()], expected, 0.03);
      },
    );

    it('are a caret beside white space that has collapsed', () => {
      const { firstChild } = text('<div id="e">  aaaa  </div>');
      const carets = [0, 7].map((offset) => rangeIn(firstChild, offset, offset).getBoundingClientRect());
      expectNear(carets, [0, 0, 0, 17, 35.59, 0, 0, 17], 0.02);
    });

    it('hold the outermost elements in it, and all text', () => {
      const range = rangeIn(text('<div id="e"><div><b>a</b></div></div>'), 0, 1);
      expectNear([...range.getClientRects()], [0, 0, 60, 18, 0, 0, 8.9, 17], 0.02);
      expectNear(range.getBoundingClientRect(), [0, 0, 60, 18]);
    });

    it('hold SVG text', () => {
      const label = text('<svg style="display:block"><text id="e" x="5" y="20">aaaa</text></svg>');
      expectNear(rangeIn(label.firstChild, 1, 3).getBoundingClientRect(), [13.9, 6, 17.8, 17], 0.03);
    });

    it('are none for text that is not displayed', () => {
      const range = rangeIn(text('<p id="e" hidden>aaaa</p>').firstChild, 0, 2);
      expect([range.getClientRects().length, range.getBoundingClientRect().height]).to.eql([0, 0]);
    });
  });
}
