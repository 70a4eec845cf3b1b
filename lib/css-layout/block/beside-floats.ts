// The root of a formatting context may not overlap floats. https://www.w3.org/TR/CSS22/visuren.html#bfc-next-to-float
import type { Box, Frame, Placed } from '../box.js';

import { marginsOf } from '../edges.js';
import { layOut } from '../layout.js';
import { constraintsFor } from './child-constraints.js';
import type { Band, Floats } from './floats.js';
import { offsetAcross, usedMargins } from './justify.js';

/** Gives null if it is too wide. Its margins may lie under the floats. */
function placeInBand(frame: Frame, child: Box, band: Band, y: number): Placed | null {
  const { box, contentWidth } = frame;
  const [start, end] = [frame.inset.left, frame.inset.left + contentWidth];
  const own = marginsOf(child.style, contentWidth);
  const isFree = band.next === null;
  const left = isFree ? start + own.left : Math.max(band.left, start + Math.max(0, own.left));
  const right = isFree ? end - own.right : Math.min(band.right, end - Math.max(0, own.right));
  const room = isFree ? contentWidth : Math.max(0, Math.max(0, right - left) + own.width);
  const fragment = layOut(child, constraintsFor(frame, child, room, null));
  const margin = usedMargins(fragment, box, room);
  const x = left - own.left + offsetAcross(fragment, margin, box, room);
  const overlaps = (band.left > start && x < band.left) || (band.right < end && x + fragment.width > band.right);
  return !isFree && (overlaps || fragment.width > band.right - band.left) ? null : { fragment, x, y, margin };
}

/** At `top`, or as little below it as it takes. */
export function placeBesideFloats(frame: Frame, floats: Floats, child: Box, top: number): Placed {
  let y = top;
  let band = floats.bandAt(y, 0);
  for (;;) {
    const placed = placeInBand(frame, child, band, y);
    if (!placed) {
      y = band.next!;
      band = floats.bandAt(y, 0);
      continue;
    }
    const whole = floats.bandAt(y, placed.fragment.height);
    if (whole.left <= band.left && whole.right >= band.right) return placed;
    band = whole;
  }
}
