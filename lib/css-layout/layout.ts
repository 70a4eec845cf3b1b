// The one way in for every mode: a box and constraints give a fragment.
import type { Box, Content } from './box.js';
import type { Constraints } from './constraints.js';
import type { Fragment, Frame } from './fragment.js';
import { OpenFrame } from './frame.js';

/** Kept with the box, so asking again costs nothing. */
export function layOut(box: Box, constraints: Constraints): Fragment {
  return layOutWith(box, constraints, (frame) => box.algorithm.layOut(frame));
}

/** For a box that its parent's algorithm fills, as a table fills its rows. Nothing is kept. */
export function layOutWith(box: Box, constraints: Constraints, fill: (frame: Frame) => Content): Fragment {
  const frame = new OpenFrame(box, constraints);
  const content = fill(frame);
  frame.shiftContent(0, constraints.contentShift);
  return frame.close(content);
}
