import { expect } from 'chai';
import { each, expectError, expectNear, itemsOf } from './page.js';

export default ({ create, point }) =>
  describe('transforms', () => {
    function matrix(values = [2, 1, -1, 3, 10, 20]) {
      const m = create('svg').createSVGMatrix();
      values.forEach((value, i) => (m['abcdef'.charAt(i)] = value));
      return m;
    }
    const group = (transform = 'translate(10,20) rotate(30)') => create('g', { transform });

    describe('SVGMatrix', () => {
      each(
        [
          ['multiplies on the right', (m) => m.multiply(matrix([0, 1, 1, 0, 1, 2])), [-1, 3, 2, 1, 10, 27]],
          ['inverts', () => matrix([2, 0, 0, 4, 6, 8]).inverse(), [0.5, 0, 0, 0.25, -3, -2]],
          ['translates', (m) => m.translate(1, 2), [2, 1, -1, 3, 10, 27]],
          ['scales', (m) => m.scale(2), [4, 2, -2, 6, 10, 20]],
          ['scales each axis', (m) => m.scaleNonUniform(2, -1), [4, 2, 1, -3, 10, 20]],
          ['rotates', (m) => m.rotate(180), [-2, -1, 1, -3, 10, 20]],
          ['rotates to a vector', (m) => m.rotateFromVector(3, 4), [0.4, 3, -2.2, 1, 10, 20]],
          ['flips', (m) => m.flipX().flipY(), [-2, -1, 1, -3, 10, 20]],
          ['skews', (m) => m.skewX(45).skewY(45), [3, 5, 1, 4, 10, 20]],
          ['leaves itself as it was', (m) => (m.scale(2), m), [2, 1, -1, 3, 10, 20]],
          ['transforms a point', (m) => point(1, 2).matrixTransform(m), [10, 27]],
        ],
        (run, expected) => expectNear(run(matrix()), expected),
      );

      it('refuses to invert a singular matrix', () =>
        expectError(() => matrix([1, 2, 2, 4, 0, 0]).inverse(), 'InvalidStateError'));

      it('refuses a vector on an axis', () => expectError(() => matrix().rotateFromVector(1, 0), 'InvalidAccessError'));

      it('takes any dictionary for a matrix', () => expectNear(matrix().multiply({ e: 1 }), [2, 1, -1, 3, 12, 21]));
    });

    describe('an edit is in the attribute at once', () => {
      each(
        [
          ['setRotate', (t) => t.setRotate(45, 0, 0), 'rotate(45)'],
          ['setRotate about a center', (t) => t.setRotate(90, 5, 6), 'rotate(90 5 6)'],
          ['setTranslate', (t) => t.setTranslate(1.5, -2), 'translate(1.5 -2)'],
          ['setScale', (t) => t.setScale(2, 3), 'scale(2 3)'],
          ['setSkewX', (t) => t.setSkewX(10), 'skewX(10)'],
          ['setSkewY', (t) => t.setSkewY(10), 'skewY(10)'],
          ['setMatrix', (t) => t.setMatrix(matrix()), 'matrix(2 1 -1 3 10 20)'],
          ["an edit to the item's matrix", (t) => (t.matrix.f = 7), 'matrix(2 0 0 2 0 7)'],
          ['with six digits', (t) => t.setTranslate(1 / 3, 123456.7), 'translate(0.333333 123457)'],
        ],
        (edit, expected) => {
          const g = group('scale(2)');
          edit(g.transform.baseVal.getItem(0));
          expect(g.getAttribute('transform')).to.equal(expected);
        },
      );
    });

    it('reads back more digits than it writes', () => {
      const item = group().transform.baseVal.getItem(0);
      item.setTranslate(123456.75, 0);
      expect(item.matrix.e).to.equal(123456.75);
    });

    it('keeps the matrix of an item live', () => {
      const item = group().transform.baseVal.getItem(1);
      const held = item.matrix;
      item.setScale(2, 3);
      expectNear(held, [2, 0, 0, 3, 0, 0]);
      expect([item.type, item.angle]).to.eql([3, 0]);
    });

    it('consolidates into one matrix', () => {
      const list = group('translate(10,20) scale(2)').transform.baseVal;
      expectNear(list.consolidate(), [2, 0, 0, 2, 10, 20]);
      expect([list.numberOfItems, group('').transform.baseVal.consolidate()]).to.eql([1, null]);
    });

    it('writes a consolidated list back', () => {
      const g = group('translate(10,20) scale(2)');
      g.transform.baseVal.consolidate();
      expect(g.getAttribute('transform')).to.equal('matrix(2 0 0 2 10 20)');
    });

    it('reflects gradientTransform and patternTransform', () => {
      expectNear(
        create('linearGradient', { gradientTransform: 'scale(2)' }).gradientTransform.baseVal,
        [2, 0, 0, 2, 0, 0],
      );
      expectNear(create('pattern', { patternTransform: 'translate(3)' }).patternTransform.baseVal, [1, 0, 0, 1, 3, 0]);
    });

    describe('reads the attribute, and leaves it as typed', () => {
      each(
        [
          ['with no separators', 'translate(1-2)scale(.5.5)', [2, 3]],
          ['with spaces everywhere', ' rotate ( 1 , 2 , 3 ) ,\n skewX( 1e1 ) ', [4, 5]],
          ['as empty after an unknown function', 'scale(2) spin(1)', []],
          ['as empty with units', 'translate(1px)', []],
          ['as empty with two arguments to rotate', 'rotate(1 2)', []],
          ['as empty with NaN', 'translate(NaN,0)', []],
          ['as empty with a final comma', 'scale(1),', []],
        ],
        (text, types) => {
          const g = group(text);
          expect(itemsOf(g.transform.baseVal).map((item) => item.type)).to.eql(types);
          expect(g.getAttribute('transform')).to.equal(text);
        },
      );
    });
  });
