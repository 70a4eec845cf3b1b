// Every shape becomes a path here. https://svgwg.org/svg2-draft/shapes.html
import { memoize } from '../dom/optional-builtins.js';
import { PathMeasure } from '../geometry/measure.js';
import { boundsOfCommands, buildPath, type Path } from '../geometry/path.js';
import type { Point } from '../geometry/point.js';
import { EMPTY_RECT, hasArea, rect, type Rect } from '../geometry/rect.js';
import { ellipsePath, polylineCommands, rectPath } from '../geometry/shapes.js';
import type { StyledNode } from '../scene/styled-node.js';
import { numberSyntax } from '../syntax/numbers.js';
import type { PathData } from '../syntax/path-data.js';
import { pointsSyntax } from '../syntax/points.js';
import { geometryRectOf, lengthAttribute, resolveLength, sizeProperty } from './viewport.js';

export interface Shape {
  readonly bounds: Rect;
  /** An empty shape has a box of its own, but draws nothing and adds nothing to its parent's box. */
  readonly isEmpty: boolean;
  path(): Path;
}

function shapeOfData(data: PathData): Shape {
  const bounds = boundsOfCommands(data);
  let path: Path | undefined;
  return { bounds: bounds ?? EMPTY_RECT, isEmpty: !bounds, path: () => (path ??= buildPath(data)) };
}

export const shapeOfCommands = memoize(shapeOfData);

/** A radius that is `auto` is the other one. */
function radiiOf(node: StyledNode): [number, number] {
  const [rx, ry] = [sizeProperty(node, 'rx', 'x'), sizeProperty(node, 'ry', 'y')];
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

function ellipse(node: StyledNode, rx: number, ry: number): Shape {
  const [cx, cy] = [resolveLength(node, node.get('cx'), 'x'), resolveLength(node, node.get('cy'), 'y')];
  const bounds = rect(cx - rx, cy - ry, 2 * rx, 2 * ry);
  return { bounds, isEmpty: !hasArea(bounds), path: () => (rx || ry ? ellipsePath(bounds) : []) };
}

const lastPolylines = new WeakMap<readonly Point[], { count: number; shape: Shape }>();

/** A parsed list changes in place only by growing, so its length tells whether the shape still holds. */
function polyline(node: StyledNode): Shape {
  const points = node.attribute('points', pointsSyntax) ?? [];
  let last = lastPolylines.get(points);
  if (last?.count !== points.length) {
    last = { count: points.length, shape: shapeOfData(polylineCommands(points, node.tag === 'polygon')) };
    lastPolylines.set(points, last);
  }
  return last.shape;
}

export function shapeOf(node: StyledNode): Shape {
  switch (node.tag) {
    case 'rect': {
      const bounds = geometryRectOf(node);
      const path = (): Path => (bounds.width || bounds.height ? rectPath(bounds, ...radiiOf(node)) : []);
      return { bounds, isEmpty: !hasArea(bounds), path };
    }
    case 'circle': {
      const r = Math.max(0, resolveLength(node, node.get('r'), 'diagonal'));
      return ellipse(node, r, r);
    }
    case 'ellipse':
      return ellipse(node, ...radiiOf(node));
    case 'line': {
      const end = (n: number): Point => ({
        x: lengthAttribute(node, `x${n}`, 'x'),
        y: lengthAttribute(node, `y${n}`, 'y'),
      });
      return shapeOfData(polylineCommands([end(1), end(2)], false));
    }
    case 'path':
      return shapeOfCommands(node.get('d'));
    default:
      return polyline(node);
  }
}

export const measureOf = memoize((path: Path) => new PathMeasure(path));

/** How many user units one of the author's makes, by `pathLength`. */
export function pathLengthScale(node: StyledNode, path: Path): number {
  const authored = node.attribute('pathLength', numberSyntax);
  return authored === null || authored < 0 ? 1 : Math.min(measureOf(path).length / authored, Number.MAX_VALUE) || 0;
}
