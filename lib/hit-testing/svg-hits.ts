// Which parts of a drawing lie under a point. https://svgwg.org/svg2-draft/interact.html#pointer-processing
import { isInFill } from '../geometry/fill.js';
import { multiply } from '../geometry/matrix.js';
import { norm, type Point } from '../geometry/point.js';
import { containsPoint, EMPTY_RECT } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { findBox } from '../svg-layout/boxes.js';
import { localTransform, ownTransform } from '../svg-layout/ctm.js';
import { sensitiveParts } from '../svg-layout/pointer-events.js';
import { clipsOverflow, isViewport, SHAPES } from '../svg-layout/rendering.js';
import { viewportToBorderBox } from '../svg-layout/screen-ctm.js';
import { shapeOf } from '../svg-layout/shapes.js';
import { strokeContains } from '../svg-layout/stroke.js';
import { geometryRectOf, viewportRectOf } from '../svg-layout/viewport.js';
import { isTarget } from './box-hits.js';
import { isInClipPath, svgReferenceBoxes } from './clip-paths.js';
import { graphicsNear, graphicsOf, type Graphic } from './graphics.js';
import { cellsAt, pointIn } from './outlines.js';

/** Each gives true to end the search. */
export interface Visitor {
  hit(node: StyledNode, isText?: boolean): boolean;
  /** Searches the HTML in a `foreignObject`. The point is in its user space. */
  enter(foreignObject: StyledNode, point: Point): boolean;
}

function isInFillOf(node: StyledNode, point: Point): boolean {
  const shape = shapeOf(node);
  if (!containsPoint(shape.bounds, point)) return false;
  if (node.tag !== 'circle' && node.tag !== 'ellipse') return isInFill(shape.path(), point, node.get('fill-rule'));
  // A scatter plot has thousands, and this spares each its path. The edge belongs to the fill.
  const { x, y, width, height } = shape.bounds;
  return norm((point.x - x) / width - 0.5, (point.y - y) / height - 0.5) <= 0.5 + 1e-9;
}

function isInShape(node: StyledNode, point: Point): boolean {
  const { fill, stroke } = sensitiveParts(node);
  return (fill && isInFillOf(node, point)) || (stroke && strokeContains(node, point));
}

function isSensitive(node: StyledNode): boolean {
  const { fill, stroke } = sensitiveParts(node);
  return fill || stroke;
}

/** A character is hit anywhere in its cell. */
function visitText(text: StyledNode, point: Point, visitor: Visitor): boolean {
  return cellsAt(text, point)
    .reverse()
    .some(({ node }) => isSensitive(node) && visitor.hit(node));
}

function visitForeignObject(node: StyledNode, point: Point, visitor: Visitor): boolean {
  const isInside = containsPoint(geometryRectOf(node), point);
  if ((isInside || node.get('overflow-x') === 'visible') && visitor.enter(node, point)) return true;
  return isInside && isTarget(node) && visitor.hit(node);
}

function isInViewportClip(node: StyledNode, outer: Point): boolean {
  if (!isViewport(node) || !clipsOverflow(node)) return true;
  return containsPoint(viewportRectOf(node), pointIn(ownTransform(node, findBox), outer)!);
}

function visitGraphic({ node, matrix, children }: Graphic, outer: Point, visitor: Visitor): boolean {
  node.scene.spend(20);
  const point = pointIn(matrix, outer);
  if (!point || !isInViewportClip(node, outer) || !isInClipPath(node, point, svgReferenceBoxes(node))) return false;
  if (node.tag === 'foreignObject') return visitForeignObject(node, point, visitor);
  if (node.tag === 'text' ? visitText(node, point, visitor) : visitAll(children, point, visitor)) return true;
  if (node.get('pointer-events') === 'bounding-box') {
    return containsPoint(findBox(node, false) ?? EMPTY_RECT, point) && visitor.hit(node);
  }
  if (node.tag === 'image') return isSensitive(node) && containsPoint(geometryRectOf(node), point) && visitor.hit(node);
  return SHAPES.has(node.tag) && isInShape(node, point) && visitor.hit(node);
}

function visitAll(graphics: readonly Graphic[], point: Point, visitor: Visitor): boolean {
  const near = graphicsNear(graphics, point);
  for (let i = near.length - 1; i >= 0; i--) {
    if (containsPoint(near[i].reach, point) && visitGraphic(near[i], point, visitor)) return true;
  }
  return false;
}

/** Topmost first. The point is from the corner of the outermost svg's border box. Gives true if the visitor ended it. */
export function visitDrawing(svg: StyledNode, inBorderBox: Point, visitor: Visitor): boolean {
  const point = pointIn(multiply(viewportToBorderBox(svg), localTransform(svg, findBox)), inBorderBox);
  return !!point && visitAll(graphicsOf(svg), point, visitor);
}
