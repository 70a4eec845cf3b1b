// https://svgwg.org/svg2-draft/painting.html#FillRuleProperty
import type { Path } from './path.js';
import type { Point } from './point.js';
import { bisect } from './roots.js';
import { Line, type Segment } from './segments.js';

/** The signed number of times that the segment crosses the ray from the point to the right. */
function crossings(segment: Segment, { x, y }: Point): number {
  let count = 0;
  let low = 0;
  let startsAbove = segment.from.y <= y;
  for (const high of segment.extrema('y').concat(1)) {
    const endsAbove = (high === 1 ? segment.to : segment.pointAt(high)).y <= y;
    if (startsAbove !== endsAbove) {
      const t = bisect(low, high, (middle) => segment.pointAt(middle).y <= y !== endsAbove);
      if (segment.pointAt(t).x > x) count += startsAbove ? 1 : -1;
    }
    low = high;
    startsAbove = endsAbove;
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
