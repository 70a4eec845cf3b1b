// The one way in for every mode: a box and constraints give a fragment.
import { SIDES } from '../style/box-properties.js';
import type { Exclusion } from './block/exclusion.js';
import { openCacheOf } from './box-cache.js';
import type { Box, Content, Fragment, Frame } from './box.js';
import type { Constraints } from './constraints.js';
import { usesParentHeight } from './dependence.js';
import { descend } from './descent.js';
import { OpenFrame } from './frame.js';
import { placeOutOfFlow } from './positioned/out-of-flow.js';

const isSameFloat = (a: Exclusion, b: Exclusion): boolean =>
  a.side === b.side && SIDES.every((side) => a[side] === b[side]);

/** In all but the box's own height. */
function isSameSetting(box: Box, a: Constraints, b: Constraints): boolean {
  if (a.width !== b.width || a.percentWidth !== b.percentWidth || a.contentShift !== b.contentShift) return false;
  if (a.width === null && (a.availableWidth !== b.availableWidth || a.autoWidth !== b.autoWidth)) return false;
  if ((a.percentHeight !== b.percentHeight || a.availableHeight !== b.availableHeight) && usesParentHeight(box)) {
    return false;
  }
  const [border, floats] = [b.border, b.exclusions];
  return (
    (a.border && border ? SIDES.every((side) => a.border![side] === border[side]) : a.border === border) &&
    (a.exclusions && floats
      ? a.exclusions.length === floats.length && a.exclusions.every((each, i) => isSameFloat(each, floats[i]))
      : a.exclusions === floats)
  );
}

const isSameHeight = (a: Constraints, b: Constraints): boolean =>
  a.height === b.height &&
  a.isHeightIndefinite === b.isHeightIndefinite &&
  (a.height !== null ||
    (a.autoHeight === b.autoHeight && (a.autoHeight === 'fit-content' || a.availableHeight === b.availableHeight)));

/** Whether a block that is stretched to the height that it had anyway stays as it was. */
const isUnmovedBy = ({ box, height }: Fragment, constraints: Constraints): boolean =>
  constraints.height === height &&
  (constraints.width !== null || !box.style.get('aspect-ratio').ratio) &&
  box.kind === 'flow' &&
  !box.isControl &&
  !box.children.some(usesParentHeight);

/** Kept with the box, so asking again costs nothing. */
export function layOut(box: Box, constraints: Constraints): Fragment {
  for (const fragment of box.cache.fragments) {
    if (!isSameSetting(box, fragment.constraints, constraints)) continue;
    if (isSameHeight(fragment.constraints, constraints) || isUnmovedBy(fragment, constraints)) return fragment;
  }
  const step = (): Fragment => {
    const frame = new OpenFrame(box, constraints);
    const fragment = finish(frame, box.algorithm.layOut(frame));
    openCacheOf(box).fragments.unshift(fragment);
    return fragment;
  };
  // An anonymous box may be made anew by its parent's layout, and then its result would never be found.
  return box.node ? descend(step) : step();
}

/** For a box that its parent's algorithm fills, as a table fills its rows. Nothing is kept. */
export function layOutWith(box: Box, constraints: Constraints, fill: (frame: Frame) => Content): Fragment {
  const frame = new OpenFrame(box, constraints);
  return finish(frame, fill(frame));
}

function finish(frame: OpenFrame, content: Content): Fragment {
  frame.box.scene.spend(50 + frame.children.length);
  frame.shiftContent(0, frame.constraints.contentShift);
  const height = frame.heightFor(content);
  if (frame.outOfFlow.length) placeOutOfFlow(frame, height, layOut);
  return frame.close(content, height);
}
