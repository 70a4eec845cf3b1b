import { expect } from 'chai';
import { each, expectError, expectNear } from './page.js';

export default ({ create }) =>
  describe('reflection', () => {
    const plain = (value) => (typeof value === 'object' ? value.valueAsString : value);

    /** Each row: tag, member, attribute, initial value, a text, and what that reads as. */
    const reads = (rows) =>
      each(
        rows.map((row) => [`${row[0]}.${row[1]} reads its attribute, or else its initial value`, ...row]),
        (tag, member, attribute, initial, text, value) => {
          const element = create(tag);
          const held = element[member];
          expect(plain(held.baseVal)).to.equal(initial);
          element.setAttribute(attribute, text);
          expect([plain(held.baseVal), plain(held.animVal)]).to.eql([value, value]);
          element.removeAttribute(attribute);
          expect(plain(held.baseVal)).to.equal(initial);
        },
      );

    reads([
      ['svg', 'width', 'width', '100%', '3mm', '3mm'],
      ['mask', 'x', 'x', '-10%', 'oops', '-10%'],
      ['marker', 'markerUnits', 'markerUnits', 2, 'userSpaceOnUse', 1],
      ['marker', 'orientType', 'orient', 2, 'auto', 1],
      ['radialGradient', 'spreadMethod', 'spreadMethod', 1, 'REPEAT', 1],
      ['stop', 'offset', 'offset', 0, '50%', 0.5],
      ['use', 'href', 'href', '', '#a', '#a'],
    ]);

    describe('of filters', () => {
      reads([
        ['feBlend', 'in1', 'in', '', 'SourceAlpha', 'SourceAlpha'],
        ['feConvolveMatrix', 'orderY', 'order', 3, '4 5', 5],
        ['feDropShadow', 'stdDeviationY', 'stdDeviation', 2, '7', 7],
        ['feTurbulence', 'numOctaves', 'numOctaves', 1, '2.5', 1],
      ]);

      it('writes one half of a pair and keeps the other', () => {
        const blur = create('feGaussianBlur', { stdDeviation: '2' });
        blur.stdDeviationX.baseVal = 3;
        expect(blur.getAttribute('stdDeviation')).to.equal('3 2');
        blur.setStdDeviation(4, 5);
        expect(blur.stdDeviationY.baseVal).to.equal(5);
      });

      it('writes a boolean', () => {
        const matrix = create('feConvolveMatrix');
        matrix.preserveAlpha.baseVal = true;
        expect(matrix.getAttribute('preserveAlpha')).to.equal('true');
      });
    });

    it('writes a keyword, and refuses a constant that has none', () => {
      const gradient = create('linearGradient');
      gradient.spreadMethod.baseVal = 3;
      expectError(() => (gradient.spreadMethod.baseVal = 0), 'TypeError');
      expect(gradient.getAttribute('spreadMethod')).to.equal('repeat');
    });

    it('writes className.baseVal', () => {
      const g = create('g', { class: 'a' });
      g.className.baseVal += ' b';
      expect(g.getAttribute('class')).to.equal('a b');
    });

    it('falls back on xlink:href, and writes there', () => {
      const use = create('use');
      use.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', '#a');
      use.href.baseVal += 'b';
      expect([use.getAttribute('xlink:href'), use.getAttribute('href')]).to.eql(['#ab', null]);
    });

    it("sets a marker's orient", () => {
      const marker = create('marker', { orient: '5' });
      marker.setOrientToAuto();
      expect(marker.getAttribute('orient')).to.equal('auto');
      const angle = create('svg').createSVGAngle();
      angle.valueAsString = '2rad';
      marker.setOrientToAngle(angle);
      expect([marker.getAttribute('orient'), marker.orientType.baseVal]).to.eql(['2rad', 2]);
    });

    it('never writes on reading', () => {
      const svg = create('svg', { viewBox: '0,0,  1' });
      expectNear([svg.viewBox.baseVal, svg.preserveAspectRatio.baseVal.align], [0, 0, 0, 0, 6]);
      expect([svg.getAttribute('viewBox'), svg.attributes.length]).to.eql(['0,0,  1', 1]);
    });

    it('reflects viewBox both ways', () => {
      const svg = create('svg', { viewBox: '0,0,10,20' });
      const held = svg.viewBox.baseVal;
      held.width = 30;
      expect(svg.getAttribute('viewBox')).to.equal('0 0 30 20');
      svg.setAttribute('viewBox', '1 2 3 4');
      expectNear(held, [1, 2, 3, 4]);
      expectError(() => (svg.viewBox.animVal.x = 0), 'NoModificationAllowedError');
    });

    it('reflects preserveAspectRatio both ways', () => {
      const svg = create('svg', { preserveAspectRatio: 'xMaxYMin slice' });
      const held = svg.preserveAspectRatio.baseVal;
      expect([held.align, held.meetOrSlice]).to.eql([4, 2]);
      held.align = 2;
      expect(svg.getAttribute('preserveAspectRatio')).to.equal('xMinYMin slice');
    });

    it('takes defer in preserveAspectRatio, and keeps it', () => {
      const image = create('image', { preserveAspectRatio: 'defer xMinYMax' });
      image.preserveAspectRatio.baseVal.meetOrSlice = 2;
      expect(image.getAttribute('preserveAspectRatio')).to.equal('defer xMinYMax slice');
    });

    it('refuses an unknown alignment with a TypeError', () => {
      expectError(() => (create('svg').preserveAspectRatio.baseVal.align = 11), 'TypeError');
    });
  });
