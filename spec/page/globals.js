import { expect } from 'chai';
import { each, errorOf, expectError, numbersOf } from '../dom/page.js';

export default function ({ window, document }) {
  const clone = (...values) => window.structuredClone(...values);

  describe('page: CSS.escape', () => {
    it('escapes an identifier', () => {
      const texts = ['1st.shape', 'a:b', '-', '-1', 'é\0', null];
      expect(texts.map((text) => window.CSS.escape(text))).to.eql([
        '\\31 st\\.shape',
        'a\\:b',
        '\\-',
        '-\\31 ',
        'é\ufffd',
        'null',
      ]);
    });
  });

  describe('page: structuredClone', () => {
    it('copies the built-in classes into the window’s realm', () => {
      const copy = clone([
        new Date(5),
        /a/gi,
        new Map([[1, [2]]]),
        new Set([3]),
        new RangeError('r', { cause: 4 }),
        Object(5),
      ]);
      const names = ['Date', 'RegExp', 'Map', 'Set', 'RangeError', 'Number'];
      expect(names.filter((name, i) => !(copy[i] instanceof window[name]))).to.eql([]);
      expect(copy[2].get(1)).to.be.instanceOf(window.Array);
      expect([+copy[0], String(copy[1]), copy[3].has(3), copy[4].cause, +copy[5]]).to.eql([5, '/a/gi', true, 4, 5]);
    });

    it('keeps cycles, holes and shared buffers, and drops prototypes', () => {
      const { buffer } = new Uint8Array([1, 2, 3, 4]);
      const source = Object.assign(new (class {})(), { interfaceName: 'x', holes: new Array(2) });
      const copy = clone(
        Object.assign(source, { self: source, views: [new Uint8Array(buffer, 1, 2), new DataView(buffer)] }),
      );
      expect(copy.self).to.equal(copy).and.not.equal(source);
      expect(Object.getPrototypeOf(copy)).to.equal(window.Object.prototype);
      expect([copy.holes.length, 0 in copy.holes, [...copy.views[0]]]).to.eql([2, false, [2, 3]]);
      expect(copy.views[0].buffer).to.equal(copy.views[1].buffer).and.not.equal(buffer);
    });

    it('copies the geometry interfaces', () => {
      const [rect, matrix, quad] = clone([
        new window.DOMRectReadOnly(1, 2, 3, 4),
        new window.DOMMatrix([1, 2, 3, 4, 5, 6]),
        window.DOMQuad.fromRect({ width: 7 }),
      ]);
      expect(rect.constructor).to.equal(window.DOMRectReadOnly);
      expect([numbersOf(rect), numbersOf(matrix), matrix.is2D, quad.p2.x]).to.eql([
        [1, 2, 3, 4],
        [1, 2, 3, 4, 5, 6],
        true,
        7,
      ]);
    });

    it('moves a buffer that is transferred', () => {
      const buffer = new ArrayBuffer(4);
      expect([clone(buffer, { transfer: [buffer] }).byteLength, buffer.byteLength]).to.eql([4, 0]);
    });

    each(
      [
        ['refuses a function', () => ({ run() {} })],
        ['refuses a symbol', () => Symbol()],
        ['refuses an element', () => [document.body]],
        ['refuses a promise', () => Promise.resolve()],
        ['refuses an SVGPoint', () => document.createElementNS('http://www.w3.org/2000/svg', 'svg').createSVGPoint()],
      ],
      (make) => {
        const { name, code } = errorOf(() => clone(make()));
        expect([name, code]).to.eql(['DataCloneError', 25]);
      },
    );

    it('needs an argument', () => expectError(clone, 'TypeError'));
  });
}
