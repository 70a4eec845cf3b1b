// https://drafts.csswg.org/resize-observer/#calculate-box-size
import { settingsOf } from '../../dom/settings.js';
import { isConnected } from '../../dom/tree.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { ResizeObserverBoxOptions } from '../../generated/types.js';
import { EMPTY_RECT, rect, type Rect, type Size } from '../../geometry/rect.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { boundingBoxOf, OBJECT_BOX } from '../../svg-layout/boxes.js';
import { placementsOf } from '../../svg-layout/css-boxes.js';
import { isLaidOut, isOutermost } from '../../svg-layout/rendering.js';
import { toFiniteFloat } from '../../syntax/float.js';

/** In each size, `width` is the inline size and `height` the block size. */
export interface ObservedBoxes extends Record<ResizeObserverBoxOptions, Size> {
  readonly contentRect: Rect;
  readonly depth: number;
}

interface Boxes {
  readonly content: Rect;
  readonly border: Size;
  /** Where the content box is on the page, which decides the pixels that its edges snap to. */
  readonly x: number;
  readonly y: number;
}

const NO_BOXES: Boxes = { content: EMPTY_RECT, border: EMPTY_RECT, x: 0, y: 0 };

function svgBoxesOf(node: StyledNode): Boxes {
  const { width, height } = isLaidOut(node) ? boundingBoxOf(node, OBJECT_BOX) : EMPTY_RECT;
  const content = rect(0, 0, toFiniteFloat(width), toFiniteFloat(height));
  return { ...NO_BOXES, content, border: content };
}

function cssBoxesOf(node: StyledNode): Boxes {
  const [placement] = placementsOf(node);
  if (!placement || placement.fragment.box.kind === 'inline') return NO_BOXES;
  const { width, height, inset, padding } = placement.fragment;
  return {
    content: rect(padding.left, padding.top, Math.max(0, width - inset.width), Math.max(0, height - inset.height)),
    border: { width, height },
    x: placement.x + inset.left,
    y: placement.y + inset.top,
  };
}

export function observedBoxesOf(target: Element): ObservedBoxes {
  const pixelRatio = Number(settingsOf(target)?.screen.devicePixelRatio) || 1;
  const node = isConnected(target) ? styledNodeOf(target) : undefined;
  const { content, border, x, y } = !node
    ? NO_BOXES
    : node.tag && !isOutermost(node)
      ? svgBoxesOf(node)
      : cssBoxesOf(node);
  // HTML is laid out horizontally whatever its writing mode.
  const isVertical = !!node && isOutermost(node) && /^(vertical|sideways|tb)/.test(node.get('writing-mode'));
  const logical = ({ width, height }: Size): Size =>
    isVertical ? { width: height, height: width } : { width, height };
  const snap = (start: number, size: number): number =>
    Math.round((start + size) * pixelRatio) - Math.round(start * pixelRatio);
  return {
    depth: node?.depth ?? 0,
    contentRect: content,
    'content-box': logical(content),
    'border-box': logical(border),
    'device-pixel-content-box': logical({ width: snap(x, content.width), height: snap(y, content.height) }),
  };
}
