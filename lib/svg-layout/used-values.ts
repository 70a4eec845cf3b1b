// The resolved values that layout has a say in. Each gives null where the computed value stands, and lays nothing out
// where the style alone tells. https://drafts.csswg.org/cssom/#resolved-values
import { isScrollContainer } from '../css-layout/containment.js';
import { displayOf, isOutOfFlowStyle } from '../css-layout/display.js';
import { relativeOffsetOf } from '../css-layout/edges.js';
import type { Placement } from '../css-layout/placement.js';
import { paddingBoxOf } from '../css-layout/scrollable-overflow.js';
import { isPercentage, resolve } from '../css-layout/units.js';
import type { Size } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { Side } from '../style/box-properties.js';
import type { Length } from '../syntax/length.js';
import { cssSizeOf } from './client-rect.js';
import { placementsOf } from './css-boxes.js';
import { isLaidOut, isOutermost } from './rendering.js';
import { cssBoxOf, geometryRectOf } from './viewport.js';

export const hasCssBox = (node: StyledNode): boolean => !node.tag || isOutermost(node);

/** Gives undefined for an inline box, and for an element with no box. */
export function principalBoxOf(node: StyledNode): Placement | undefined {
  const first = hasCssBox(node) ? placementsOf(node).at(0) : undefined;
  return first?.fragment.box.kind === 'inline' ? undefined : first;
}

/** Of a flex or a grid container. Without the option an svg's parent is the host's business. */
export function isItem(node: StyledNode): boolean {
  if (!node.scene.page || !hasCssBox(node) || node.get('display') === 'contents') return false;
  let { parent } = node;
  while (parent?.get('display') === 'contents') parent = parent.parent;
  return !!parent && /(flex|grid)$/.test(parent.get('display'));
}

export function resolvedDisplayOf(node: StyledNode): string {
  const display = node.get('display');
  if (!node.scene.page || !hasCssBox(node) || display === 'none') return display;
  if (display === 'contents') return node.parent ? display : 'block';
  if (display.endsWith('box') && node.get('-webkit-line-clamp') && node.get('-webkit-box-orient') === 'vertical') {
    return display === '-webkit-box' ? 'flow-root' : 'inline-block';
  }
  return displayOf(node.style, !node.parent || isItem(node));
}

export function usedSizeOf(node: StyledNode, axis: keyof Size): number | null {
  if (/^(rect|image|foreignObject)$/.test(node.tag)) return isLaidOut(node) ? geometryRectOf(node)[axis] : null;
  const isOfBorder = node.get('box-sizing') === 'border-box';
  if (isOutermost(node) && isLaidOut(node)) return (isOfBorder ? cssSizeOf(node, true) : cssBoxOf(node).content)[axis];
  const fragment = principalBoxOf(node)?.fragment;
  return fragment ? Math.max(0, fragment[axis] - (isOfBorder ? 0 : fragment.inset[axis])) : null;
}

const isFixedLength = (value: Length | string): boolean => typeof value !== 'string' && !isPercentage(value);

export const usedMarginOf = (node: StyledNode, side: Side): number | null =>
  isFixedLength(node.get(`margin-${side}`)) ? null : (principalBoxOf(node)?.margin[side] ?? null);

export const usedPaddingOf = (node: StyledNode, side: Side): number | null =>
  isFixedLength(node.get(`padding-${side}`)) ? null : (principalBoxOf(node)?.fragment.padding[side] ?? null);

/** From the margin box to the padding box of the containing block. */
function distanceToContainer({ x, y, fragment, margin, parent }: Placement, side: Side): number {
  const area = paddingBoxOf(parent!.fragment);
  const [left, top] = [x - parent!.x - area.x, y - parent!.y - area.y];
  const [right, bottom] = [area.width - left - fragment.width, area.height - top - fragment.height];
  return { left, top, right, bottom }[side] - margin[side];
}

function scrollportSizeAround(box: Placement): Size {
  let scroller = box.parent!;
  while (scroller.parent && !isScrollContainer(scroller.fragment.box)) scroller = scroller.parent;
  const { width, height, inset } = scroller.fragment;
  return { width: width - inset.width, height: height - inset.height };
}

export function usedInsetOf(node: StyledNode, side: Side): number | null {
  const [position, value] = [node.get('position'), node.get(side)];
  const box = position !== 'static' && !isFixedLength(value) && hasCssBox(node) && placementsOf(node).at(0);
  if (!box) return null;
  const axis = side === 'left' || side === 'right' ? 'width' : 'height';
  // Chromium resolves an inline box's only where nothing moves it along the axis.
  if (box.fragment.box.kind === 'inline') {
    const sides = axis === 'width' ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
    return position === 'relative' && sides.every((each) => node.get(each) === 'auto') ? 0 : null;
  }
  const { percentWidth, percentHeight } = box.fragment.constraints;
  if (position === 'sticky') return resolve(value, scrollportSizeAround(box)[axis]);
  const given = resolve(value, axis === 'width' ? percentWidth : percentHeight);
  if (given !== null) return given;
  if (isOutOfFlowStyle(node.style)) return distanceToContainer(box, side);
  const { x, y } = relativeOffsetOf(node.style, percentWidth, percentHeight);
  return { left: x, right: -x, top: y, bottom: -y }[side];
}
