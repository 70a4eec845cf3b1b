// https://drafts.csswg.org/css-overflow-4/#webkit-line-clamp
import type { Box, Placed } from '../box.js';

/** The bottom of each line in a formatting context, with the insets of the blocks that it is in. */
function* lineBottomsIn(own: readonly number[], children: readonly Placed[], top: number): Generator<number> {
  for (const bottom of own) yield top + bottom;
  for (const { fragment, y } of children) {
    if (fragment.flow) {
      yield* lineBottomsIn(fragment.flow.lineBottoms, fragment.children, top + y + fragment.inset.bottom);
    }
  }
}

/** Where the box's content is cut off, from the top of its border box. Null where it is not. */
export function clampPointOf(box: Box, lineBottoms: readonly number[], children: readonly Placed[]): number | null {
  let left = box.display.endsWith('box') ? box.style.get('-webkit-line-clamp') : 0;
  if (!left) return null;
  let last = 0;
  for (const bottom of lineBottomsIn(lineBottoms, children, 0)) {
    if (!left--) return last;
    last = bottom;
  }
  return null;
}
