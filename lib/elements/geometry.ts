// https://svgwg.org/svg2-draft/types.html#InterfaceSVGGeometryElement and https://svgwg.org/specs/paths/#DOMInterfaces
import { readAttribute, writeAttribute } from '../dom/attribute.js';
import type { SVGGeometryElementImpl, SVGPathElementImpl } from '../generated/types.js';
import { isInFill } from '../geometry/fill.js';
import { normalizedCommands, type Path } from '../geometry/path.js';
import { isLaidOut } from '../svg-layout/rendering.js';
import { measureOf, shapeOf, shapeOfCommands } from '../svg-layout/shapes.js';
import { strokeContains } from '../svg-layout/stroke.js';
import { toFiniteFloat } from '../syntax/float.js';
import { commandsOf, pathDataSyntax, validCommands } from '../syntax/path-data.js';
import { createSVGPoint } from '../values/svg-point.js';
import { isFinitePoint, pointAtLength } from './path-queries.js';
import { styledNodeOf } from './measurement.js';

const pathOf = (element: Element): Path => shapeOf(styledNodeOf(element)).path();

export const geometryMembers: SVGGeometryElementImpl = {
  getTotalLength: (element) => measureOf(pathOf(element)).length,
  getPointAtLength(element, distance) {
    const path = pathOf(element);
    return createSVGPoint(pointAtLength(path, measureOf(path), distance));
  },
  isPointInFill(element, point) {
    const node = styledNodeOf(element);
    return isLaidOut(node) && isFinitePoint(point) && isInFill(shapeOf(node).path(), point, node.get('fill-rule'));
  },
  isPointInStroke(element, point) {
    const node = styledNodeOf(element);
    return isLaidOut(node) && isFinitePoint(point) && strokeContains(node, point);
  },
};

export const pathMembers: SVGPathElementImpl = {
  getPathData(element, { normalize }) {
    const commands = readAttribute(element, 'd', pathDataSyntax) ?? [];
    const chosen = normalize ? normalizedCommands(shapeOfCommands(commands).path()) : commandsOf(commands);
    return chosen.map(({ type, values }) => ({ type: type === 'z' ? 'Z' : type, values: values.map(toFiniteFloat) }));
  },
  setPathData: (element, pathData) => writeAttribute(element, 'd', pathDataSyntax, validCommands(pathData)),
};
