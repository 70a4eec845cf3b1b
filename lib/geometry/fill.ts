// https://svgwg.org/svg2-draft/painting.html#FillRuleProperty
import type { Path } from './path.js';
import type { Point } from './point.js';
import { Line, type Segment } from './segments.js';

/** Where the pieces of a segment end, along each of which x and y only rise or only fall. */
const turnsOf = (segment: Segment): number[] =>
  segment instanceof Line
    ? [1]
    : segment
        .extrema('x')
        .concat(segment.extrema('y'), 1)
        .sort((a, b) => a - b);

/** For such a piece that crosses the point's height. It is halved until both of its ends are on one side. */
function crossesToTheRight(
  segment: Segment,
  low: number,
  from: Point,
  high: number,
  to: Point,
  { x, y }: Point,
): boolean {
  for (let i = 0; i < 48 && from.x > x !== to.x > x; i++) {
    const t = (low + high) / 2;
    const middle = segment.pointAt(t);
    if (middle.y <= y === from.y <= y) [low, from] = [t, middle];
    else [high, to] = [t, middle];
  }
  return to.x > x;
}

/** The signed number of times that the segment crosses the ray from the point to the right. */
function crossings(segment: Segment, point: Point): number {
  let count = 0;
  let low = 0;
  let { from } = segment;
  for (const high of turnsOf(segment)) {
    const to = high === 1 ? segment.to : segment.pointAt(high);
    const startsAbove = from.y <= point.y;
    if (startsAbove !== to.y <= point.y && crossesToTheRight(segment, low, from, high, to, point)) {
      count += startsAbove ? 1 : -1;
    }
    low = high;
    from = to;
  }
  return count;
}

function windingNumber(path: Path, point: Point): number {
  let count = 0;
  for (const { start, segments } of path) {
    for (const segment of segments) count += crossings(segment, point);
    if (segments.length) count += crossings(new Line(segments[segments.length - 1].to, start), point);
  }
  return count;
}

/** Unequal, so that no edge that people draw runs through two of them. */
const NUDGES = [
  [1, 0.37],
  [-0.37, 1],
  [-1, -0.37],
  [0.37, -1],
];

/** The edge belongs to the fill: a point is in if anything just beside it is. */
export function isInFill(path: Path, point: Point, rule: string): boolean {
  const step = 1e-9 * (1 + Math.abs(point.x) + Math.abs(point.y));
  return NUDGES.some(([dx, dy]) => {
    const winding = windingNumber(path, { x: point.x + dx * step, y: point.y + dy * step });
    return rule === 'evenodd' ? winding % 2 !== 0 : winding !== 0;
  });
}
