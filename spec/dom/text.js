import { expect } from 'chai';
import { each, expectError, expectNear } from './page.js';

export default ({ window, $, create, draw }) =>
  describe('layout: text', () => {
    const CLOSE = 0.1;
    const TRACK = '<path id="track" d="M10 50h100v100"/>';
    const text = (content, attributes = '') =>
      draw(`${TRACK}<g font-size="20"><text id="e" ${attributes}>${content}</text></g>`);

    describe('has the length', () => {
      each(
        [
          ['of Arial', 'Hamburg', '', 82.27],
          ['of Times New Roman, bold and italic', 'Hamburg', 'style="font: italic bold 20px \'Times New Roman\'"', 80],
          ['of Courier New', 'Hamburg', 'font-family="Courier New"', 84.02],
          ['of the next family after an unknown one', 'Hamburg', 'font-family="Nope, Arial"', 82.27],
          ['of Greek and Cyrillic', 'Ωμέγα Привет', '', 129.2],
          ['of a kerned pair, across spans too', 'A<tspan fill="red">V</tspan>', '', 25.2],
          ['with letter and word spacing', 'A V', 'letter-spacing="5" word-spacing="3"', 49.14],
          ['of its capitals', 'ab', 'style="text-transform: uppercase"', 26.69],
          ['of no kerning across spans once it is scaled', 'A<tspan>V</tspan>', 'transform="scale(2)"', 26.69],
          ['of no kerning where that is switched off', 'AV', 'style="font-feature-settings: \'kern\' off"', 26.69],
          [
            'of capitals at the starts of words, and not of spans',
            'x<tspan>x</tspan>',
            'style="text-transform: capitalize"',
            23.34,
          ],
          ['of the regular face up to the middle between weights', 'i', 'font-weight="530"', 4.45],
          ['of small capitals', 'Abß', 'font-variant="small-caps"', 41.36],
          ['of small capitals from the shorthand', 'Ab', 'style="font: small-caps 20px Arial"', 22.69],
          ['of all small capitals', 'Ab', 'style="font-variant-caps: all-small-caps"', 18.69],
          ['that font-size-adjust gives', 'xx', 'style="font-size-adjust: cap-height 1.376"', 40],
          ['of a space for a line separator', 'x\u2028x', '', 25.56],
          ['of nothing more for a combining mark', 'e\u0301', '', 11.13],
          [
            'of nothing more for a title or a hidden span',
            'a<title>bb</title><tspan display="none">cc</tspan>',
            '',
            11.13,
          ],
        ],
        (content, attributes, length) => expectNear(text(content, attributes).getComputedTextLength(), length, CLOSE),
      );
    });

    it('collapses white space, unless it is preserved', () => {
      expect(text('\n a \n <tspan> b</tspan> ').getNumberOfChars()).to.equal(3);
      expect(text(' a  b ', 'xml:space="preserve"').getNumberOfChars()).to.equal(6);
    });

    describe('has a box', () => {
      each(
        [
          ['from its ascent and descent', 'x', 'x="5" y="30"', [5, 12, 10, 22]],
          ['anchored in the middle', 'x', 'text-anchor="middle"', [-5, -18, 10, 22]],
          ['anchored for each chunk', 'x<tspan x="0" dy="1em">xx</tspan>', 'text-anchor="end"', [-20, -18, 20, 42]],
          ['on the central baseline', 'x', 'dominant-baseline="central"', [0, -11, 10, 22]],
          ['on the hanging baseline', 'x', 'alignment-baseline="hanging"', [0, -3.6, 10, 22]],
          ['with a superscript', 'x<tspan baseline-shift="super">x</tspan>', '', [0, -29, 20, 33]],
          ['with rotated glyphs', 'x', 'rotate="90"', [-4, 0, 22, 10]],
          ['spread by textLength', 'xxx', 'textLength="100"', [0, -18, 100, 22]],
          ['along a path', '<textPath href="#track" startOffset="60%">x</textPath>', '', [106, 70, 22, 10]],
          [
            'with a glyph that is off its path at the origin',
            '<textPath href="#track" startOffset="198">x</textPath>',
            '',
            [-5, -18, 10, 22],
          ],
          ['with descenders to the nearest pixel', 'y', 'font-size="16"', [0, -14, 8, 17]],
          ['in pixels of the screen', 'xx', 'transform="scale(.25)"', [0, -20, 22, 24]],
          [
            'in user units with geometricPrecision',
            'xx',
            'transform="scale(.25)" text-rendering="geometricPrecision"',
            [0, -17, 20, 22],
          ],
          ['down the page', 'xx', 'writing-mode="tb"', [-11, 0, 22, 20]],
          ['that is empty with no characters', ' ', 'x="5"', [0, 0, 0, 0]],
        ],
        (content, attributes, box) => expectNear(text(content, attributes).getBBox(), box, CLOSE),
      );

      it('that the transform of a pattern does not round', () => {
        const label = draw(
          '<pattern patternTransform="scale(.25)"><text id="e" font-size="20">xx</text></pattern>',
          '',
          'viewBox="0 0 400 200" width="400"',
        );
        expectNear(label.getBBox(), [0, -18, 20, 22], CLOSE);
      });

      it('by an ascent that is rounded from the size in hundredths', () => {
        const box = draw('<text id="e" font-family="Arial" font-size="11.6">x</text>').getBBox();
        expectNear([box.y, box.height], [-11, 13], CLOSE);
      });

      it('at its origin, if it has only an empty span', () => {
        draw(
          '<rect x="50" y="50" width="9" height="9"/><text id="e" x="30" transform="translate(7 8)"><tspan></tspan></text>',
        );
        expectNear([$('svg').getBBox(), $('e').getBoundingClientRect()], [7, 8, 52, 51, 7, 8, 0, 0]);
      });

      it('that is lost in two groups, if it is only a point at the origin', () => {
        const empty = '<g><text><tspan></tspan></text></g>';
        const rect = '<rect x="50" y="50" width="9" height="9"/>';
        draw(`<g id="e">${empty}${rect}</g><g id="lost"><g>${empty}</g>${rect}</g>`);
        expectNear([$('e').getBBox(), $('lost').getBBox()], [0, 0, 59, 59, 50, 50, 9, 9]);
      });

      it("for a span, and in its ancestors'", () => {
        text('x<tspan id="span" dx="5">x</tspan>');
        expectNear([$('span').getBBox(), $('svg').getBBox()], [15, -18, 10, 22, 0, -18, 110, 168], CLOSE);
      });
    });

    it('places each character by the lists', () => {
      const label = text('xxx', 'x="10 30" dy="0 5" rotate="0 90"');
      expectNear(
        [label.getStartPositionOfChar(1), label.getEndPositionOfChar(1), label.getRotationOfChar(2)],
        [30, 5, 30, 15, 90],
        CLOSE,
      );
      expectNear([label.getExtentOfChar(0), label.getSubStringLength(1, 99)], [10, -18, 10, 22, 20], CLOSE);
      expect([label.getCharNumAtPosition({ x: 12, y: -3 }), label.getCharNumAtPosition({ x: 99, y: 0 })]).to.eql([
        0, -1,
      ]);
    });

    it('gives each part of a typographic character the whole of it', () => {
      expectNear(text('xe\u0301').getExtentOfChar(2), [10, -18, 11.13, 22], CLOSE);
    });

    it('stretches glyphs to a textLength', () => {
      expectNear(
        text('xx', 'textLength="100" lengthAdjust="spacingAndGlyphs"').getExtentOfChar(1),
        [50, -18, 50, 22],
        CLOSE,
      );
    });

    it('has its own length as the initial textLength', () => expectNear(text('xx').textLength.baseVal, 20, CLOSE));

    it('follows a change to its text or its font', () => {
      const label = text('x');
      const lengths = [label.getComputedTextLength()];
      label.firstChild.data = 'xx';
      lengths.push(label.getComputedTextLength());
      label.parentNode.setAttribute('font-size', '40');
      expectNear([...lengths, label.getComputedTextLength()], [10, 20, 40], CLOSE);
    });

    it('refuses a character past the end, and has none when detached', () => {
      expectError(() => text('x').getStartPositionOfChar(1), 'IndexSizeError');
      expectError(() => text('').getSubStringLength(0, 0), 'IndexSizeError');
      const detached = create('text');
      detached.textContent = 'x';
      expect(detached.getNumberOfChars()).to.equal(0);
    });

    it('selects a substring', () => {
      text('ab<tspan>cd</tspan>').selectSubString(1, 2);
      expect(String(window.getSelection())).to.equal('bc');
    });
  });
