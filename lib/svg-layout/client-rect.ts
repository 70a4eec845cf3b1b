// https://drafts.csswg.org/cssom-view/#dom-element-getclientrects
import { Bounds, EMPTY_RECT, rect, transformRect, type Rect, type Size } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { boundingBoxOf, drawnBoxOf, findBox, OBJECT_BOX } from './boxes.js';
import { placementsOf, toScreen } from './css-boxes.js';
import { contentOffset } from './ctm.js';
import { isDrawn, isLaidOut, isOutermost } from './rendering.js';
import { screenMatrixOfLaidOut } from './screen-ctm.js';
import { cssBoxOf, geometryRectOf } from './viewport.js';

/** Of those that are not empty, or else the last, as in Chromium. Null if there are none. */
export function boundingRectOf(rects: readonly Rect[]): Rect | null {
  if (rects.length < 2) return rects[0] ?? null;
  const bounds = new Bounds();
  for (const each of rects) if (each.width && each.height) bounds.addRect(each);
  return bounds.toRect() ?? rects[rects.length - 1];
}

/** The size with borders, or without them. Zero for an element that has no CSS box. */
export function cssSizeOf(node: StyledNode, withBorder: boolean): Size {
  if (!node.tag) {
    const pieces = placementsOf(node).map(({ x, y, fragment: { width, height, border } }) =>
      withBorder ? rect(x, y, width, height) : rect(x, y, width - border.width, height - border.height),
    );
    // Here a piece counts even if it has only a width, or only a height.
    const bounds = new Bounds();
    for (const piece of pieces) if (piece.width || piece.height) bounds.addRect(piece);
    return (pieces.length === 1 ? pieces[0] : bounds.toRect()) ?? EMPTY_RECT;
  }
  if (node.tag === 'foreignObject' && isLaidOut(node)) return geometryRectOf(node);
  if (!isOutermost(node) || !isLaidOut(node) || node.get('display') === 'contents') return EMPTY_RECT;
  const { content, inset, border } = cssBoxOf(node);
  const size = (side: keyof Size): number => content[side] + inset[side] - (withBorder ? 0 : border[side]);
  return { width: size('width'), height: size('height') };
}

/** None for an element that is not drawn. As in Chromium, strokes are left out. */
export function clientRectsOf(node: StyledNode): Rect[] {
  if (!isDrawn(node) || node.get('display') === 'contents') return [];
  const onScreen = (box: Parameters<typeof toScreen>[0], { width, height }: Size): Rect =>
    transformRect(toScreen(box), rect(0, 0, width, height));
  if (!node.tag) return placementsOf(node).map((placement) => onScreen(placement, placement.fragment));
  if (isOutermost(node)) return [onScreen(cssBoxOf(node), cssSizeOf(node, true))];
  const drawn = drawnBoxOf(node, OBJECT_BOX);
  const box = drawn ?? transformRect(contentOffset(node), boundingBoxOf(node, OBJECT_BOX));
  return [transformRect(screenMatrixOfLaidOut(node, findBox), box)];
}

export const clientRectOf = (node: StyledNode): Rect | null => boundingRectOf(clientRectsOf(node));
