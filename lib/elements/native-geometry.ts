// SVGGeometryElement for an old engine, from the lengths and the styles that it works out itself.
import { readAttribute } from '../dom/attribute.js';
import { SVG_NAMESPACE } from '../dom/tree.js';
import type { SVGGeometryElementImpl } from '../generated/types.js';
import { isInFill } from '../geometry/fill.js';
import { PathMeasure } from '../geometry/measure.js';
import { buildPath, type Path } from '../geometry/path.js';
import { norm } from '../geometry/point.js';
import { rect } from '../geometry/rect.js';
import { ellipsePath, polylinePath, rectPath } from '../geometry/shapes.js';
import { isInStroke } from '../geometry/stroke-hit.js';
import type { Stroke } from '../geometry/stroke-parts.js';
import { resolveDimension } from '../syntax/dimension.js';
import { lengthSyntax, ZERO_LENGTH } from '../syntax/length.js';
import { numberSyntax } from '../syntax/numbers.js';
import { pathDataSyntax } from '../syntax/path-data.js';
import { pointsSyntax } from '../syntax/points.js';
import { isFinitePoint, pointAtLength } from './path-queries.js';

const lengthOf = (element: Element, name: string): number =>
  (element as unknown as Record<string, SVGAnimatedLength>)[name].animVal.value;

function pathOf(element: Element): Path {
  // Old WebKit brings styles and relative lengths up to date only when it lays the page out.
  element.getBoundingClientRect();
  const tag = element.localName;
  const length = (name: string): number => lengthOf(element, name);
  const size = (name: string): number => Math.max(0, length(name));
  const radius = (name: string, other: string): number =>
    size(tag === 'circle' ? 'r' : element.hasAttribute(name) ? name : other);
  if (tag === 'path') return buildPath(readAttribute(element, 'd', pathDataSyntax) ?? []);
  if (tag === 'line') {
    return polylinePath(
      [1, 2].map((n) => ({ x: length(`x${n}`), y: length(`y${n}`) })),
      false,
    );
  }
  if (/^poly/.test(tag)) return polylinePath(readAttribute(element, 'points', pointsSyntax) ?? [], tag === 'polygon');
  const rx = radius('rx', 'ry');
  const ry = radius('ry', 'rx');
  if (tag === 'rect') return rectPath(rect(length('x'), length('y'), size('width'), size('height')), rx, ry);
  return ellipsePath(rect(length('cx') - rx, length('cy') - ry, 2 * rx, 2 * ry));
}

const styleOf = (element: Element, name: string): string =>
  element.ownerDocument.defaultView!.getComputedStyle(element).getPropertyValue(name) || '';

function normalizedDiagonalFor(element: Element): number {
  const svg = (element as SVGElement).ownerSVGElement;
  if (!svg) return 0;
  const box = svg.viewBox.animVal as DOMRect | null;
  return (
    (box?.width ? norm(box.width, box.height) : norm(lengthOf(svg, 'width'), lengthOf(svg, 'height'))) / Math.SQRT2
  );
}

/** Old engines leave a computed length in the unit that it was written in. */
function resolve(element: Element, text: string): number {
  return resolveDimension(lengthSyntax.parse(text) ?? ZERO_LENGTH, (unit) =>
    unit === '%' ? normalizedDiagonalFor(element) / 100 : parseFloat(styleOf(element, 'font-size')),
  );
}

function strokeOf(element: Element, path: Path): Stroke {
  const style = (name: string): string => styleOf(element, `stroke-${name}`);
  const authored = readAttribute(element, 'pathLength', numberSyntax);
  const scale = authored ? new PathMeasure(path).length / authored : 1;
  const dashes = style('dasharray').match(/[\d.][^\s,]*/g) ?? [];
  return {
    width: resolve(element, style('width')),
    cap: style('linecap'),
    join: style('linejoin'),
    miterLimit: +style('miterlimit'),
    dashes: dashes.map((dash) => resolve(element, dash) * scale),
    dashOffset: resolve(element, style('dashoffset')) * scale,
  };
}

export const nativeGeometryMembers: Omit<SVGGeometryElementImpl, 'getPointAtLength'> & {
  getPointAtLength(element: Element, distance: number): DOMPoint;
} = {
  getTotalLength: (element) => new PathMeasure(pathOf(element)).length,
  getPointAtLength(element, distance) {
    const path = pathOf(element);
    const { x, y } = pointAtLength(path, new PathMeasure(path), distance);
    // The engine's own methods take only its own points.
    const point = element.ownerDocument.createElementNS(SVG_NAMESPACE, 'svg').createSVGPoint();
    point.x = x;
    point.y = y;
    return point;
  },
  isPointInFill: (element, point) =>
    isFinitePoint(point) && isInFill(pathOf(element), point, styleOf(element, 'fill-rule')),
  isPointInStroke(element, point) {
    const path = pathOf(element);
    return isFinitePoint(point) && isInStroke(path, strokeOf(element, path), point);
  },
};
