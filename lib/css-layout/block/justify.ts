// Where a block-level box goes across its container.
// https://www.w3.org/TR/CSS22/visudet.html#blockwidth and https://drafts.csswg.org/css-align/#justify-block
import type { Alignment } from '../../style/alignment-properties.js';
import { edgeOf, offsetAt, selfAlignmentOf, type Edge } from '../alignment.js';
import { isRtl, type Box, type Fragment } from '../box.js';
import type { AutoSize } from '../constraints.js';
import { edges, hasAutoMargin, type Edges } from '../edges.js';

const NORMAL: Alignment = { position: 'normal', modifier: '' };

const justificationOf = (child: Box, parent: Box): Alignment =>
  child.node ? selfAlignmentOf(child, parent, 'justify-self') : NORMAL;

export function autoWidthOf(child: Box, parent: Box): AutoSize {
  const { position } = justificationOf(child, parent);
  return position === 'normal' ? 'fill' : position === 'stretch' ? 'stretch' : 'fit-content';
}

/** How much of the free space is on the left. */
const leftShare = (edge: Edge, free: number, parent: Box): number =>
  isRtl(parent) ? free - offsetAt(edge, free) : offsetAt(edge, free);

/** The used margins, where `auto` ones take what is spare of `room`. */
export function usedMargins({ box, margin, width }: Fragment, parent: Box, room: number): Edges {
  const [autoLeft, autoRight] = [hasAutoMargin(box.style, 'left'), hasAutoMargin(box.style, 'right')];
  if (!autoLeft && !autoRight) return margin;
  const free = Math.max(0, room - width - margin.width);
  const taken = autoLeft ? (autoRight ? leftShare('center', free, parent) : free) : 0;
  return edges((side) => margin[side] + (side === 'left' ? taken : side === 'right' ? free - taken : 0));
}

/** From the left of `room` to the left of the border box. */
export function offsetAcross({ box, width }: Fragment, margin: Edges, parent: Box, room: number): number {
  const free = room - width - margin.width;
  if (!free) return margin.left;

  const { position, modifier } = justificationOf(box, parent);
  // `<center>` and `align` attributes align blocks as well as text.
  const legacy = position === 'normal' ? /^-webkit-(.*)/.exec(parent.style.get('text-align'))?.[1] : undefined;
  const isSafe =
    !!legacy || modifier === 'safe' || hasAutoMargin(box.style, 'left') || hasAutoMargin(box.style, 'right');
  const edge =
    (free < 0 && isSafe) || position === 'last baseline' ? 'start' : edgeOf(legacy ?? position, 'width', parent, box);
  return margin.left + leftShare(edge, free, parent);
}
