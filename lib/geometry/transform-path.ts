import { transformPoint, type Matrix } from './matrix.js';
import type { Path } from './path.js';
import type { Point } from './point.js';
import { Arc, Cubic, Line, type Segment } from './segments.js';

/** Exact: lines, cubics and elliptical arcs each stay what they are under an affine map. */
export function transformPath(matrix: Matrix, path: Path): Path {
  const map = (point: Point): Point => transformPoint(matrix, point);
  const turn = (vector: Point): Point => transformPoint({ ...matrix, e: 0, f: 0 }, vector);
  function mapSegment(segment: Segment): Segment {
    const from = map(segment.from);
    const to = map(segment.to);
    if (segment instanceof Cubic) return new Cubic(from, map(segment.first), map(segment.second), to);
    if (segment instanceof Arc) {
      return new Arc(from, to, turn(segment.u), turn(segment.v), segment.start, segment.sweep);
    }
    return new Line(from, to);
  }
  return path.map(({ start, segments, closed }) => ({ start: map(start), segments: segments.map(mapSegment), closed }));
}
