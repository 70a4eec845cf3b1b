// The static position of an out-of-flow box among blocks. https://drafts.csswg.org/css-position/#staticpos-rect
import { rect } from '../../geometry/rect.js';
import { edgeOf, selfAlignmentOf, staticPositionIn } from '../alignment.js';
import type { Box, Frame, StaticPosition } from '../box.js';
import { isInlineDisplay } from '../display.js';
import type { Floats } from './floats.js';

export function staticPositionInFlow(
  { box, inset, contentWidth }: Frame,
  floats: Floats,
  child: Box,
  y: number,
): StaticPosition {
  const across = edgeOf(selfAlignmentOf(child, box, 'justify-self').position, 'width', box, child);
  const down = edgeOf(child.style.get('align-self').position, 'height', box);
  if (!isInlineDisplay(child.style.get('display'))) {
    return staticPositionIn(rect(inset.left, y, contentWidth, 0), box, across, down);
  }
  // It would have been on a line of its own.
  const { left, right } = floats.bandAt(y, 0);
  const align = edgeOf(box.style.get('text-align').replace(/^-\w+-/, ''), 'width', box);
  const { x } = staticPositionIn(rect(left, y, right - left, 0), box, align, 'start');
  return staticPositionIn(rect(x, y, 0, 0), box, 'start', 'start');
}
