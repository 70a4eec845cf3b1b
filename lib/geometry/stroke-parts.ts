// The caps and joins of a stroke. https://svgwg.org/svg2-draft/painting.html#StrokeShape
import { RIGHTWARDS } from './measure.js';
import type { Subpath } from './path.js';
import { distance, type Point } from './point.js';
import type { Bounds } from './rect.js';
import { directionAt, type Segment } from './segments.js';

export interface Stroke {
  readonly width: number;
  readonly cap: string;
  readonly join: string;
  readonly miterLimit: number;
  /** Empty for a solid stroke. */
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

/** A convex area that a cap or a join adds to the stroke. */
export interface Part {
  contains(point: Point): boolean;
  addTo(bounds: Bounds): void;
}

/** Edges are in, and this keeps rounding from putting them out. */
export const SLACK = 1e-9;

export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const along = (from: Point, way: Point, by: number): Point => ({
  x: from.x + way.x * by,
  y: from.y + way.y * by,
});
export const normalOf = ({ x, y }: Point): Point => ({ x: -y, y: x });
export const reversed = ({ x, y }: Point): Point => ({ x: -x, y: -y });

const AXES = [RIGHTWARDS, normalOf(RIGHTWARDS), reversed(RIGHTWARDS), reversed(normalOf(RIGHTWARDS))];

function polygon(corners: Point[]): Part {
  return {
    contains(point) {
      const sides = corners.map((corner, i) =>
        dot(normalOf(minus(corners[(i + 1) % corners.length], corner)), minus(point, corner)),
      );
      return sides.every((side) => side >= -SLACK) !== sides.every((side) => side <= SLACK);
    },
    addTo: (bounds) => corners.forEach((corner) => bounds.addPoint(corner)),
  };
}

/** The part of a disc that is past the end of what comes in, and short of the start of what goes out. */
function sector(center: Point, radius: number, incoming: Point, outgoing: Point): Part {
  const spans = (way: Point): boolean => dot(way, incoming) >= -SLACK && dot(way, outgoing) <= SLACK;
  return {
    contains: (point) => distance(center, point) <= radius + SLACK && spans(minus(point, center)),
    addTo: (bounds) => AXES.filter(spans).forEach((axis) => bounds.addPoint(along(center, axis, radius))),
  };
}

export function capAt(end: Point, outwards: Point, { cap, width }: Stroke): Part | null {
  const radius = width / 2;
  if (cap === 'round') return sector(end, radius, outwards, reversed(outwards));
  if (cap !== 'square') return null;
  const left = along(end, normalOf(outwards), radius);
  const right = along(end, normalOf(outwards), -radius);
  return polygon([left, along(left, outwards, radius), along(right, outwards, radius), right]);
}

export function joinBetween(before: Segment, after: Segment, { join, width, miterLimit }: Stroke): Part | null {
  const incoming = directionAt(before, 1)!;
  const outgoing = directionAt(after, 0)!;
  const vertex = before.to;
  if (join === 'round') return sector(vertex, width / 2, incoming, outgoing);
  const turn = dot(normalOf(incoming), outgoing);
  if (Math.abs(turn) < SLACK) return null;
  const outside = turn > 0 ? -width / 2 : width / 2;
  const first = along(vertex, normalOf(incoming), outside);
  const second = along(vertex, normalOf(outgoing), outside);
  // The miter's length over the stroke's width is 1 / sin(θ / 2), for the angle θ between the segments.
  const cosine = dot(incoming, outgoing);
  if (join === 'bevel' || Math.sqrt(2 / (1 + cosine)) > miterLimit) return polygon([vertex, first, second]);
  return polygon([vertex, first, along(first, incoming, ((width / 2) * Math.abs(turn)) / (1 + cosine)), second]);
}

/** Those that have a direction, and are more than what rounding leaves between an end and the start that it meets. */
export function drawnSegments({ segments }: Subpath): Segment[] {
  return segments.filter((segment) => {
    const { from, to } = segment;
    const size = distance(from, to) + distance(from, segment.pointAt(0.3)) + distance(from, segment.pointAt(0.7));
    return size > 1e-12 * (Math.abs(from.x) + Math.abs(from.y)) && directionAt(segment, 0) && directionAt(segment, 1);
  });
}

/** A subpath of no length is drawn as two caps back to back, unless it is a lone move. */
export function dotParts({ start, segments }: Subpath, stroke: Stroke): (Part | null)[] {
  return segments.length ? [capAt(start, RIGHTWARDS, stroke), capAt(start, reversed(RIGHTWARDS), stroke)] : [];
}

export const startCap = (segment: Segment, stroke: Stroke): Part | null =>
  capAt(segment.from, reversed(directionAt(segment, 0)!), stroke);

export const endCap = (segment: Segment, stroke: Stroke): Part | null =>
  capAt(segment.to, directionAt(segment, 1)!, stroke);
