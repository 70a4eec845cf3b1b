// The pieces of a path, each a function of t from 0 to 1.
import { norm, ORIGIN, type Point } from './point.js';
import { quadraticRootsInUnitInterval } from './roots.js';

export interface Segment {
  readonly from: Point;
  readonly to: Point;
  pointAt(t: number): Point;
  derivativeAt(t: number): Point;
  /** Where, between the ends and in order, the coordinate stops growing or shrinking. */
  extrema(axis: 'x' | 'y'): number[];
}

export class Line implements Segment {
  constructor(
    readonly from: Point,
    readonly to: Point,
  ) {}

  pointAt(t: number): Point {
    const { from, to } = this;
    return { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t };
  }

  derivativeAt(): Point {
    return { x: this.to.x - this.from.x, y: this.to.y - this.from.y };
  }

  extrema(): number[] {
    return [];
  }
}

export class Cubic implements Segment {
  constructor(
    readonly from: Point,
    readonly first: Point,
    readonly second: Point,
    readonly to: Point,
  ) {}

  /** A quadratic is exactly the cubic whose control points are two thirds of the way to its own. */
  static fromQuadratic(from: Point, control: Point, to: Point): Cubic {
    return new Cubic(from, new Line(from, control).pointAt(2 / 3), new Line(to, control).pointAt(2 / 3), to);
  }

  pointAt(t: number): Point {
    const s = 1 - t;
    return this.blend(3 * s * s * t, 3 * s * t * t, t * t * t, this.from);
  }

  derivativeAt(t: number): Point {
    const s = 1 - t;
    return this.blend(3 * s * s - 6 * s * t, 6 * s * t - 3 * t * t, 3 * t * t, ORIGIN);
  }

  extrema(axis: 'x' | 'y'): number[] {
    const p = this.first[axis] - this.from[axis];
    const q = this.second[axis] - this.first[axis];
    const r = this.to[axis] - this.second[axis];
    return quadraticRootsInUnitInterval(p - 2 * q + r, 2 * (q - p), p);
  }

  /** Weighs the points relative to the first, which keeps a small curve far from the origin accurate. */
  private blend(a: number, b: number, c: number, base: Point): Point {
    const { from, first, second, to } = this;
    return {
      x: base.x + a * (first.x - from.x) + b * (second.x - from.x) + c * (to.x - from.x),
      y: base.y + a * (first.y - from.y) + b * (second.y - from.y) + c * (to.y - from.y),
    };
  }
}

/** The point at the angle θ is `center + u cos θ + v sin θ`, and θ runs from `start` through `sweep`, in radians. */
export class Arc implements Segment {
  constructor(
    readonly from: Point,
    readonly to: Point,
    readonly u: Point,
    readonly v: Point,
    readonly start: number,
    readonly sweep: number,
  ) {}

  /** Measured from the first point and not from the center, which for a nearly straight arc is far away. */
  pointAt(t: number): Point {
    const half = (this.sweep * t) / 2;
    const chord = this.tangent(this.start + half, 2 * Math.sin(half));
    return { x: this.from.x + chord.x, y: this.from.y + chord.y };
  }

  derivativeAt(t: number): Point {
    return this.tangent(this.start + this.sweep * t, this.sweep);
  }

  extrema(axis: 'x' | 'y'): number[] {
    const ahead = (Math.atan2(this.v[axis], this.u[axis]) - this.start) * (this.sweep < 0 ? -1 : 1);
    const first = ahead - Math.floor(ahead / Math.PI) * Math.PI;
    return [first, first + Math.PI].map((angle) => angle / Math.abs(this.sweep)).filter((t) => t > 0 && t < 1);
  }

  private tangent(angle: number, scale: number): Point {
    const sin = Math.sin(angle) * scale;
    const cos = Math.cos(angle) * scale;
    return { x: this.v.x * cos - this.u.x * sin, y: this.v.y * cos - this.u.y * sin };
  }
}

/** The unit tangent, or null on a segment of no length. Where the curve stands still, it is that of just beside. */
export function directionAt(segment: Segment, t: number): Point | null {
  for (const step of [0, 1e-7, 1e-4]) {
    const { x, y } = segment.derivativeAt(t < 0.5 ? t + step : t - step);
    const length = norm(x, y);
    if (length > 0) return { x: x / length, y: y / length };
  }
  return null;
}

/** The ends, and every extremum in x or y between them, in order. Both coordinates are monotonic in each interval. */
export const monotonicBreaks = (segment: Segment): number[] =>
  [0, 1].concat(segment.extrema('x'), segment.extrema('y')).sort((a, b) => a - b);
