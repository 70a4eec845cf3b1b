// The static position of an out-of-flow box among blocks. https://drafts.csswg.org/css-position/#staticpos-rect
import { isRtl, type Box } from '../box.js';
import { isInlineDisplay } from '../display.js';
import type { Frame, StaticPosition } from '../fragment.js';
import { selfEdgeOf } from '../positioned/static-position.js';
import type { Floats } from './floats.js';
import { shareOf } from './justify.js';

export function staticPositionInFlow(frame: Frame, floats: Floats, child: Box, y: number): StaticPosition {
  const rtl = isRtl(frame.box);
  const edgeX = selfEdgeOf(child.style.get('justify-self').position, rtl, isRtl(child));
  const edgeY = selfEdgeOf(child.style.get('align-self').position, false, false);
  if (!isInlineDisplay(child.style.get('display'))) {
    return { x: frame.inset.left + shareOf(edgeX, frame.contentWidth, rtl), y, edgeX, edgeY };
  }
  // It would have been on a line of its own.
  const { left, right } = floats.bandAt(y, 0);
  const align = frame.box.style.get('text-align').replace(/^-\w+-/, '');
  return { x: left + shareOf(selfEdgeOf(align, rtl, rtl), Math.max(0, right - left), rtl), y, edgeX, edgeY };
}
