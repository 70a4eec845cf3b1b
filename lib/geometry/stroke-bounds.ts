// https://svgwg.org/svg2-draft/coords.html#TermStrokeBoundingBox
import type { Path } from './path.js';
import { Bounds, type Rect } from './rect.js';
import { directionAt, monotonicBreaks } from './segments.js';
import {
  along,
  dotParts,
  drawnSegments,
  endCap,
  joinBetween,
  normalOf,
  startCap,
  type Stroke,
} from './stroke-parts.js';

/** Tight, except on a curve whose radius is less than half the width. Dashes do not count, as the standard says. */
export function boundsOfStroke(path: Path, stroke: Stroke): Rect | null {
  const bounds = new Bounds();
  for (const subpath of path) {
    const segments = drawnSegments(subpath);
    const last = segments[segments.length - 1];
    if (!last) for (const part of dotParts(subpath, stroke)) part?.addTo(bounds);
    segments.forEach((segment, i) => {
      for (const t of monotonicBreaks(segment)) {
        const direction = directionAt(segment, t);
        if (!direction) continue;
        for (const side of [-0.5, 0.5]) {
          bounds.addPoint(along(segment.pointAt(t), normalOf(direction), side * stroke.width));
        }
      }
      const before = i > 0 ? segments[i - 1] : subpath.closed && last;
      (before ? joinBetween(before, segment, stroke) : startCap(segment, stroke))?.addTo(bounds);
    });
    if (last && !subpath.closed) endCap(last, stroke)?.addTo(bounds);
  }
  return bounds.toRect();
}
