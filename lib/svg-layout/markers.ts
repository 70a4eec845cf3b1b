// https://svgwg.org/svg2-draft/painting.html#RenderingMarkers
import { invert, multiply, rotation, scaling, transformPoint, translation, type Matrix } from '../geometry/matrix.js';
import { rect, transformRect, type Rect } from '../geometry/rect.js';
import { verticesOf, type Vertex } from '../geometry/vertices.js';
import type { StyledNode } from '../scene/styled-node.js';
import { resolveDimension } from '../syntax/dimension.js';
import { orientSyntax, ZERO_ANGLE } from '../syntax/orient.js';
import { stringSyntax } from '../syntax/strings.js';
import { NO_RELATIVE_UNITS } from '../syntax/units.js';
import { referencedResource } from './rendering.js';
import { shapeOf } from './shapes.js';
import { strokeWidthOf } from './stroke.js';
import { fitViewBox, lengthAttribute } from './viewport.js';

/** One marker element and the places where a shape draws it. */
export interface MarkerUse {
  readonly marker: StyledNode;
  /** The marker's viewport, in the user space of its content. */
  readonly viewport: Rect;
  /** From that space to the shape's. */
  readonly matrices: readonly Matrix[];
}

const MARKABLE = new Set(['path', 'line', 'polyline', 'polygon']);
const THREE = { value: 3, unit: '' };

function place(shape: StyledNode, marker: StyledNode, vertices: readonly Vertex[], atStart: boolean): MarkerUse | null {
  const viewport = rect(
    0,
    0,
    lengthAttribute(marker, 'markerWidth', 'x', THREE),
    lengthAttribute(marker, 'markerHeight', 'y', THREE),
  );
  const fit = fitViewBox(marker, viewport);
  const back = invert(fit);
  if (!back || viewport.width <= 0 || viewport.height <= 0) return null;
  const anchor = transformPoint(fit, {
    x: lengthAttribute(marker, 'refX', 'x'),
    y: lengthAttribute(marker, 'refY', 'y'),
  });
  const scale = marker.attribute('markerUnits', stringSyntax) === 'userSpaceOnUse' ? 1 : strokeWidthOf(shape);
  const content = multiply(scaling(scale, scale), multiply(translation(-anchor.x, -anchor.y), fit));
  const orient = marker.attribute('orient', orientSyntax) ?? ZERO_ANGLE;
  const turn = orient.keyword === 'auto-start-reverse' && atStart ? 180 : resolveDimension(orient, NO_RELATIVE_UNITS);
  const matrices = vertices.map(({ point, angle }) =>
    multiply(multiply(translation(point.x, point.y), rotation(turn + (orient.keyword ? angle : 0))), content),
  );
  return { marker, viewport: transformRect(back, viewport), matrices };
}

export function markersOf(shape: StyledNode): MarkerUse[] {
  if (!MARKABLE.has(shape.tag)) return [];
  let vertices: Vertex[] | undefined;
  const ranges = [
    ['marker-start', 0, 1],
    ['marker-mid', 1, -1],
    ['marker-end', -1, undefined],
  ] as const;
  return ranges.flatMap(([property, start, end]) => {
    const marker = referencedResource(shape, shape.get(property), 'marker');
    if (!marker) return [];
    vertices ??= verticesOf(shapeOf(shape).path());
    return place(shape, marker, vertices.slice(start, end), start === 0) ?? [];
  });
}
