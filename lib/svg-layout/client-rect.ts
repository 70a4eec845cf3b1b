// https://drafts.csswg.org/cssom-view/#dom-element-getclientrects
import { IDENTITY, multiply } from '../geometry/matrix.js';
import { EMPTY_RECT, rect, transformRect, type Rect, type Size } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { boundingBoxOf, drawnBoxOf, findBox, OBJECT_BOX } from './boxes.js';
import { contentOffset, screenMatrixOfLaidOut } from './ctm.js';
import { isDrawn, isLaidOut, isOutermost, textRootOf } from './rendering.js';
import { cssBoxOf, geometryRectOf } from './viewport.js';

const hasCssBox = (node: StyledNode): boolean => !node.tag || isOutermost(node);

/** The size with borders, or without them. Zero for an element that has no CSS box. */
export function cssSizeOf(node: StyledNode, withBorder: boolean): Size {
  if (node.tag === 'foreignObject' && isLaidOut(node)) return geometryRectOf(node);
  if (!hasCssBox(node) || !isLaidOut(node)) return EMPTY_RECT;
  const { content, inset, border } = cssBoxOf(node);
  const size = (side: keyof Size): number => content[side] + inset[side] - (withBorder ? 0 : border[side]);
  return { width: size('width'), height: size('height') };
}

/** Gives null for an element that is not drawn. As in Chromium, strokes are left out. */
export function clientRectOf(node: StyledNode): Rect | null {
  if (!isDrawn(node) || node.get('display') === 'contents') return null;
  if (hasCssBox(node)) {
    const { matrix, within } = cssBoxOf(node);
    const { width, height } = cssSizeOf(node, true);
    return transformRect(
      multiply(within ? screenMatrixOfLaidOut(within, findBox) : IDENTITY, matrix),
      rect(0, 0, width, height),
    );
  }
  const drawn = drawnBoxOf(node, OBJECT_BOX);
  if (!drawn && textRootOf(node)) return null;
  const box = drawn ?? transformRect(contentOffset(node), boundingBoxOf(node, OBJECT_BOX));
  return transformRect(screenMatrixOfLaidOut(node, findBox), box);
}
