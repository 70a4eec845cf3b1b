import { expect } from 'chai';
import { each, expectError, expectNear } from './page.js';

export default ({ window, create }) =>
  describe('geometry interfaces', () => {
    const matrix = (init) => new window.DOMMatrix(init);
    const sixteen = (m) => Array.prototype.slice.call(m.toFloat64Array());

    describe('DOMMatrix', () => {
      each(
        [
          [
            'parses CSS',
            () => matrix('translate(1in, calc(1px + 2px)) rotate(.25turn) scale(50%)'),
            [0, 0.5, -0.5, 0, 96, 3],
          ],
          ['parses none', () => matrix('none'), [1, 0, 0, 1, 0, 0]],
          ['scales about an origin', () => matrix().scale(2, 3, 1, 10, 10), [2, 0, 0, 3, -10, -20]],
          ['takes one angle as about z', () => matrix().rotate(90), [0, 1, -1, 0, 0, 0]],
          ['multiplies on the left', () => matrix([2, 0, 0, 2, 0, 0]).preMultiplySelf({ e: 1 }), [2, 0, 0, 2, 1, 0]],
          ['inverts', () => matrix([2, 0, 0, 4, 6, 8]).inverse(), [0.5, 0, 0, 0.25, -3, -2]],
          [
            'takes an SVGMatrix',
            () => window.DOMMatrix.fromMatrix(create('svg').createSVGMatrix().scale(3)),
            [3, 0, 0, 3, 0, 0],
          ],
        ],
        (make, expected) => {
          expectNear(make(), expected);
          expect(make().is2D).to.equal(true);
        },
      );

      it('works in three dimensions', () => {
        const m = matrix().translate(1, 2, 3).rotateAxisAngle(1, 0, 0, 90);
        expectNear(sixteen(m), [1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 1, 2, 3, 1]);
        expectNear(sixteen(m.multiply(m.inverse())), sixteen(matrix()));
        expect([m.is2D, m.transformPoint({ y: 1 }).z]).to.eql([false, 4]);
      });

      it('stops being 2D when a 3D member is set', () => {
        const m = matrix();
        m.m33 = 1;
        expect(m.is2D).to.equal(true);
        m.m34 = 1;
        expect([m.is2D, m.isIdentity]).to.eql([false, false]);
      });

      it('has NaN for the inverse of a singular matrix', () =>
        expect(matrix([0, 0, 0, 0, 1, 1]).inverse().a).to.be.NaN);

      it('serializes', () => {
        expect(String(matrix([1, 2, 3, 4, 5, 0.5]))).to.equal('matrix(1, 2, 3, 4, 5, 0.5)');
        expect(JSON.parse(JSON.stringify(matrix().translate(7)))).to.include({ e: 7, m41: 7, is2D: true });
      });

      it('refuses what is no matrix', () => {
        for (const text of ['translate(1em)', 'translate(1 2)', 'rotate(1)', 'perspective(-1px)']) {
          expectError(() => matrix(text), 'SyntaxError');
        }
        expectError(() => matrix([1, 2, 3]), 'TypeError');
        expectError(() => window.DOMMatrix.fromMatrix({ a: 1, m11: 2 }), 'TypeError');
        expectError(() => window.DOMMatrix.fromMatrix({ m33: 2, is2D: true }), 'TypeError');
      });

      it('has a read-only parent', () => {
        const m = new window.DOMMatrixReadOnly();
        expect(['translateSelf' in m, m.translate(1) instanceof window.DOMMatrix]).to.eql([false, true]);
      });
    });

    it('transforms a DOMPoint by an SVGMatrix', () => {
      const point = new window.DOMPoint(1, 2).matrixTransform(create('svg').createSVGMatrix().translate(10, 20));
      expect(point.toJSON()).to.eql({ x: 11, y: 22, z: 0, w: 1 });
    });

    it('orders the edges of a DOMRect of negative size', () => {
      const { left, right, top, bottom } = new window.DOMRect(1, 2, -3, 4);
      expect([left, right, top, bottom]).to.eql([-2, 1, 2, 6]);
    });

    it('bounds a DOMQuad, as its points move', () => {
      const quad = window.DOMQuad.fromRect({ x: 1, width: 2, height: 3 });
      quad.p3.y = 9;
      expectNear(quad.getBounds(), [1, 0, 2, 9]);
    });

    it('wants `new`', () => expectError(() => window.DOMPoint(), 'TypeError'));
  });
