// https://www.w3.org/TR/SVG11/coords.html#InterfaceSVGPoint
import type { DOMMatrix2DInit, SVGPointImpl } from '../generated/types.js';
import { transformPoint } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { toFiniteFloat } from '../syntax/float.js';
import { exposeFields, FreeCell, LiveValue } from './cell.js';
import { finiteMatrixFromInit } from './matrix-init.js';

export class SVGPoint extends LiveValue<Point> implements SVGPointImpl {
  readonly interfaceName = 'SVGPoint';
  declare x: number;
  declare y: number;

  matrixTransform(matrix: DOMMatrix2DInit): SVGPoint {
    return createSVGPoint(transformPoint(finiteMatrixFromInit(matrix), this.cell.get()));
  }
}
exposeFields(SVGPoint, ['x', 'y']);

export function createSVGPoint({ x, y }: Point): SVGPoint {
  return new SVGPoint(new FreeCell({ x: toFiniteFloat(x), y: toFiniteFloat(y) }));
}
