// The margins, borders and padding of inline boxes. https://drafts.csswg.org/css-break/#break-decoration
import { isRtl, type Box } from '../box.js';
import { marginsOf, NO_EDGES, styleInsetsOf } from '../edges.js';

export type End = 'open' | 'close';

/** Any width does to tell whether a percentage comes to something. */
const SOME_WIDTH = 100;

export const sideOf = (box: Box, end: End): 'left' | 'right' => ((end === 'open') === isRtl(box) ? 'right' : 'left');

export const clonesEdges = (box: Box): boolean => box.style.get('box-decoration-break') === 'clone';

/** False for an end at which a block splits it. */
export const ownsEnd = (box: Box, end: End): boolean =>
  !box.split || (end === 'open' ? box.split.hasStart : box.split.hasEnd) || clonesEdges(box);

/** Margin, border and padding together. `basis` is the containing block's width. */
export function edgeWidthOf(box: Box, end: End, basis: number): number {
  const side = sideOf(box, end);
  return ownsEnd(box, end) ? marginsOf(box.style, basis)[side] + styleInsetsOf(box.style, basis).inset[side] : 0;
}

export function hasEdge(box: Box, end: End, countsMargin = true): boolean {
  const side = sideOf(box, end);
  const margin = countsMargin && marginsOf(box.style, SOME_WIDTH)[side];
  return ownsEnd(box, end) && !!(margin || styleInsetsOf(box.style, SOME_WIDTH).inset[side]);
}

export const hasMargins = (box: Box): boolean => marginsOf(box.style, SOME_WIDTH) !== NO_EDGES;

export const hasInsets = (box: Box): boolean => styleInsetsOf(box.style, SOME_WIDTH).inset !== NO_EDGES;
