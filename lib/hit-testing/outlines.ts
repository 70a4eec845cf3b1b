// Whether a point is in a rounded rectangle, in a text, or in one of CSS's basic shapes.
// https://drafts.csswg.org/css-backgrounds/#corner-shaping and https://drafts.csswg.org/css-shapes/#supported-basic-shapes
import { isInFill } from '../geometry/fill.js';
import { invert, isTranslation, transformPoint, type Matrix } from '../geometry/matrix.js';
import { buildPath } from '../geometry/path.js';
import { norm, type Point } from '../geometry/point.js';
import { containsPoint, rect, type Rect, type Size } from '../geometry/rect.js';
import { polylinePath } from '../geometry/shapes.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { BasicShape } from '../style/basic-shapes.js';
import { usedLength } from '../style/property.js';
import { textCharactersOf } from '../svg-layout/text.js';
import type { Length } from '../syntax/length.js';
import type { Cell } from '../text/character-range.js';

/** The point in the space that the matrix leads from. Null if that space is flattened, and so shows nothing. */
export function pointIn(matrix: Matrix, point: Point): Point | null {
  if (isTranslation(matrix)) return { x: point.x - matrix.e, y: point.y - matrix.f };
  const inverse = invert(matrix);
  return inverse && transformPoint(inverse, point);
}

/** The cells of an SVG text that hold the point, in the order of the text. */
export function cellsAt(text: StyledNode, point: Point): Cell[] {
  const cells = textCharactersOf(text).cells();
  text.scene.spend(cells.length);
  return cells.filter(({ box, matrix }) => {
    const local = pointIn(matrix, point);
    return !!local && containsPoint(box, local);
  });
}

/** Pairs of lengths, as points in a box of this size. */
function pointsOf(values: readonly (Length | string)[], { width, height }: Size): Point[] {
  return Array.from({ length: values.length / 2 }, (_, i) => ({
    x: usedLength(values[2 * i] as Length, width),
    y: usedLength(values[2 * i + 1] as Length, height),
  }));
}

/** Clockwise from the top left, scaled down so that none overlap. */
export function usedRadii(radii: readonly Length[], basis: Size, { width, height } = basis): Point[] {
  const corners = pointsOf(radii, basis);
  const [a, b, c, d] = corners;
  const excess = Math.max(1, Math.max(a.x + b.x, c.x + d.x) / width || 0, Math.max(a.y + d.y, b.y + c.y) / height || 0);
  return corners.map(({ x, y }) => ({ x: x / excess, y: y / excess }));
}

/** Whether one of the rectangle's rounded corners cuts the point off. */
export function isInCorner(box: Rect, radii: readonly Point[], point: Point): boolean {
  return radii.some(({ x: rx, y: ry }, corner) => {
    const x = corner % 3 ? box.x + box.width - point.x : point.x - box.x;
    const y = corner > 1 ? box.y + box.height - point.y : point.y - box.y;
    return rx > 0 && ry > 0 && x < rx && y < ry && norm(1 - x / rx, 1 - y / ry) > 1;
  });
}

function rectangleOf({ name, values }: BasicShape, { width, height }: Size): Rect {
  if (name === 'xywh') {
    const [corner, size] = pointsOf(values, { width, height });
    return rect(corner.x, corner.y, size.x, size.y);
  }
  const [top, right, bottom, left] = values.map((value, side) => {
    const size = side % 2 ? width : height;
    const distance = typeof value === 'string' ? 0 : usedLength(value, size);
    const isFromFarEdge = side % 3 > 0 && (name === 'inset' || value === 'auto');
    return isFromFarEdge ? size - distance : distance;
  });
  return rect(left, top, right - left, bottom - top);
}

function isInEllipse({ name, values }: BasicShape, { width, height }: Size, point: Point): boolean {
  const [center] = pointsOf(values.slice(2), { width, height });
  const sides = [
    [center.x, width - center.x],
    [center.y, height - center.y],
  ];
  const [rx, ry] = [width, height].map((size, axis) => {
    const value = values[axis];
    if (typeof value !== 'string') {
      return usedLength(value, name === 'circle' ? norm(width, height) / Math.SQRT2 : size);
    }
    const distances = (name === 'circle' ? sides.flat() : sides[axis]).map(Math.abs);
    return value === 'closest-side' ? Math.min(...distances) : Math.max(...distances);
  });
  return norm((point.x - center.x) / rx, (point.y - center.y) / ry) <= 1;
}

export function isInBasicShape(shape: BasicShape, reference: Rect, { x, y }: Point): boolean {
  const point = { x: x - reference.x, y: y - reference.y };
  if (shape.fillRule) {
    const path = shape.path ? buildPath(shape.path) : polylinePath(pointsOf(shape.values, reference), true);
    return isInFill(path, point, shape.fillRule);
  }
  if (!shape.radii) return isInEllipse(shape, reference, point);
  const box = rectangleOf(shape, reference);
  return containsPoint(box, point) && !isInCorner(box, usedRadii(shape.radii, reference, box), point);
}
