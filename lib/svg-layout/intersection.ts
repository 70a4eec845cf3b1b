// https://svgwg.org/svg2-draft/struct.html#__svg__SVGSVGElement__getIntersectionList
import { isInFill } from '../geometry/fill.js';
import { invert, multiply, transformPoint, type Matrix } from '../geometry/matrix.js';
import { outlineTouches } from '../geometry/overlap.js';
import {
  containsPoint,
  cornersOf,
  hasArea,
  inflate,
  intersection,
  transformRect,
  type Rect,
} from '../geometry/rect.js';
import { transformPath } from '../geometry/transform-path.js';
import type { StyledNode } from '../scene/styled-node.js';
import { drawnBoxOf, findBox, OBJECT_BOX, STROKE_BOX } from './boxes.js';
import { contentOffset, localTransform } from './ctm.js';
import { sensitiveParts } from './pointer-events.js';
import { drawnChildren, isDrawn, LEAVES, SHAPES } from './rendering.js';
import { shapeOf } from './shapes.js';
import { strokeContains, strokeWidthOf } from './stroke.js';
import { fitViewBox, viewportRectOf } from './viewport.js';

/** Whether a graphics element counts. `matrix` leads from its user space to the area's. */
export type AreaTest = (node: StyledNode, matrix: Matrix, area: Rect) => boolean;

function shapeTouches(node: StyledNode, matrix: Matrix, area: Rect): boolean {
  const { fill, stroke } = sensitiveParts(node);
  const back = invert(matrix);
  if (!back) return false;
  const shape = shapeOf(node);
  const path = transformPath(matrix, shape.path());
  const corners = cornersOf(area);
  const hasInside = hasArea(shape.bounds);
  if (fill && hasInside && (outlineTouches(path, area) || isInFill(path, corners[0], node.get('fill-rule')))) {
    return true;
  }
  if (!stroke || !strokeWidthOf(node)) return false;
  // The stroke reaches a side of the area, or else it holds one of the corners.
  const reach = (strokeWidthOf(node) / 2) * Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c));
  const wide = inflate(area, reach);
  return (
    outlineTouches(path, { ...wide, y: area.y, height: area.height }) ||
    outlineTouches(path, { ...wide, x: area.x, width: area.width }) ||
    corners.some((corner) => strokeContains(node, transformPoint(back, corner)))
  );
}

export const intersects: AreaTest = (node, matrix, area) => {
  const box = drawnBoxOf(node, OBJECT_BOX);
  if (!box) return false;
  if (SHAPES.has(node.tag) && node.get('pointer-events') !== 'bounding-box') return shapeTouches(node, matrix, area);
  const { fill, stroke } = sensitiveParts(node);
  return (fill || stroke) && !!intersection(transformRect(matrix, box), area);
};

export const isEnclosed: AreaTest = (node, matrix, area) => {
  const box = node.get('pointer-events') === 'none' ? null : drawnBoxOf(node, STROKE_BOX);
  return !!box && cornersOf(transformRect(matrix, box)).every((corner) => containsPoint(area, corner));
};

/** Calls back with each graphics element that the svg draws, in order. For what a `use` brings in, `owner` is the `use`. */
function forEachGraphic(svg: StyledNode, visit: (node: StyledNode, matrix: Matrix, owner: Element) => void): void {
  function walk(parent: StyledNode, matrix: Matrix, owner: Element): void {
    const base = multiply(matrix, contentOffset(parent));
    for (const child of drawnChildren(parent)) {
      const step = LEAVES.has(child.tag) ? visit : walk;
      step(child, multiply(base, localTransform(child, findBox)), child.isInstance ? owner : child.element);
    }
  }
  if (isDrawn(svg)) walk(svg, fitViewBox(svg, viewportRectOf(svg)), svg.element);
}

/** The area is in the space of the svg's viewport. Gives each graphics element at or below `scope`, with its result. */
export function testGraphics(svg: StyledNode, scope: Element, area: Rect, test: AreaTest): Map<Element, boolean> {
  const results = new Map<Element, boolean>();
  forEachGraphic(svg, (node, matrix, owner) => {
    if (!scope.contains(owner)) return;
    // A `use` intersects if any of its content does, and is enclosed if all of it is.
    const settled = test === intersects;
    if (results.get(owner) !== settled) results.set(owner, test(node, matrix, area));
  });
  return results;
}
