import { expect } from 'chai';
import { each, expectError } from '../dom/page.js';

export default function ({ window, document, $, html }) {
  describe('page: the element at a point', () => {
    it('is none outside the viewport', () => {
      html('');
      const points = [
        [-1, 5],
        [1024, 5],
        [5, 768],
        [1023, 767],
      ];
      expect(points.map(([x, y]) => document.elementFromPoint(x, y))).to.eql([
        null,
        null,
        null,
        document.documentElement,
      ]);
      expect(document.elementsFromPoint(-1, 5)).to.have.length(0);
    });

    it('needs two finite numbers', () => {
      expectError(() => document.elementFromPoint(1), 'TypeError');
      expectError(() => document.elementsFromPoint(NaN, 1), 'TypeError');
    });

    it('is in a shadow tree only for that tree', () => {
      const root = html('<div id="e"></div>').attachShadow({ mode: 'open' });
      root.innerHTML = '<section><p style="margin:0">a</p></section>';
      const namesIn = (scope) =>
        scope
          .elementsFromPoint(5, 5)
          .map(({ localName }) => localName)
          .join(' ');
      expect([namesIn(document), namesIn(root)]).to.eql(['div body html', 'p section div body html']);
      expect([document.elementFromPoint(5, 5), root.elementFromPoint(5, 5)]).to.eql([$('e'), root.querySelector('p')]);
    });
  });

  describe("page: a mouse event's coordinates", () => {
    afterEach(() => void window.scrollTo(0, 0));

    function dispatchAt(target, prepare = () => {}) {
      const event = new window.MouseEvent('mousemove', { clientX: 100, clientY: 60, view: window });
      let read;
      prepare(event);
      target.addEventListener('mousemove', () => (read = [event.offsetX, event.offsetY, event.pageX, event.pageY]));
      target.dispatchEvent(event);
      return read;
    }

    const BOX = 'display:block;margin:10px;border:2px solid;padding:3px;width:200px;height:100px';
    each(
      [
        ['start from the padding edge', `<div id="e" style="${BOX}"></div>`, [88, 48]],
        ['undo transforms', `<div id="e" style="${BOX};transform:scale(2);transform-origin:0 0"></div>`, [43, 23]],
        [
          'start from the svg around a shape',
          `<svg style="${BOX}"><rect id="e" x="50" width="9" height="9"/></svg>`,
          [88, 48],
        ],
        ['start from the page for a target with no box', '<div id="e" hidden></div>', [100, 60]],
      ],
      (markup, expected) => expect(dispatchAt(html(markup)).slice(0, 2)).to.eql(expected),
    );

    it('count the scrolling of the window', () => {
      const target = html('<div id="e" style="height:2000px"></div>');
      window.scrollTo(0, 50);
      expect(dispatchAt(target)).to.eql([100, 110, 100, 110]);
    });

    it('keep the values that a test gave', () => {
      const give = (event) => Object.defineProperties(event, { offsetX: { value: 7 }, pageY: { get: () => 8 } });
      expect(dispatchAt(html('<div id="e"></div>'), give)).to.eql([7, 60, 100, 8]);
    });
  });

  describe('page: pointer capture', () => {
    const fire = (target, type) =>
      target.dispatchEvent(Object.assign(new window.Event(type, { bubbles: true }), { pointerId: 1 }));

    it('is for one element at a time, until it is released', () => {
      html('<p id="a"></p><p id="b"></p>');
      const holders = () => ['a', 'b'].filter((id) => $(id).hasPointerCapture(1));
      for (const id of ['a', 'b']) $(id).setPointerCapture(1);
      $('a').releasePointerCapture(1);
      expect([holders(), $('b').hasPointerCapture(2)]).to.eql([['b'], false]);
      $('b').releasePointerCapture(1);
      expect(holders()).to.eql([]);
    });

    it('is announced before the next event, and ends with pointerup', () => {
      const element = html('<p id="e"></p>');
      const heard = [];
      for (const type of ['gotpointercapture', 'pointermove', 'pointerup', 'lostpointercapture']) {
        element.addEventListener(type, ({ pointerId }) =>
          heard.push(`${type} ${pointerId} ${element.hasPointerCapture(1)}`),
        );
      }
      element.setPointerCapture(1);
      for (const type of ['pointermove', 'pointerup']) fire(element, type);
      expect(heard).to.eql([
        'gotpointercapture 1 true',
        'pointermove 1 true',
        'pointerup 1 true',
        'lostpointercapture 1 false',
      ]);
    });

    it('needs a connected element', () =>
      expectError(() => document.createElement('p').setPointerCapture(1), 'InvalidStateError'));
  });
}
