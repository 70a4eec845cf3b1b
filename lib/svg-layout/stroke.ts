// An element's stroke. https://svgwg.org/svg2-draft/painting.html#StrokeProperties
import { IDENTITY, invert, transformPoint, type Matrix } from '../geometry/matrix.js';
import type { Path } from '../geometry/path.js';
import type { Point } from '../geometry/point.js';
import { transformRect, type Rect } from '../geometry/rect.js';
import { boundsOfStroke } from '../geometry/stroke-bounds.js';
import { isInStroke } from '../geometry/stroke-hit.js';
import type { Stroke } from '../geometry/stroke-parts.js';
import { transformPath } from '../geometry/transform-path.js';
import type { StyledNode } from '../scene/styled-node.js';
import { linearScreenMatrix } from './screen-ctm.js';
import { pathLengthScale, shapeOf } from './shapes.js';
import { resolveLength } from './viewport.js';

export const strokeWidthOf = (node: StyledNode): number =>
  Math.max(0, resolveLength(node, node.get('stroke-width'), 'diagonal'));

export const paintedStrokeWidth = (node: StyledNode): number =>
  node.get('stroke') === 'none' ? 0 : strokeWidthOf(node);

/** The stroke, in the space where it is drawn, and the way there from user space. */
function strokeOf(node: StyledNode): { path: Path; stroke: Stroke; space: Matrix } {
  const path = shapeOf(node).path();
  const space = node.get('vector-effect') === 'none' ? IDENTITY : linearScreenMatrix(node);
  const dashes = node.get('stroke-dasharray');
  const scale = dashes.length ? pathLengthScale(node, path) : 1;
  const stroke = {
    width: strokeWidthOf(node),
    cap: node.get('stroke-linecap'),
    join: node.get('stroke-linejoin'),
    miterLimit: node.get('stroke-miterlimit'),
    dashes: dashes.map((dash) => Math.max(0, resolveLength(node, dash, 'diagonal')) * scale),
    dashOffset: resolveLength(node, node.get('stroke-dashoffset'), 'diagonal') * scale,
  };
  return { path: space === IDENTITY ? path : transformPath(space, path), stroke, space };
}

export function strokeBoundsOf(node: StyledNode): Rect | null {
  if (!paintedStrokeWidth(node)) return null;
  const { path, stroke, space } = strokeOf(node);
  const bounds = boundsOfStroke(path, stroke);
  const back = invert(space);
  return bounds && back && transformRect(back, bounds);
}

/** Whether or not the stroke is painted. */
export function strokeContains(node: StyledNode, point: Point): boolean {
  const { path, stroke, space } = strokeOf(node);
  return isInStroke(path, stroke, transformPoint(space, point));
}
