import { expect } from 'chai';
import { each, errorOf, expectError } from './page.js';

export default ({ window, create }) =>
  describe('bindings', () => {
    const svg = () => create('svg');

    it('puts constants on the class and on its prototype, for good', () => {
      expect(window.SVGTransform.SVG_TRANSFORM_ROTATE).to.equal(4);
      expect(svg().createSVGTransform().SVG_TRANSFORM_ROTATE).to.equal(4);
      const { writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(
        window.SVGTransform,
        'SVG_TRANSFORM_SCALE',
      );
      expect([writable, enumerable, configurable]).to.eql([false, true, false]);
    });

    it('has attributes as enumerable accessors on the prototype', () => {
      const { get, set, enumerable } = Object.getOwnPropertyDescriptor(window.SVGPoint.prototype, 'x');
      expect([get.name, set.name, enumerable]).to.eql(['get x', 'set x', true]);
      expect(Object.keys(svg().createSVGPoint())).to.eql([]);
    });

    it('counts only the required arguments in the length of a method', () => {
      expect(window.SVGTransform.prototype.setRotate.length).to.equal(3);
    });

    it('names the interface in the class string', () => {
      expect(String(svg().createSVGMatrix())).to.equal('[object SVGMatrix]');
    });

    it('gives the same object each time', () => {
      const g = create('g', { transform: 'scale(2)' });
      expect(g.transform.baseVal).to.equal(g.transform.baseVal);
      expect(g.transform.animVal).to.not.equal(g.transform.baseVal);
    });

    it('keeps a float in single precision', () => {
      const point = svg().createSVGPoint();
      point.x = '0.1';
      expect(point.x).to.equal(0.10000000149011612);
    });

    describe('throws a TypeError', () => {
      each(
        [
          ['for a constructor', () => new window.SVGMatrix()],
          ["for an element's constructor", () => new window.SVGGeometryElement()],
          ['for a plain object as the receiver', () => window.SVGMatrix.prototype.flipX.call({})],
          ['for a receiver that only inherits', () => Object.create(svg().createSVGMatrix()).flipX()],
          ['for an element of another class as the receiver', () => svg().createSVGPoint.call(create('g'))],
          ['for a prototype as the receiver', () => window.SVGRectElement.prototype.transform],
          ['for too few arguments', () => svg().createSVGMatrix().translate(1)],
          ['for NaN as a float', () => svg().createSVGMatrix().scale(NaN)],
          ['for a number too large for a float', () => (svg().createSVGPoint().x = 1e39)],
          [
            'for an item of the wrong interface',
            () => create('g').transform.baseVal.appendItem(svg().createSVGPoint()),
          ],
        ],
        (run) => expect(errorOf(run)).to.be.instanceOf(window.TypeError || TypeError),
      );
    });

    describe('errors', () => {
      it("are the window's own DOMException, with a code", () => {
        const error = errorOf(() => create('g').transform.baseVal.getItem(0));
        expect([error.name, error.code, error instanceof window.DOMException]).to.eql(['IndexSizeError', 1, true]);
      });

      it('name the interface, the member and the cause', () => {
        expect(errorOf(() => svg().createSVGMatrix().translate(1)).message).to.equal(
          "Failed to execute 'translate' on 'SVGMatrix': 2 arguments required, but only 1 present.",
        );
      });

      it("of a user's valueOf pass through", () => {
        const hostile = { valueOf: () => decodeURIComponent('%') };
        expectError(() => svg().createSVGMatrix().scale(hostile), 'URIError');
      });
    });
  });
