// Lengths by adaptive Gauss-Legendre quadrature, to about 1e-9 of the whole, and their inverse by a bracketed Newton's
// method. A curve is first cut where x or y turns, which puts any cusp at the end of an interval.
import type { Path } from './path.js';
import { distance, norm, type Point } from './point.js';
import { directionAt, Line, monotonicBreaks, type Segment } from './segments.js';

/** The five-point rule on [-1, 1]. */
const NODES = [0, -0.5384693101056831, 0.5384693101056831, -0.906179845938664, 0.906179845938664];
const WEIGHTS = [
  0.5688888888888889, 0.47862867049936647, 0.47862867049936647, 0.23692688505618908, 0.23692688505618908,
];

const TOLERANCE = 1e-10;
const MAX_DEPTH = 20;

function speedAt(segment: Segment, t: number): number {
  const { x, y } = segment.derivativeAt(t);
  return norm(x, y);
}

function quadrature(segment: Segment, from: number, to: number): number {
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) sum += WEIGHTS[i] * speedAt(segment, from + half * (1 + NODES[i]));
  return sum * half;
}

function refine(
  segment: Segment,
  from: number,
  to: number,
  estimate: number,
  tolerance: number,
  depth: number,
): number {
  const middle = (from + to) / 2;
  const left = quadrature(segment, from, middle);
  const right = quadrature(segment, middle, to);
  if (depth === MAX_DEPTH || !(Math.abs(left + right - estimate) > tolerance)) return left + right;
  return (
    refine(segment, from, middle, left, tolerance, depth + 1) + refine(segment, middle, to, right, tolerance, depth + 1)
  );
}

/** Gives the function that measures the curve between two parameters, the lower first. */
function rulerOf(curve: Segment): (start: number, end: number) => number {
  const breaks = monotonicBreaks(curve);
  const tolerance = TOLERANCE * quadrature(curve, 0, 1);
  return (start, end) => {
    let sum = 0;
    for (let i = 1; i < breaks.length; i++) {
      const from = Math.max(start, breaks[i - 1]);
      const to = Math.min(end, breaks[i]);
      if (from < to) sum += refine(curve, from, to, quadrature(curve, from, to), tolerance, 0);
    }
    return sum;
  };
}

/** The length from the start of the segment to `end`. */
export function lengthOfSegment(segment: Segment, end = 1): number {
  return segment instanceof Line ? distance(segment.from, segment.to) * end : rulerOf(segment)(0, end);
}

/** Each step measures only the stretch that it moves by. */
function parameterAt(segment: Segment, length: number, whole: number): number {
  let t = length / whole;
  if (segment instanceof Line) return t;
  const between = rulerOf(segment);
  let excess = t < 0.5 ? between(0, t) - length : whole - between(t, 1) - length;
  let low = 0;
  let high = 1;
  for (let i = 0; i < 60 && Math.abs(excess) > 10 * TOLERANCE * whole; i++) {
    if (excess > 0) high = t;
    else low = t;
    const newton = t - excess / speedAt(segment, t);
    const next = newton > low && newton < high ? newton : (low + high) / 2;
    excess += next > t ? between(t, next) : -between(next, t);
    t = next;
  }
  return t;
}

export interface Place {
  readonly point: Point;
  /** A unit vector. */
  readonly direction: Point;
}

export const RIGHTWARDS: Point = { x: 1, y: 0 };

/** Distances along a path. Moves add nothing. */
export class PathMeasure {
  readonly length: number = 0;
  private readonly segments: Segment[] = [];
  /** The distance at which each segment ends. */
  private readonly ends: number[] = [];

  constructor(private readonly path: Path) {
    for (const subpath of path) {
      for (const segment of subpath.segments) {
        const length = lengthOfSegment(segment);
        if (!(length > 0)) continue;
        this.segments.push(segment);
        this.ends.push((this.length += length));
      }
    }
  }

  /** The distance is clamped to the path, which must have a subpath. */
  placeAt(offset: number): Place {
    const { segments, ends } = this;
    if (!segments.length) return { point: this.path[0].start, direction: RIGHTWARDS };
    const along = Math.max(0, Math.min(this.length, offset));
    let index = 0;
    for (let high = ends.length - 1; index < high;) {
      const middle = (index + high) >> 1;
      if (ends[middle] < along) index = middle + 1;
      else high = middle;
    }
    const segment = segments[index];
    const start = index ? ends[index - 1] : 0;
    const t = along === ends[index] ? 1 : parameterAt(segment, along - start, ends[index] - start);
    return { point: t === 1 ? segment.to : segment.pointAt(t), direction: directionAt(segment, t) ?? RIGHTWARDS };
  }
}
