import type { Path } from './path.js';
import { Bounds, intersection, containsPoint, type Rect } from './rect.js';
import { monotonicBreaks, type Segment } from './segments.js';

const MAX_DEPTH = 24;

/** A monotonic piece lies within the box of its ends, so halving it closes in on the answer. */
function pieceTouches(segment: Segment, low: number, high: number, area: Rect, depth: number): boolean {
  const ends = [segment.pointAt(low), segment.pointAt(high)];
  if (ends.some((end) => containsPoint(area, end))) return true;
  const bounds = new Bounds();
  for (const end of ends) bounds.addPoint(end);
  const box = bounds.toRect();
  if (!box || !intersection(box, area)) return false;
  const middle = (low + high) / 2;
  return (
    depth === MAX_DEPTH ||
    pieceTouches(segment, low, middle, area, depth + 1) ||
    pieceTouches(segment, middle, high, area, depth + 1)
  );
}

/** Whether the path's line, with no width, enters the rectangle. */
export function outlineTouches(path: Path, area: Rect): boolean {
  const touches = (segment: Segment): boolean =>
    monotonicBreaks(segment).some((t, i, breaks) => i > 0 && pieceTouches(segment, breaks[i - 1], t, area, 0));
  return path.some(({ segments }) => segments.some(touches));
}
