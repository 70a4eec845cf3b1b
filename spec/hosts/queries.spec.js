import { expect } from 'chai';
import {
  canOverlay,
  getCoordinateReferenceSystem,
  getImageTransform,
  getIntrinsicSize,
  resolveUnits,
} from 'svg-dom-polyfill';
import { each, expectNear, SVG } from '../dom/page.js';
import { openPage } from '../open.js';

const { window, $, create, draw, html } = openPage();

const parseSvg = (attributes, content = '') =>
  new window.DOMParser().parseFromString(`<svg xmlns="${SVG}" ${attributes}>${content}</svg>`, 'image/svg+xml')
    .documentElement;

describe('getIntrinsicSize', () => {
  each(
    [
      ['takes the ratio from two lengths', 'width="2in" height="1in" viewBox="0 0 1 1"', [192, 96, 2]],
      ['finds no size in percentages', 'width="100%" height="50%" viewBox="0 0 200 100"', [null, null, 2]],
      ['takes the ratio from the viewBox with one length', 'width="2em" viewBox="0 0 5 5"', [32, null, 1]],
      ['finds nothing in a bare svg', '', [null, null, null]],
      ['finds no ratio in a side of zero', 'width="0" height="5"', [0, 5, null]],
    ],
    (attributes, [width, height, aspectRatio]) =>
      expect(getIntrinsicSize(parseSvg(attributes))).to.eql({ width, height, aspectRatio }),
  );

  it('wants an svg', () =>
    expect(() => getIntrinsicSize(create('g'))).to.throw(TypeError, 'parameter 1 is no <svg> element'));
});

describe('resolveUnits', () => {
  const resolve = (resource, target = '<rect id="t" x="10" y="20" width="100" height="50"/>') =>
    resolveUnits(draw(resource + target), $('t'));
  const BY_BOX = [100, 0, 0, 50, 10, 20];
  const IDENTITY = [1, 0, 0, 1, 0, 0];

  each(
    [
      ['a gradient goes by the box', '<linearGradient id="e"/>', BY_BOX, null],
      ['a clipPath goes by user space', '<clipPath id="e"/>', IDENTITY, null],
      [
        "a mask's region is a tenth wider",
        '<mask id="e" maskContentUnits="objectBoundingBox"/>',
        BY_BOX,
        [0, 15, 120, 60],
      ],
      [
        "a filter's region in user space is of the viewport",
        '<filter id="e" filterUnits="userSpaceOnUse" x="1in"/>',
        IDENTITY,
        [96, -20, 480, 240],
      ],
      [
        'a tile takes fractions and percentages',
        '<pattern id="e" x=".1" width="50%" height=".2"/>',
        IDENTITY,
        [20, 20, 50, 10],
      ],
      [
        'a template gives what is missing, and a circle of them ends',
        '<pattern id="e" href="#p" width="5"/><pattern id="p" href="#e" patternUnits="userSpaceOnUse" width="9" height="6"/>',
        IDENTITY,
        [0, 0, 5, 6],
      ],
    ],
    (resource, matrix, region) => {
      const units = resolve(resource);
      expectNear(units.matrix, matrix);
      if (region) expectNear(units.region, region);
      else expect(units.region).to.equal(null);
    },
  );

  it('gives null where box units meet a box with no height', () => {
    const line = '<line id="t" x2="9"/>';
    expect(resolve('<linearGradient id="e"/>', line)).to.equal(null);
    expect(resolve('<clipPath id="e"/>', line).matrix).to.be.instanceOf(window.SVGMatrix);
  });
});

describe('getImageTransform', () => {
  const FITTED = 'viewBox="0 0 10 10" preserveAspectRatio="xMaxYMin"';
  each(
    [
      ["goes by the image's own fit", { preserveAspectRatio: 'xMinYMin' }, FITTED, [5, 0, 0, 5, 1, 2]],
      ['defers to the content', { preserveAspectRatio: 'defer xMinYMin' }, FITTED, [5, 0, 0, 5, 51, 2]],
      [
        'ignores defer where the content has no fit',
        { preserveAspectRatio: 'defer none' },
        'viewBox="0 0 10 10"',
        [10, 0, 0, 5, 1, 2],
      ],
      ['takes the size of content with no viewBox', {}, 'width="25" height="25"', [2, 0, 0, 2, 26, 2]],
      ['takes a missing side from the ratio', { height: 'auto' }, 'viewBox="0 0 10 10"', [10, 0, 0, 10, 1, 2]],
    ],
    (attributes, content, matrix) => {
      const image = create('image', { x: 1, y: 2, width: 100, height: 50, ...attributes });
      expectNear(getImageTransform(image, parseSvg(content)), matrix);
    },
  );
});

describe('geographic metadata', () => {
  const NAMESPACES = `xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:crs="http://www.ogc.org/crs" xmlns:svg="${SVG}"`;
  const metadata = (attributes, content = '') =>
    `<metadata><rdf:RDF ${NAMESPACES}><rdf:Description>
      <crs:CoordinateReferenceSystem ${attributes}>${content}</crs:CoordinateReferenceSystem>
    </rdf:Description></rdf:RDF></metadata>`;
  const map = (...parts) => parseSvg('', metadata(...parts));
  const identifier = (code) =>
    `<crs:Identifier><crs:code> ${code} </crs:code><crs:codeSpace>EPSG</crs:codeSpace></crs:Identifier>`;
  const defined = (code) =>
    `<crs:NameSet><crs:name>Grid</crs:name></crs:NameSet>
    <crs:ProjectedCRS><crs:CoordinateReferenceSystem>${identifier(code)}</crs:CoordinateReferenceSystem></crs:ProjectedCRS>`;

  it('is read by its URI, with its transform', () => {
    const { transform, ...rest } = getCoordinateReferenceSystem(
      map('rdf:resource="urn:a" svg:transform="scale(1,-1)"'),
    );
    expect(rest).to.eql({ uri: 'urn:a', identifier: null, name: null });
    expectNear(transform, [1, 0, 0, -1, 0, 0]);
  });

  it('is read by its identifier, from HTML too', () => {
    for (const svg of [map('', identifier(27700)), html(`<svg id="e">${metadata('', identifier(27700))}</svg>`)]) {
      expect(getCoordinateReferenceSystem(svg).identifier).to.eql({ code: '27700', codeSpace: 'EPSG', edition: null });
    }
  });

  it('takes nothing from a system within the definition', () => {
    expect(getCoordinateReferenceSystem(map('', defined(1)))).to.include({ name: 'Grid', identifier: null });
  });

  it('is null where there is none', () => expect(getCoordinateReferenceSystem(parseSvg(''))).to.equal(null));

  each(
    [
      [
        'maps overlay with one system and equal transforms',
        map('svg:transform="scale(-1)"', identifier(1)),
        map('svg:transform="rotate(180)"', identifier(1)),
        true,
      ],
      ['maps overlay with the same definition', map('', defined(1)), map('svg:transform="none"', defined(1)), true],
      [
        'maps do not overlay with other transforms',
        map('svg:transform="scale(2)"', identifier(1)),
        map('', identifier(1)),
        false,
      ],
      ['maps do not overlay with other systems', map('', identifier(1)), map('', identifier(2)), false],
      ['maps do not overlay with the same name alone', map('', defined(1)), map('', defined(2)), false],
      ['maps do not overlay with no system', parseSvg(''), parseSvg(''), false],
    ],
    (a, b, expected) => expect(canOverlay(a, b)).to.equal(expected),
  );
});
