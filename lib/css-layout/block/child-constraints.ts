// What a block container hands to an in-flow child.
import { perStyle } from '../../style/computed-style.js';
import type { Box, Frame } from '../box.js';
import { constraintsIn, type Constraints } from '../constraints.js';
import { marginsOf } from '../edges.js';
import { autoWidthOf } from './justify.js';

const stretchesDown = perStyle((style) =>
  (['height', 'min-height', 'max-height'] as const).some((name) => style.get(name) === 'stretch'),
);

/** A margin that may collapse with the container's takes no room. https://drafts.csswg.org/css-sizing-4/#stretch-fit-sizing */
function availableHeightFor(
  { box, inset, constraints, contentWidth, contentHeight, percentHeight }: Frame,
  child: Box,
): number | null {
  const height = box.node ? contentHeight : percentHeight;
  if (height === null || !constraints.exclusions || !stretchesDown(child.style)) return height;
  const margin = marginsOf(child.style, contentWidth);
  return height + (inset.top ? 0 : margin.top) + (inset.bottom ? 0 : margin.bottom);
}

export function constraintsFor(
  frame: Frame,
  child: Box,
  availableWidth: number,
  exclusions: Constraints['exclusions'],
): Constraints {
  return constraintsIn(frame.contentWidth, frame.percentHeight, {
    availableWidth,
    availableHeight: availableHeightFor(frame, child),
    autoWidth: autoWidthOf(child, frame.box),
    exclusions,
  });
}
