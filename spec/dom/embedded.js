import { expect } from 'chai';
import { IMAGES, loaded, squareFontSource, svgImage } from './files.js';
import { each, expectNear } from './page.js';

export default ({ $, draw }) => {
  describe('layout: an image in a data: URL', () => {
    const expectSize = (url, attributes, size) =>
      loaded(draw(`<image id="e" href="${url}" ${attributes}/>`)).then((image) =>
        expectNear(image.getBBox(), [0, 0, ...size]),
      );

    describe('has the size of', () => {
      each(
        Object.keys(IMAGES).map((title) => [title, IMAGES[title]]),
        (url) => expectSize(url, '', [6, 4]),
      );
    });

    const PNG = IMAGES['a PNG'];
    each(
      [
        ['takes its height from its width', PNG, 'width="60"', [60, 40]],
        ['takes its width from its height', PNG, 'height="10%"', [30, 20]],
        ['is auto only by CSS', PNG, 'width="auto" height="9" style="height: auto"', [0, 0]],
        ['is known by its bytes, whatever its type', PNG.replace('image/png', 'text/plain'), '', [6, 4]],
        ['may be written over several lines', PNG.replace(/,(.{9})/, ',$1\n '), '', [6, 4]],
        ['has no size when it is damaged', PNG.slice(0, 54), 'width="60"', [60, 0]],
        ['of SVG has its own lengths', svgImage('width="1in" height="2em"'), '', [96, 32]],
        ['of SVG has the ratio of its viewBox', svgImage('height="40" viewBox="0 0 4 1"'), '', [160, 40]],
        ['of SVG with only a ratio fits the default size', svgImage('viewBox="0 0 9 9"'), '', [150, 150]],
        ['of SVG with no ratio has the default side', svgImage('width="40"'), '', [40, 150]],
        [
          'of SVG is read past its prolog',
          svgImage('width="&w;" height="8"', '<?xml version="1.0"?><!-- <svg> --><!DOCTYPE svg [<!ENTITY w "9">]>'),
          '',
          [9, 8],
        ],
        ['of SVG needs its namespace', 'data:image/svg+xml,%3Csvg width=%225%22 height=%225%22/%3E', '', [0, 0]],
      ],
      expectSize,
    );

    it('follows a change of its URL', () => {
      const image = draw(`<image id="e" href="${PNG}"/>`);
      image.getBBox();
      image.setAttribute('href', svgImage('width="3" height="2"'));
      return loaded(image).then(() => expectNear(image.getBBox(), [0, 0, 3, 2]));
    });
  });

  describe('layout: a font in @font-face', () => {
    const face = (advance, descriptors = '', src = squareFontSource(advance)) =>
      `@font-face { font-family: "Squares"; src: ${src}; ${descriptors} }`;
    const label = (css, attributes = '') =>
      loaded(draw(`<text id="e" font-family="squares, Arial" font-size="20" ${attributes}>xyz</text>`, css));

    each(
      [
        ['gives text its metrics', () => face(1000), '', [0, -16, 60, 20]],
        ['serves only its unicode-range', () => face(1000, 'unicode-range: U+20-78'), '', [0, -16, 40, 20]],
        [
          'gives the line no metrics if its range has no space',
          () => face(1000, 'unicode-range: U+78'),
          '',
          [0, -18, 40, 22],
        ],
        [
          'is tried before those declared earlier',
          () => face(1000) + face(2000, 'unicode-range: U+7?'),
          '',
          [0, -16, 120, 20],
        ],
        [
          'is chosen by weight',
          () => face(1000, 'font-weight: 600 900') + face(2000),
          'font-weight="bold"',
          [0, -16, 60, 20],
        ],
        [
          'is chosen by style',
          () => face(1000, 'font-style: italic') + face(2000),
          'font-style="italic"',
          [0, -16, 60, 20],
        ],
        [
          'is chosen by width',
          () => face(1000, 'font-stretch: 75%') + face(2000),
          'font-stretch="condensed"',
          [0, -16, 60, 20],
        ],
        ['is scaled by size-adjust', () => face(1000, 'size-adjust: 50%'), '', [0, -8, 30, 10]],
        ['takes overrides', () => face(1000, 'ascent-override: 150%; descent-override: 50%'), '', [0, -30, 60, 40]],
        [
          'comes from the first source that can be read',
          () => face(0, '', `url(data:,no), ${squareFontSource(1000)}`),
          '',
          [0, -16, 60, 20],
        ],
        [
          'falls back when it is damaged',
          () => face(0, '', 'url(data:font/woff2;base64,d09GMgAB)'),
          '',
          [0, -18, 30, 22],
        ],
        ['does not apply in a query that fails', () => `@media print { ${face(1000)} }`, '', [0, -18, 30, 22]],
      ],
      (css, attributes, box) => label(css(), attributes).then((text) => expectNear(text.getBBox(), box, 0.05)),
    );

    it('goes with its style sheet', () =>
      label(face(1000)).then((text) => {
        const before = text.getComputedTextLength();
        $('svg').removeChild($('style'));
        expect([before, text.getComputedTextLength()]).to.eql([60, 30]);
      }));
  });
};
