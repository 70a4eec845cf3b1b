// https://drafts.csswg.org/css-align/. Here `start` is the container's: its right side, in right-to-left text.
import type { Alignment } from '../style/alignment-properties.js';
import { perStyle, type ComputedStyle } from '../style/computed-style.js';
import { isRtl, type Box, type Styled, type Fragment, type StaticEdge, type StaticPosition } from './box.js';
import type { Edges } from './edges.js';
import type { Rect } from '../geometry/rect.js';
import type { Axis } from './sizing.js';
import { snap } from './units.js';

export type Edge = StaticEdge;

export const opposite = (edge: Edge): Edge => (edge === 'center' ? edge : edge === 'start' ? 'end' : 'start');

export const offsetAt = (edge: Edge, space: number): number =>
  edge === 'start' ? 0 : edge === 'end' ? space : snap(space / 2);

const isBareLegacy = ({ position, modifier }: Alignment): boolean => modifier === 'legacy' && position === 'normal';

const justifyItemsOf = perStyle((style): Alignment => {
  const own = style.get('justify-items');
  let from: ComputedStyle | null = style;
  while (from && isBareLegacy(from.get('justify-items'))) from = from.parent;
  return from?.get('justify-items').modifier === 'legacy' ? from.get('justify-items') : own;
});

/** With `auto` resolved. */
export function selfAlignmentOf(item: Box, container: Styled, property: 'align-self' | 'justify-self'): Alignment {
  const own = item.style.get(property);
  if (own.position !== 'auto') return own;
  return property === 'align-self' ? container.style.get('align-items') : justifyItemsOf(container.style);
}

/** The edge that a keyword names, or falls back to. `isReversed` tells that `flex-start` is the end. */
export function edgeOf(position: string, axis: Axis, container: Styled, subject = container, isReversed = false): Edge {
  const isInline = axis === 'width';
  switch (position) {
    case 'center':
    case 'anchor-center':
    case 'space-around':
    case 'space-evenly':
      return 'center';
    case 'start':
    case 'baseline':
      return 'start';
    case 'end':
    case 'last baseline':
      return 'end';
    case 'left':
    case 'right':
      return isInline && (position === 'left') === isRtl(container) ? 'end' : 'start';
    case 'self-start':
    case 'self-end':
      return (position === 'self-end') !== (isInline && isRtl(subject) !== isRtl(container)) ? 'end' : 'start';
    default:
      return (position === 'flex-end') !== isReversed ? 'end' : 'start';
  }
}

export const stretches = ({ position }: Alignment): boolean => position === 'normal' || position === 'stretch';

export interface Distribution {
  /** Before the first subject. */
  readonly offset: number;
  /** Neighbours are this part of the free space further apart. Zero for none. */
  readonly parts: number;
}

/** https://drafts.csswg.org/css-align/#content-distribution. `edge` is that of the alignment's keyword. */
export function distribute({ position, modifier }: Alignment, edge: Edge, free: number, count: number): Distribution {
  if (free <= 0 || !count) {
    const isSafe = modifier === 'safe' || position === 'space-around' || position === 'space-evenly';
    return { offset: isSafe && free < 0 ? 0 : offsetAt(edge, free), parts: 0 };
  }
  if (position === 'space-between' && count > 1) return { offset: 0, parts: count - 1 };
  if (position === 'space-around') return { offset: snap(free / (2 * count)), parts: count };
  if (position === 'space-evenly') return { offset: snap(free / (count + 1)), parts: count + 1 };
  return { offset: offsetAt(edge, free), parts: 0 };
}

export const startMarginOf = (margin: Edges, axis: Axis, container: Styled): number =>
  axis === 'height' ? margin.top : isRtl(container) ? margin.right : margin.left;

/**
 * How far the first or last baseline is from the start of the border box. A box that has none gets its bottom edge,
 * and across the lines of text every box gets its left edge.
 */
export function baselineOf(fragment: Fragment, axis: Axis, container: Styled, isLast: boolean): number {
  if (axis === 'width') return isRtl(container) ? fragment.width : 0;
  return (isLast ? fragment.lastBaseline : fragment.firstBaseline) ?? fragment.height;
}

/** The static position at those edges of a physical rectangle. */
export function staticPositionIn(area: Rect, container: Styled, inline: Edge, edgeY: Edge): StaticPosition {
  const offset = offsetAt(inline, area.width);
  const y = area.y + offsetAt(edgeY, area.height);
  return isRtl(container)
    ? { x: area.x + area.width - offset, y, edgeX: opposite(inline), edgeY }
    : { x: area.x + offset, y, edgeX: inline, edgeY };
}
