import { expect } from 'chai';
import { each, expectNear } from './page.js';

export default ({ $, create, draw }) =>
  describe('layout: boxes', () => {
    const RECT = '<rect x="1" y="2" width="10" height="20"/>';
    const expectBox = (markup, box, options) => expectNear(draw(markup).getBBox(options), box);
    const group = (markup) => `<g id="e">${RECT}${markup}</g>`;

    each(
      [
        [
          'of a rect leaves out its transform and stroke',
          '<rect id="e" width="25%" height="1in" transform="scale(2)" stroke="red"/>',
          [0, 0, 100, 96],
        ],
        ['of an ellipse with one radius', '<ellipse id="e" cx="5" cy="6" rx="3"/>', [2, 3, 6, 6]],
        ['of an empty rect keeps its place', '<rect id="e" x="5" y="6" width="-4" height="9"/>', [5, 6, 0, 9]],
        ['of a line', '<line id="e" x1="9" y1="1" x2="2" y2="1"/>', [2, 1, 7, 0]],
        ['of a polygon', '<polygon id="e" points="0,5 9,-1 4,4"/>', [0, -1, 9, 6]],
        ['of a cubic is tight', '<path id="e" d="M0 0C0 40 40 40 40 0"/>', [0, 0, 40, 30]],
        ['of a smooth quadratic is tight', '<path id="e" d="M0 0Q10 20 20 0T40 0"/>', [0, -10, 40, 20]],
        ['of an arc with packed flags and small radii', '<path id="e" d="M0 0a1 1 0 0140 0"/>', [0, -20, 40, 20]],
        ['of a path stops at an error', '<path id="e" d="M1 1L5 5L9 NaN"/>', [1, 1, 4, 4]],
        ['of a path leaves out a last move', '<path id="e" d="M1 1h2M50 60"/>', [1, 1, 2, 0]],
        ['of an image', '<image id="e" x="3" y="4" width="5" height="6"/>', [3, 4, 5, 6]],
        [
          'of a group joins transformed boxes',
          group('<circle r="10" transform="rotate(45)"/>'),
          [-14.142, -14.142, 28.284, 36.142],
        ],
        ['of a group leaves out what is empty', group('<g></g><rect x="90"/><path/><text></text>'), [1, 2, 10, 20]],
        [
          'of a group leaves out what is not displayed',
          group('<g display="none"><circle r="90"/></g><defs><circle r="90"/></defs>'),
          [1, 2, 10, 20],
        ],
        ['of a group holds what is invisible', group('<circle r="30" visibility="hidden"/>'), [-30, -30, 60, 60]],
        [
          'of a group holds a nested svg by its content',
          `<g id="e"><svg x="5" width="20" height="20" viewBox="0 0 10 10">${RECT}</svg></g>`,
          [7, 4, 20, 40],
        ],
        [
          'of a switch is that of its first child that passes',
          `<switch id="e"><circle r="9" systemLanguage="xx"/>${RECT}<circle r="90"/></switch>`,
          [1, 2, 10, 20],
        ],
        ['in defs is still known', '<defs><circle id="e" r="2"/></defs>', [-2, -2, 4, 4]],
        ['of what is not displayed is empty', '<circle id="e" r="2" display="none"/>', [0, 0, 0, 0]],
        [
          'of a use is moved, and inherits',
          '<defs><rect id="r" width="2em" height="1"/></defs><use id="e" href="#r" x="3" font-size="10"/>',
          [3, 0, 20, 1],
        ],
        [
          'of a use sizes a symbol',
          `<symbol id="s" viewBox="0 0 20 40">${RECT}</symbol><use id="e" href="#s" width="10" height="20"/>`,
          [0.5, 1, 5, 10],
        ],
        [
          'gains nothing by a dangling or circular use',
          group('<use href="#none" x="90"/><use href="#e" x="90"/>'),
          [1, 2, 10, 20],
        ],
      ],
      expectBox,
    );

    it('of what is detached is empty', () => expectNear(create('circle', { r: 5 }).getBBox(), [0, 0, 0, 0]));

    it('follows an edit through the DOM with all its digits', () => {
      const rect = draw('<rect id="e" height="1"/>');
      rect.width.baseVal.value = 123456.75;
      expect(rect.getBBox().width).to.equal(123456.75);
    });

    describe('options', () => {
      const stroked = (d, attributes = '') => `<path id="e" d="${d}" stroke="red" stroke-width="2" ${attributes}/>`;
      const MARKER =
        '<marker id="m" markerWidth="4" markerHeight="4" refX="1" orient="auto"><rect width="9" height="3"/></marker>';
      const marked = MARKER + stroked('M0 0v10', 'marker-end="url(#m)"');
      each(
        [
          ['stroke with butt caps', stroked('M0 0h10'), [0, -1, 10, 2], { stroke: true }],
          ['stroke with square caps', stroked('M0 0h10', 'stroke-linecap="square"'), [-1, -1, 12, 2], { stroke: true }],
          ['stroke with a miter', stroked('M0 0l10 10l10-10'), [-0.707, -0.707, 21.414, 12.121], { stroke: true }],
          [
            'stroke with a round join',
            stroked('M0 0l10 10l10-10', 'stroke-linejoin="round"'),
            [-0.707, -0.707, 21.414, 11.707],
            { stroke: true },
          ],
          [
            'stroke around a circle',
            '<circle id="e" r="5" stroke="red" stroke-width="2"/>',
            [-6, -6, 12, 12],
            { stroke: true },
          ],
          ['markers, turned and scaled', marked, [-6, 0, 6, 26], { markers: true }],
          ['markers, clipped to their viewport', marked, [-6, 0, 6, 16], { markers: true, clipped: true }],
          [
            'clipped by a path',
            `<clipPath id="c"><circle r="5"/></clipPath><g id="e" clip-path="url(#c)">${RECT}</g>`,
            [1, 2, 4, 3],
            { clipped: true },
          ],
          [
            'clipped in units of the box',
            `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height=".25"/></clipPath><g id="e" clip-path="url(#c)">${RECT}</g>`,
            [1, 2, 5, 5],
            { clipped: true },
          ],
        ],
        expectBox,
      );
    });

    it('finds what an area touches and what it encloses', () => {
      draw(`<g><rect id="in" x="5" y="5" width="5" height="5"/></g><rect id="across" x="25" width="10" height="10"/>
        <circle id="corner" cx="39" cy="39" r="10"/><rect id="inert" width="5" height="5" pointer-events="none"/>`);
      const svg = $('svg');
      const area = svg.createSVGRect();
      area.width = area.height = 30;
      const ids = (list) => Array.prototype.map.call(list, (element) => element.id);
      expect([ids(svg.getIntersectionList(area, null)), ids(svg.getEnclosureList(area, null))]).to.eql([
        ['in', 'across'],
        ['in'],
      ]);
      expect([svg.checkIntersection($('across'), area), svg.checkEnclosure($('across'), area)]).to.eql([true, false]);
    });
  });
