// https://www.w3.org/TR/CSS22/visuren.html#floats
import type { Box, Fragment } from '../box.js';

/** The room that floats leave of the content box, over some height. */
export interface Band {
  readonly left: number;
  readonly right: number;
  /** Where the first of the floats that narrow it ends, which is the next place to try. Null if none narrows it. */
  readonly next: number | null;
}

/** The floats of one block container, and those that reach into it. Positions are from the corner of its border box. */
export interface Floats {
  bandAt(y: number, height: number): Band;
  /** Lays a float out without placing it, so that a line can tell whether it fits. */
  measure(box: Box): Fragment;
  /** Places it no higher than `y`, and adds it to the frame. `offset` is that of relatively positioned inline ancestors. */
  place(fragment: Fragment, y: number, offset?: { x: number; y: number }): void;
  /** The bottom of the floats that the box's `clear` names, as that of a `br` may. -Infinity if there are none. */
  clearanceOf(box: Box): number;
}

/** What inline layout reports of a block container's lines, which start at the top of its content box. */
export interface Lines {
  /** From the top of the content box to the bottom of the last line. Floats do not count. */
  readonly height: number;
  /** From the top of the border box. Null if every line is empty, so that margins collapse through them. */
  readonly firstBaseline: number | null;
  readonly lastBaseline: number | null;
  /** Of each line that is not empty. */
  readonly bottoms: readonly number[];
}
