import { expect } from 'chai';
import { loaded, squareFontSource } from './files.js';
import { each, expectNear } from './page.js';

const CLOSE = 0.05;

const all = (label, read) => Array.from({ length: label.getNumberOfChars() }, (_, i) => label[read](i));

export default ({ $, draw }) => {
  describe('layout: the direction of text, in a font of its own,', () => {
    /** Each character is 10 wide, and has an ascent of 8 and a descent of 2. */
    const text = (content, attributes = '') =>
      loaded(
        draw(
          `<text id="e" x="100" y="50" font-family="Squares" font-size="10" ${attributes}>${content}</text>`,
          `@font-face { font-family: Squares; src: ${squareFontSource(1000)} }`,
        ),
      );
    const span = (direction, bidi, content) =>
      `<tspan direction="${direction}" unicode-bidi="${bidi}">${content}</tspan>`;
    const RTL = 'direction="rtl"';

    describe('orders', () => {
      each(
        [
          ['Hebrew from the right, among Latin', 'aאבb', '', [100, 120, 110, 130]],
          ['Latin from the left, among Hebrew', 'אabב', RTL, [90, 70, 80, 60]],
          ['a number in Hebrew from the left', 'א12', '', [120, 100, 110]],
          ['a final stop by the paragraph', 'ab.', RTL, [80, 90, 70]],
          ['a span by its direction only if it embeds', `a${span('rtl', 'normal', 'b.')}`, '', [100, 110, 120]],
          ['an embedding', `a${span('rtl', 'embed', 'b.')}`, '', [100, 120, 110]],
          ['an override', `a${span('rtl', 'bidi-override', 'bc')}`, '', [100, 120, 110]],
          ['an override of the whole text', 'abc', `${RTL} unicode-bidi="bidi-override"`, [90, 80, 70]],
          ['an isolate as one neutral', `a${span('rtl', 'isolate', 'א')}1`, '', [100, 110, 120]],
          ['an isolated override', `a${span('rtl', 'isolate-override', 'bc')}1`, '', [100, 120, 110, 130]],
          ['plain text by its first letter', 'א.', 'unicode-bidi="plaintext"', [110, 100]],
          ['each chunk by itself', 'אב<tspan x="200">גד</tspan>', '', [110, 100, 210, 200]],
          ['spaced characters as they are seen', 'אבג', 'textLength="50"', [140, 120, 100]],
        ],
        (content, attributes, lefts) =>
          text(content, attributes).then((label) =>
            expectNear(
              all(label, 'getExtentOfChar').map(({ x }) => x),
              lefts,
              CLOSE,
            ),
          ),
      );
    });

    describe('has a box', () => {
      each(
        [
          ['that ends at its position from the right', RTL, [80, 42, 20, 10]],
          ['that starts there with text-anchor: end', `${RTL} text-anchor="end"`, [100, 42, 20, 10]],
          ['on the central baseline of a vertical line', 'style="writing-mode: vertical-lr"', [95, 50, 10, 20]],
          ['anchored along that line', 'writing-mode="tb" text-anchor="middle"', [95, 40, 10, 20]],
          [
            'on the alphabetic baseline when sideways',
            'style="writing-mode: tb; text-orientation: sideways"',
            [98, 50, 10, 20],
          ],
          ['upwards with sideways-lr', 'style="writing-mode: sideways-lr"', [92, 30, 10, 20]],
          ['upwards from the right', `writing-mode="tb" ${RTL}`, [95, 30, 10, 20]],
        ],
        (attributes, box) => text('ab', attributes).then((label) => expectNear(label.getBBox(), box)),
      );
    });

    it('starts a right-to-left character at its right, and finds it there', () =>
      text('a<tspan id="span">אב</tspan>').then((label) => {
        expectNear([label.getStartPositionOfChar(1), label.getEndPositionOfChar(1)], [130, 50, 120, 50], CLOSE);
        expectNear([$('span').getBBox(), label.getSubStringLength(0, 2)], [110, 42, 20, 10, 20], CLOSE);
        const point = $('svg').createSVGPoint();
        [point.x, point.y] = [112, 45];
        expect([label.getCharNumAtPosition(point), $('span').getCharNumAtPosition(point)]).to.eql([2, 1]);
      }));
  });

  describe('layout: vertical text', () => {
    describe('turns Latin in a vertical line', () => {
      each(
        [
          ['on its side', 'writing-mode: vertical-rl', [90, 8.9]],
          ['the other way with sideways-lr', 'writing-mode: sideways-lr', [-90, 8.9]],
          [
            'not at all when upright, where it is a line high',
            'writing-mode: vertical-rl; text-orientation: upright',
            [0, 44],
          ],
        ],
        (style, expected) => {
          const label = draw(`<text id="e" font-size="20" style="${style}">ii</text>`);
          expectNear([label.getRotationOfChar(1), label.getComputedTextLength()], expected, CLOSE);
        },
      );
    });

    it('leaves an ideograph upright in a vertical line', () => {
      expect(all(draw('<text id="e" writing-mode="tb">a山</text>'), 'getRotationOfChar')).to.eql([90, 0]);
    });
  });
};
