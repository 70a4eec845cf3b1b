import { expect } from 'chai';
import { each, expectError, expectNear } from './page.js';

export default ({ create, draw }) =>
  describe('lengths', () => {
    const lengthOf = (text, name = 'cx') => draw(`<circle id="e" font-size="20" ${name}="${text}"/>`)[name].baseVal;

    describe('absolute', () => {
      each(
        [
          ['1in', 96],
          ['2.54cm', 96],
          ['25.4mm', 96],
          ['72pt', 96],
          ['6pc', 96],
          ['5px', 5],
          ['4Q', 3.7795],
          ['oops', 0],
        ].map(([text, value]) => [`${text} is ${value}`, text, value]),
        (text, value) => expectNear(lengthOf(text), value),
      );
    });

    describe('relative', () => {
      each(
        [
          ['em is the font size', '2em', 'cx', 40],
          ['ex is the x-height', '1ex', 'cx', 10.566],
          ['ch is the width of a zero', '1ch', 'cx', 11.123],
          ['rem is the font size of the root', '2rem', 'cx', 32],
          ['vw is of the window', '10vw', 'cx', 102.4],
          ['calc() adds', 'calc(1in + 2 * 3px)', 'cx', 102],
          ['a horizontal percentage is of the width', '10%', 'cx', 40],
          ['a vertical percentage is of the height', '10%', 'cy', 20],
          ['any other percentage is of the normalized diagonal', '10%', 'r', 31.623],
        ],
        (text, name, value) => expectNear(lengthOf(text, name), value),
      );

      it('go by the viewBox of the nearest svg', () => {
        expectNear(draw('<svg viewBox="0 0 50 10"><rect id="e" x="10%"/></svg>').x.baseVal, 5);
      });

      it('convert to one another', () => {
        const length = lengthOf('1em');
        length.convertToSpecifiedUnits(length.SVG_LENGTHTYPE_PERCENTAGE);
        expect(length.valueAsString).to.equal('5%');
      });
    });

    it('cannot resolve a percentage that belongs to nothing', () => {
      const length = create('svg').createSVGLength();
      length.valueAsString = '5%';
      expectError(() => length.value, 'NotSupportedError');
    });

    it('keeps its unit when its value is set', () => {
      const rect = create('rect', { x: '1in' });
      rect.x.baseVal.value = 48;
      expect([rect.getAttribute('x'), rect.x.baseVal.unitType]).to.eql(['0.5in', 8]);
    });

    it('refuses malformed text and unknown units, and stays as it was', () => {
      const length = lengthOf('3');
      expectError(() => (length.valueAsString = '3 px'), 'SyntaxError');
      expectError(() => length.newValueSpecifiedUnits(0, 1), 'NotSupportedError');
      expect(length.valueAsString).to.equal('3');
    });

    it('converts angles', () => {
      const marker = create('marker', { orient: '100grad' });
      expectNear(marker.orientAngle.baseVal, 90);
      marker.orientAngle.baseVal.convertToSpecifiedUnits(3);
      expect(marker.getAttribute('orient')).to.equal('1.5708rad');
    });
  });
