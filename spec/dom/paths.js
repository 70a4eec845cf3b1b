import { expect } from 'chai';
import { each, expectError, expectNear } from './page.js';

export default ({ window, create, draw, point }) => {
  describe('shapes', () => {
    describe('have a length, and a point a quarter along', () => {
      each(
        [
          ['rect', '<rect id="e" x="1" width="30" height="10"/>', 80, [21, 0]],
          ['rounded rect', '<rect id="e" width="300" height="200" rx="100"/>', 828.319, [287.76, 52.057]],
          ['circle', '<circle id="e" cx="5" r="100"/>', 628.319, [5, 100]],
          ['ellipse', '<ellipse id="e" rx="200" ry="100"/>', 968.845, [0, 100]],
          ['line', '<line id="e" x2="12" y2="16"/>', 20, [3, 4]],
          ['polyline', '<polyline id="e" points="0,0 3,0 3,5"/>', 8, [2, 0]],
          ['polygon', '<polygon id="e" points="0,0 4,0 4,3"/>', 12, [3, 0]],
          ['path, whose moves add nothing', '<path id="e" d="M0 0h1M9 9h7"/>', 8, [10, 9]],
        ],
        (markup, length, quarter) => {
          const shape = draw(markup);
          // Browsers flatten curves to measure them.
          expectNear([shape.getTotalLength(), shape.getPointAtLength(length / 4)], [length, ...quarter], length / 500);
        },
      );
    });

    it('measure a small circle exactly', () =>
      expectNear(draw('<circle id="e" r="1.5"/>').getTotalLength(), 9.424778, 1e-6));

    it('clamp a distance, and give an SVGPoint', () => {
      const line = draw('<line id="e" x2="10"/>');
      expectNear([line.getPointAtLength(-1), line.getPointAtLength(99)], [0, 0, 10, 0]);
      expect(line.getPointAtLength(1) instanceof window.SVGPoint).to.equal(true);
    });

    it('have no point on an empty path', () =>
      expectError(() => draw('<polygon id="e"/>').getPointAtLength(0), 'InvalidStateError'));

    function expectHits(method, markup, inside, outside) {
      const shape = draw(markup);
      const test = ([x, y]) => shape[method](point(x, y));
      expect([inside.map(test), outside.map(test)]).to.eql([inside.map(() => true), outside.map(() => false)]);
    }

    describe('isPointInFill', () => {
      const nested = (rule) => `<path id="e" d="M0 0h30v30h-30zM10 10h10v10h-10z" fill-rule="${rule}"/>`;
      each(
        [
          [
            'by nonzero',
            nested('nonzero'),
            [
              [5, 5],
              [15, 15],
            ],
            [[35, 5]],
          ],
          ['by evenodd', nested('evenodd'), [[5, 5]], [[15, 15]]],
          [
            'with the edge',
            '<rect id="e" width="10" height="10"/>',
            [
              [0, 0],
              [10, 5],
            ],
            [[10.01, 5]],
          ],
          [
            'on a curve',
            '<circle id="e" r="10"/>',
            [
              [7, 7],
              [0, 0],
            ],
            [[7.1, 7.1]],
          ],
          ['closing what is open', '<polyline id="e" points="0,0 10,0 10,10"/>', [[8, 2]], [[2, 8]]],
        ],
        (...row) => expectHits('isPointInFill', ...row),
      );
    });

    describe('isPointInStroke', () => {
      const line = (attributes) => `<line id="e" x2="100" stroke="red" stroke-width="10" ${attributes}/>`;
      const corner = (attributes) =>
        `<polyline id="e" points="0,0 50,0 50,50" stroke="red" stroke-width="10" ${attributes}/>`;
      each(
        [
          [
            'with butt caps',
            line(''),
            [[50, 4.9]],
            [
              [50, 5.1],
              [-1, 0],
            ],
          ],
          ['with round caps', line('stroke-linecap="round"'), [[-3, 3]], [[-4, 4]]],
          ['with square caps', line('stroke-linecap="square"'), [[-4, 4]], [[-6, 0]]],
          ['with a miter', corner(''), [[54.5, -4.5]], [[56, 0]]],
          ['with a miter over its limit', corner('stroke-miterlimit="1.2"'), [[52, -2]], [[53, -3]]],
          ['with a round join', corner('stroke-linejoin="round"'), [[53, -3]], [[54, -4]]],
          [
            'with dashes and an offset',
            line('stroke-dasharray="20 10" stroke-dashoffset="5"'),
            [
              [14, 0],
              [26, 0],
            ],
            [[16, 0]],
          ],
          [
            'with caps on dashes',
            line('stroke-dasharray="10 30" stroke-linecap="round"'),
            [
              [14, 0],
              [36, 0],
            ],
            [
              [16, 0],
              [14, 4],
            ],
          ],
          ['with dashes by pathLength', line('stroke-dasharray="1" pathLength="4"'), [[20, 0]], [[30, 0]]],
          [
            'on a curve',
            '<circle id="e" r="50" stroke="red" stroke-width="10"/>',
            [[38, 38]],
            [
              [30, 30],
              [40, 40],
            ],
          ],
          [
            'on a subpath of no length',
            '<path id="e" d="M9 9z" stroke="red" stroke-width="10" stroke-linecap="round"/>',
            [[12, 12]],
            [[13, 13]],
          ],
        ],
        (...row) => expectHits('isPointInStroke', ...row),
      );
    });
  });

  describe('layout: path data', () => {
    const spell = (segments) =>
      segments.map(({ type, values }) => type + values.map((n) => +n.toFixed(3)).join()).join(' ');

    it('is read as written, up to an error', () => {
      expect(spell(create('path', { d: 'm1 1 2 2h.5.5zx' }).getPathData())).to.equal('m1,1 l2,2 h0.5 h0.5 Z');
    });

    it('is normalized to absolute moves, lines and cubics', () => {
      const path = create('path', { d: 'm1 1v2q3 0 3 3a1 1 0 0 1 1 1z' });
      expect(spell(path.getPathData({ normalize: true }))).to.equal('M1,1 L1,3 C3,3,4,4,4,6 C4.552,6,5,6.448,5,7 Z');
    });

    it('is written up to the first bad segment', () => {
      const path = create('path');
      path.setPathData([
        { type: 'M', values: [1, 2] },
        { type: 'h', values: [3] },
        { type: 'L', values: [4] },
      ]);
      expect(path.getAttribute('d')).to.equal('M 1 2 h 3');
    });
  });
};
