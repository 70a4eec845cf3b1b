// Whether a point is in a stroke: on a short enough normal of a dash, in a join, or in a cap.
import { dashFinder, type DashFinder } from './dashes.js';
import { lengthOfSegment, PathMeasure } from './measure.js';
import type { Path, Subpath } from './path.js';
import { distance, type Point } from './point.js';
import { bisect } from './roots.js';
import { directionAt, Line, type Segment } from './segments.js';
import * as parts from './stroke-parts.js';

/** A cubic has at most five feet. Two within one sample are missed, and only where the stroke folds over itself. */
const SAMPLES = 48;

/** Where the perpendiculars from the point meet the segment. */
function feet(segment: Segment, point: Point): number[] {
  const ahead = (t: number): number => {
    const direction = directionAt(segment, t);
    return direction ? parts.dot(direction, parts.minus(point, segment.pointAt(t))) : 0;
  };
  const count = segment instanceof Line ? 1 : SAMPLES;
  let before = ahead(0);
  const found = Math.abs(before) <= parts.SLACK ? [0] : [];
  for (let i = 1; i <= count; i++) {
    const after = ahead(i / count);
    const sign = before;
    if (Math.abs(after) <= parts.SLACK) found.push(i / count);
    else if (before * after < 0) found.push(bisect((i - 1) / count, i / count, (t) => ahead(t) * sign > 0));
    before = after;
  }
  return found;
}

function isInSubpath(subpath: Subpath, stroke: parts.Stroke, dashesAt: DashFinder, point: Point): boolean {
  const inPart = (part: parts.Part | null): boolean => !!part && part.contains(point);
  const inDash = (offset: number): boolean => offset <= dashesAt(offset)[0].end;
  const segments = parts.drawnSegments(subpath);
  if (!segments.length) return inDash(0) && parts.dotParts(subpath, stroke).some(inPart);

  const dashed = stroke.dashes.length > 0;
  const lengthTo = (segment: Segment, t: number): number => (dashed ? lengthOfSegment(segment, t) : 0);
  let measure: PathMeasure | undefined;

  /** Tries the caps of the dashes on either side of a place that is near the point. */
  function inDashCap(near: Point, offset: number): boolean {
    if (!dashed || stroke.cap === 'butt' || distance(near, point) > 2 * stroke.width) return false;
    const ruler = (measure ??= new PathMeasure([subpath]));
    const inCap = (at: number, isStart: boolean): boolean => {
      if (at < 0 || at > ruler.length || (isStart && at === ruler.length)) return false;
      const { point: end, direction } = ruler.placeAt(at);
      return inPart(parts.capAt(end, isStart ? parts.reversed(direction) : direction, stroke));
    };
    return dashesAt(offset).some(({ start, end }) => inCap(start, true) || inCap(end, false));
  }

  let offset = 0;
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    if (i > 0 && inDash(offset) && inPart(parts.joinBetween(segments[i - 1], segment, stroke))) return true;
    if (inDashCap(segment.from, offset)) return true;
    for (const t of feet(segment, point)) {
      const foot = segment.pointAt(t);
      const at = offset + lengthTo(segment, t);
      if ((distance(foot, point) <= stroke.width / 2 + parts.SLACK && inDash(at)) || inDashCap(foot, at)) return true;
    }
    offset += lengthTo(segment, 1);
  }

  const last = segments[segments.length - 1];
  const startsInDash = dashesAt(0)[0].end > 0;
  const endsInDash = inDash(offset) && dashesAt(offset)[0].start < offset;
  if (inDashCap(last.to, offset)) return true;
  if (subpath.closed && startsInDash && endsInDash) return inPart(parts.joinBetween(last, segments[0], stroke));
  return (
    (startsInDash && inPart(parts.startCap(segments[0], stroke))) || (endsInDash && inPart(parts.endCap(last, stroke)))
  );
}

export function isInStroke(path: Path, stroke: parts.Stroke, point: Point): boolean {
  const dashesAt = dashFinder(stroke.dashes, stroke.dashOffset);
  return stroke.width > 0 && path.some((subpath) => isInSubpath(subpath, stroke, dashesAt, point));
}
