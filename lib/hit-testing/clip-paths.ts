// https://drafts.fxtf.org/css-masking/#the-clip-path
import { isInFill } from '../geometry/fill.js';
import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { containsPoint, EMPTY_RECT, rect, unitSquareTo, type Rect } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { findBox } from '../svg-layout/boxes.js';
import { contentOffset, ownTransform } from '../svg-layout/ctm.js';
import { drawnChildren, isLaidOut, isOutermost, referencedResource, SHAPES } from '../svg-layout/rendering.js';
import { shapeOf } from '../svg-layout/shapes.js';
import { viewportSizeFor } from '../svg-layout/viewport.js';
import { stringSyntax } from '../syntax/strings.js';
import { cellsAt, isInBasicShape, pointIn } from './outlines.js';

/** Gives the box of this name, such as `fill-box`, in the element's own space. */
type ReferenceBoxes = (name: string) => Rect;

export function svgReferenceBoxes(node: StyledNode): ReferenceBoxes {
  return (name) => {
    if (name !== 'view-box') return findBox(node, /^(stroke|border|margin)/.test(name)) ?? EMPTY_RECT;
    const { width, height } = viewportSizeFor(node);
    return rect(0, 0, width, height);
  };
}

/** Only a shape or a text counts, or a `use` of one, and only by its fill area. The point is in the parent's space. */
function isInSilhouette(node: StyledNode, outer: Point, open: readonly StyledNode[]): boolean {
  node.scene.spend(20);
  const point = pointIn(multiply(ownTransform(node, findBox), contentOffset(node)), outer);
  if (!point) return false;
  const isInside =
    node.tag === 'use'
      ? drawnChildren(node).some((child) => child.tag !== 'use' && isInSilhouette(child, point, open))
      : node.get('visibility') === 'visible' &&
        (SHAPES.has(node.tag)
          ? isInFill(shapeOf(node).path(), point, node.get('clip-rule'))
          : node.tag === 'text' && cellsAt(node, point).length > 0);
  return isInside && isInClipPath(node, point, svgReferenceBoxes(node), open);
}

/** A reference that is missing or circular clips nothing. `open` are the clipping paths that are being tested. */
export function isInClipPath(
  node: StyledNode,
  point: Point,
  boxes: ReferenceBoxes,
  open: readonly StyledNode[] = [],
): boolean {
  const { url, shape, box } = node.get('clip-path');
  if (shape) return isInBasicShape(shape, boxes(box ?? 'border-box'), point);
  if (box) return containsPoint(boxes(box), point);
  const clipPath = url ? referencedResource(node, url, 'clipPath') : null;
  if (!clipPath || open.includes(clipPath) || !isLaidOut(clipPath)) return true;
  const byBox = clipPath.attribute('clipPathUnits', stringSyntax) === 'objectBoundingBox';
  const isInSvg = node.tag !== '' && !isOutermost(node);
  const units: Matrix = byBox ? unitSquareTo(boxes(isInSvg ? 'fill-box' : 'border-box')) : IDENTITY;
  const inner = pointIn(multiply(ownTransform(clipPath, findBox), units), point);
  const nested = [...open, clipPath];
  return (
    !!inner &&
    isInClipPath(clipPath, point, boxes, nested) &&
    drawnChildren(clipPath).some((child) => isInSilhouette(child, inner, nested))
  );
}
