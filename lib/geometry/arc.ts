// https://svgwg.org/svg2-draft/implnote.html#ArcImplementationNotes
import { norm, toRadians, type Point } from './point.js';
import { Arc, Cubic, Line, type Segment } from './segments.js';

/** `values` are those of the arc command. An arc that ends where it starts, or has a radius of zero, is a line. */
export function arcBetween(from: Point, to: Point, values: readonly number[]): Segment {
  const [radiusX, radiusY, rotation, largeArc, sweeps] = values;
  if (radiusX === 0 || radiusY === 0 || (from.x === to.x && from.y === to.y)) return new Line(from, to);
  const cos = Math.cos(toRadians(rotation));
  const sin = Math.sin(toRadians(rotation));
  // Half the chord, in the space where the ellipse is the unit circle.
  const x = (cos * (to.x - from.x) + sin * (to.y - from.y)) / 2 / Math.abs(radiusX);
  const y = (cos * (to.y - from.y) - sin * (to.x - from.x)) / 2 / Math.abs(radiusY);
  const halfChord = norm(x, y);
  const rx = Math.abs(radiusX) * Math.max(1, halfChord);
  const ry = Math.abs(radiusY) * Math.max(1, halfChord);
  const smallSweep = 2 * Math.asin(Math.min(1, halfChord));
  const sign = sweeps ? 1 : -1;
  const sweep = sign * (largeArc ? 2 * Math.PI - smallSweep : smallSweep);
  // Halfway along, the tangent is parallel to the chord.
  const middle = Math.atan2(-x * sign, y * sign);
  return new Arc(from, to, { x: rx * cos, y: rx * sin }, { x: -ry * sin, y: ry * cos }, middle - sweep / 2, sweep);
}

/** One cubic for each quarter turn or less. Only `getPathData` needs this: arcs are measured as arcs. */
export function approximateWithCubics(arc: Arc): Cubic[] {
  const count = Math.max(1, Math.ceil(Math.abs(arc.sweep) / (Math.PI / 2) - 1e-6));
  const reach = ((4 / 3) * Math.tan(arc.sweep / count / 4)) / arc.sweep;
  const along = (point: Point, t: number, scale: number): Point => {
    const { x, y } = arc.derivativeAt(t);
    return { x: point.x + x * scale, y: point.y + y * scale };
  };
  const cubics: Cubic[] = [];
  for (let i = 1, from = arc.from; i <= count; i++) {
    const to = i === count ? arc.to : arc.pointAt(i / count);
    cubics.push(new Cubic(from, along(from, (i - 1) / count, reach), along(to, i / count, -reach), to));
    from = to;
  }
  return cubics;
}
