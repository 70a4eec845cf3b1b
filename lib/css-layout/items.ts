// What flex and grid containers have in common.
import type { Rect } from '../geometry/rect.js';
import { isRtl, type Box } from './box.js';
import { computedOverflowOf } from './containment.js';
import { edges, hasAutoMargin, type Edges } from './edges.js';
import type { Fragment, Frame } from './fragment.js';
import type { Axis } from './sizing.js';
import { resolve } from './units.js';

const WORK_PER_CONTAINER = 300;
const WORK_PER_ITEM = 30;

const orderOf = (box: Box): number => box.style.get('order');

/** The in-flow children, in order-modified document order. https://drafts.csswg.org/css-display/#order-property */
export function itemsOf(container: Box, rankOf = orderOf): Box[] {
  const items = container.children.filter((child): child is Box => child.kind !== 'text' && !child.isOutOfFlow);
  container.scene.spend(WORK_PER_CONTAINER + WORK_PER_ITEM * items.length);
  const rank = items.length && rankOf(items[0]);
  return items.every((item) => rankOf(item) === rank) ? items : items.sort((a, b) => rankOf(a) - rankOf(b));
}

export const outOfFlowChildrenOf = (container: Box): Box[] =>
  container.children.filter((child): child is Box => child.kind !== 'text' && child.isOutOfFlow);

/** Null for `normal`. A percentage of what is indefinite counts as zero. */
export function gapOf(container: Box, axis: Axis, basis: number | null): number | null {
  const gap = resolve(container.style.get(axis === 'width' ? 'column-gap' : 'row-gap'), basis ?? 0);
  return gap && Math.max(0, gap);
}

/** By the computed value, so also of an svg, which cannot scroll. Such an item has no automatic minimum size. */
export const hasScrollingOverflow = ({ style }: Box): boolean => !/visible|clip/.test(computedOverflowOf(style).x);

export interface AutoMargins {
  readonly start: boolean;
  readonly end: boolean;
}

export function autoMarginsOf({ style }: Box, axis: Axis, container: Box): AutoMargins {
  if (axis === 'height') return { start: hasAutoMargin(style, 'top'), end: hasAutoMargin(style, 'bottom') };
  const [left, right] = [hasAutoMargin(style, 'left'), hasAutoMargin(style, 'right')];
  return isRtl(container) ? { start: right, end: left } : { start: left, end: right };
}

/** Adds to the margins at the container's start and end of one axis. */
export function widenMargins(margin: Edges, axis: Axis, container: Box, start: number, end: number): Edges {
  if (!start && !end) return margin;
  const [first, last] =
    axis === 'height' ? ['top', 'bottom'] : isRtl(container) ? ['right', 'left'] : ['left', 'right'];
  return edges((side) => margin[side] + (side === first ? start : side === last ? end : 0));
}

/** The left of something that is `offset` from the inline start of the content box. */
export const leftOf = (frame: Frame, offset: number, width: number): number =>
  isRtl(frame.box) ? frame.width - frame.inset.right - offset - width : frame.inset.left + offset;

/** The offsets are from the start of the content box. */
export function addItem(frame: Frame, item: Fragment, inline: number, block: number, margin: Edges): void {
  frame.add(item, leftOf(frame, inline, item.width), frame.inset.top + block, margin);
}

export const contentBoxOf = ({ inset, contentWidth }: Frame, height: number): Rect => ({
  x: inset.left,
  y: inset.top,
  width: contentWidth,
  height,
});
