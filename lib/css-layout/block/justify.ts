// Where a block-level box goes across its container.
// https://www.w3.org/TR/CSS22/visudet.html#blockwidth and https://drafts.csswg.org/css-align/#justify-block
import type { Alignment } from '../../style/alignment-properties.js';
import { isRtl, type Box } from '../box.js';
import type { AutoSize } from '../constraints.js';
import { edges, hasAutoMargin, type Edges } from '../edges.js';
import type { Fragment, StaticEdge } from '../fragment.js';
import { selfEdgeOf } from '../positioned/static-position.js';
import { snap } from '../units.js';

const NORMAL: Alignment = { position: 'normal', modifier: '' };

export function justificationOf(child: Box, parent: Box): Alignment {
  if (!child.node) return NORMAL;
  const own = child.style.get('justify-self');
  return own.position === 'auto' ? parent.style.get('justify-items') : own;
}

export function autoWidthOf(child: Box, parent: Box): AutoSize {
  const { position } = justificationOf(child, parent);
  return position === 'normal' ? 'fill' : position === 'stretch' ? 'stretch' : 'fit-content';
}

export const shareOf = (edge: StaticEdge, free: number, rtl: boolean): number =>
  edge === 'start' ? 0 : edge === 'end' ? free : rtl ? free - snap(free / 2) : snap(free / 2);

/** The used margins, where `auto` ones take what is spare of `room`. */
export function usedMargins({ box, margin, width }: Fragment, parent: Box, room: number): Edges {
  const [autoLeft, autoRight] = [hasAutoMargin(box.style, 'left'), hasAutoMargin(box.style, 'right')];
  if (!autoLeft && !autoRight) return margin;
  const free = Math.max(0, room - width - margin.width);
  const taken = shareOf(autoLeft ? (autoRight ? 'center' : 'end') : 'start', free, isRtl(parent));
  return edges((side) => margin[side] + (side === 'left' ? taken : side === 'right' ? free - taken : 0));
}

/** From the left of `room` to the left of the border box. */
export function offsetAcross({ box, width }: Fragment, margin: Edges, parent: Box, room: number): number {
  const free = room - width - margin.width;
  if (!free) return margin.left;
  const rtl = isRtl(parent);
  const { position, modifier } = justificationOf(box, parent);
  // `<center>` and `align` attributes align blocks as well as text.
  const legacy = position === 'normal' ? /^-webkit-(.*)/.exec(parent.style.get('text-align'))?.[1] : undefined;
  const isSafe =
    !!legacy || modifier === 'safe' || hasAutoMargin(box.style, 'left') || hasAutoMargin(box.style, 'right');
  return (
    margin.left + shareOf(selfEdgeOf(free < 0 && isSafe ? 'start' : (legacy ?? position), rtl, isRtl(box)), free, rtl)
  );
}
