// What flex and grid containers have in common.
import type { Rect } from '../geometry/rect.js';
import { isRtl, type Box, type Styled, type Fragment, type Frame } from './box.js';
import { computedOverflowOf } from './containment.js';
import { edges, hasAutoMargin, type Edges } from './edges.js';
import { resumableFold } from './resume.js';
import type { Axis } from './sizing.js';
import { resolve } from './units.js';

const WORK_PER_CONTAINER = 300;
const WORK_PER_ITEM = 30;

interface Sorting {
  readonly inFlow: readonly Box[];
  readonly outOfFlow: readonly Box[];
}

const sorting = resumableFold<Sorting>();

function childrenByFlowOf({ children, display }: Box): Sorting {
  const property = display.startsWith('-webkit-') ? '-webkit-box-ordinal-group' : 'order';
  const compare = (a: Box, b: Box): number => a.style.get(property) - b.style.get(property);
  return sorting(children, [property], { inFlow: [], outOfFlow: [] }, (last, from, to) => {
    const added = children.slice(from, to) as Box[];
    const inFlow = last.inFlow.concat(added.filter((child) => !child.isOutOfFlow));
    let isSorted = true;
    for (let i = Math.max(1, last.inFlow.length); i < inFlow.length; i++) {
      isSorted &&= compare(inFlow[i - 1], inFlow[i]) <= 0;
    }
    return {
      inFlow: isSorted ? inFlow : inFlow.sort(compare),
      outOfFlow: last.outOfFlow.concat(added.filter((child) => child.isOutOfFlow)),
    };
  });
}

/** The in-flow children, in order-modified document order. https://drafts.csswg.org/css-display/#order-property */
export function itemsOf(container: Box): readonly Box[] {
  const items = childrenByFlowOf(container).inFlow;
  container.scene.spend(WORK_PER_CONTAINER + WORK_PER_ITEM * items.length);
  return items;
}

export const outOfFlowChildrenOf = (container: Box): readonly Box[] => childrenByFlowOf(container).outOfFlow;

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

export function autoMarginsOf({ style }: Box, axis: Axis, container: Styled): AutoMargins {
  if (axis === 'height') return { start: hasAutoMargin(style, 'top'), end: hasAutoMargin(style, 'bottom') };
  const [left, right] = [hasAutoMargin(style, 'left'), hasAutoMargin(style, 'right')];
  return isRtl(container) ? { start: right, end: left } : { start: left, end: right };
}

/** Adds to the margins at the container's start and end of one axis. */
export function widenMargins(margin: Edges, axis: Axis, container: Styled, start: number, end: number): Edges {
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
