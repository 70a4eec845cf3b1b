// Every shape becomes a path here. https://svgwg.org/svg2-draft/shapes.html
import { memoize } from '../dom/optional-builtins.js';
import { PathMeasure } from '../geometry/measure.js';
import { boundsOfCommands, buildPath, type Path } from '../geometry/path.js';
import type { Point } from '../geometry/point.js';
import { EMPTY_RECT, hasArea, rect, type Rect } from '../geometry/rect.js';
import { ellipsePath, polylineCommands, rectPath } from '../geometry/shapes.js';
import { perNode } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { numberSyntax } from '../syntax/numbers.js';
import type { PathData } from '../syntax/path-data.js';
import { pointsSyntax } from '../syntax/points.js';
import { geometryRectOf, lengthAttribute, resolveLength, sizeProperty } from './viewport.js';

export class Shape {
  private built: Path | undefined;

  constructor(
    readonly bounds: Rect,
    /** An empty shape has a box of its own, but draws nothing and adds nothing to its parent's box. */
    readonly isEmpty: boolean,
    private readonly build: () => Path,
  ) {}

  path(): Path {
    return (this.built ??= this.build());
  }
}

function shapeOfData(data: PathData): Shape {
  const bounds = boundsOfCommands(data);
  return new Shape(bounds ?? EMPTY_RECT, !bounds, () => buildPath(data));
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
  return new Shape(bounds, !hasArea(bounds), () => (rx || ry ? ellipsePath(bounds) : []));
}

const polyline = (node: StyledNode): Shape =>
  shapeOfData(polylineCommands(node.attribute('points', pointsSyntax) ?? [], node.tag === 'polygon'));

export const shapeOf = perNode((node): Shape => {
  switch (node.tag) {
    case 'rect': {
      const bounds = geometryRectOf(node);
      const [rx, ry] = radiiOf(node);
      return new Shape(bounds, !hasArea(bounds), () => (bounds.width || bounds.height ? rectPath(bounds, rx, ry) : []));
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
});

export const measureOf = memoize((path: Path) => new PathMeasure(path));

/** How many user units one of the author's makes, by `pathLength`. */
export function pathLengthScale(node: StyledNode, path: Path): number {
  const authored = node.attribute('pathLength', numberSyntax);
  return authored === null || authored < 0 ? 1 : Math.min(measureOf(path).length / authored, Number.MAX_VALUE) || 0;
}
