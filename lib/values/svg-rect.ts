// https://www.w3.org/TR/SVG11/types.html#InterfaceSVGRect
import type { SVGRectImpl } from '../generated/types.js';
import type { Rect } from '../geometry/rect.js';
import { exposeFields, FreeCell, LiveValue } from './cell.js';

export class SVGRect extends LiveValue<Rect> implements SVGRectImpl {
  readonly interfaceName = 'SVGRect';
  declare x: number;
  declare y: number;
  declare width: number;
  declare height: number;
}
exposeFields(SVGRect, ['x', 'y', 'width', 'height']);

export const createSVGRect = (value: Rect): SVGRect => new SVGRect(new FreeCell(value));
