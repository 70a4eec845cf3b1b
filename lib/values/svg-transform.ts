// https://svgwg.org/svg2-draft/coords.html#InterfaceSVGTransform
import type { DOMMatrix2DInit, SVGTransformImpl } from '../generated/types.js';
import { componentsOf, matrixOfTransform, type Matrix } from '../geometry/matrix.js';
import type { Transform, TransformType } from '../syntax/transform-list.js';
import { FreeCell, LiveValue, write } from './cell.js';
import { finiteMatrixFromInit } from './matrix-init.js';
import { SVGMatrix } from './svg-matrix.js';

/** In the order of the constants, which start at 1. */
const TYPES: TransformType[] = ['matrix', 'translate', 'scale', 'rotate', 'skewX', 'skewY'];

const fromMatrix = (matrix: Matrix): Transform => ({ type: 'matrix', values: componentsOf(matrix) });

export class SVGTransform extends LiveValue<Transform> implements SVGTransformImpl {
  readonly interfaceName = 'SVGTransform';
  private liveMatrix: SVGMatrix | undefined = undefined;

  get type(): number {
    return TYPES.indexOf(this.cell.get().type) + 1;
  }

  /** It looks up this transform's cell each time, since that changes as the transform enters and leaves lists. */
  get matrix(): SVGMatrix {
    return (this.liveMatrix ??= new SVGMatrix({
      get: () => matrixOfTransform(this.cell.get()),
      set: (matrix) => write(this.cell, () => fromMatrix(matrix)),
    }));
  }

  get angle(): number {
    const { type, values } = this.cell.get();
    return type === 'rotate' || type === 'skewX' || type === 'skewY' ? values[0] : 0;
  }

  setMatrix(matrix: DOMMatrix2DInit): void {
    write(this.cell, () => fromMatrix(finiteMatrixFromInit(matrix)));
  }

  setTranslate(tx: number, ty: number): void {
    this.become('translate', [tx, ty]);
  }

  setScale(sx: number, sy: number): void {
    this.become('scale', [sx, sy]);
  }

  setRotate(angle: number, cx: number, cy: number): void {
    this.become('rotate', [angle, cx, cy]);
  }

  setSkewX(angle: number): void {
    this.become('skewX', [angle]);
  }

  setSkewY(angle: number): void {
    this.become('skewY', [angle]);
  }

  private become(type: TransformType, values: number[]): void {
    write(this.cell, () => ({ type, values }));
  }
}

export const createSVGTransform = (matrix: Matrix): SVGTransform => new SVGTransform(new FreeCell(fromMatrix(matrix)));
