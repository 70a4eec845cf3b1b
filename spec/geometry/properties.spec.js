import { expect } from 'chai';
import fc from 'fast-check';
import { fromComponents, IDENTITY, invert, multiply, transformPoint } from '../../lib/geometry/matrix.js';
import { IDENTITY_3D, invert3d, multiply3d } from '../../lib/geometry/matrix3d.js';
import { PathMeasure } from '../../lib/geometry/measure.js';
import { boundsOfCommands, buildPath } from '../../lib/geometry/path.js';
import { Bounds } from '../../lib/geometry/rect.js';
import { pathDataSyntax } from '../../lib/syntax/path-data.js';
import { each, expectNear, numbersOf } from '../dom/page.js';

const check = (arbitraries, test, numRuns = 300) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void test(...values)),
    { seed: 1, numRuns },
  );

const numbers = (count) => fc.array(fc.integer({ min: -100, max: 100 }), { minLength: count, maxLength: count });
const matrix = numbers(6).map(fromComponents);
const measure = (d) => new PathMeasure(buildPath(pathDataSyntax.parse(d)));

describe('matrices', () => {
  it('multiply associatively', () =>
    check([matrix, matrix, matrix], (a, b, c) =>
      expectNear(multiply(multiply(a, b), c), numbersOf(multiply(a, multiply(b, c))), 0),
    ));

  it('apply the right-hand one first', () =>
    check([matrix, matrix, numbers(2)], (a, b, [x, y]) => {
      expectNear(
        transformPoint(multiply(a, b), { x, y }),
        numbersOf(transformPoint(a, transformPoint(b, { x, y }))),
        0,
      );
    }));

  it('cancel with their inverses, and have none only when singular', () =>
    check([matrix], (m) => {
      if (m.a * m.d === m.b * m.c) expect(invert(m)).to.equal(null);
      else expectNear(multiply(m, invert(m)), numbersOf(IDENTITY), 1e-8);
    }));

  it('cancel with their inverses in three dimensions', () =>
    check([numbers(16)], (m) => {
      fc.pre(!!invert3d(m));
      expectNear(multiply3d(m, invert3d(m)), IDENTITY_3D, 1e-6);
    }));
});

describe('curves', () => {
  describe('have the length of the closed form', () => {
    each(
      [
        ['a parabola', 'M0 0Q.5 0 1 1', Math.sqrt(5) / 2 + Math.asinh(2) / 4],
        ['a cubic with a cusp', 'M0 0C1 1 0 1 1 0', 2 * Math.SQRT2 - 1],
        ['a quadratic that turns back on itself', 'M0 0Q2 0 0 0', 2],
        ['a cubic whose controls are its ends', 'M0 0C0 0 3 4 3 4', 5],
        ['a large arc', 'M1 0A1 1 0 1 1 0-1', 1.5 * Math.PI],
        ['half an ellipse', 'M2 0A2 1 0 0 1-2 0', 4.844224110273838],
        ['a nearly straight arc', 'M0 0A1e20 1e20 0 0 1 1 0', 1],
        ['a curve of no length', 'M1 1C1 1 1 1 1 1A5 5 0 0 0 1 1', 0],
      ],
      (d, length) => expect(measure(d).length).to.be.closeTo(length, 1e-9),
    );
  });

  const cubic = numbers(8).map(([x, y, ...rest]) => `M${x} ${y}C${rest}`);
  const arc = numbers(7).map(
    ([rx, ry, angle, large, sweep, x, y]) => `M0 0A${rx} ${ry} ${angle} ${large & 1} ${sweep & 1} ${x} ${y}`,
  );

  /** A polyline through many points of the curve, which knows nothing of quadrature or of roots. */
  function sample(d) {
    const [segment] = buildPath(pathDataSyntax.parse(d))[0].segments;
    const points = Array.from({ length: 20_001 }, (_, i) => segment.pointAt(i / 20_000));
    const distances = [0];
    for (let i = 1; i < points.length; i++) {
      distances.push(distances[i - 1] + Math.hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y));
    }
    return { segment, points, distances };
  }

  it('agree with a fine polyline on their ends, bounds, length and points', () =>
    check(
      [fc.oneof(cubic, arc)],
      (d) => {
        const { segment, points, distances } = sample(d);
        const tolerance = 1e-6 * distances.at(-1) + 1e-9;
        const bounds = new Bounds();
        for (const point of points) bounds.addPoint(point);
        expectNear(points.at(-1), numbersOf(segment.to), tolerance);
        expectNear(boundsOfCommands(pathDataSyntax.parse(d)), numbersOf(bounds.toRect()), tolerance);
        expectNear(
          [measure(d).length, measure(d).placeAt(distances[7000]).point],
          [distances.at(-1), ...numbersOf(points[7000])],
          tolerance,
        );
      },
      150,
    ));
});
