// https://www.w3.org/TR/SVG11/coords.html#InterfaceSVGMatrix
import { Failure } from '../dom/failure.js';
import type { DOMMatrix2DInit, SVGMatrixImpl } from '../generated/types.js';
import { invert, multiply, rotation, scaling, skewing, translation, type Matrix } from '../geometry/matrix.js';
import { toDegrees } from '../geometry/point.js';
import { exposeFields, FreeCell, LiveValue } from './cell.js';
import { finiteMatrixFromInit } from './matrix-init.js';

export class SVGMatrix extends LiveValue<Matrix> implements SVGMatrixImpl {
  readonly interfaceName = 'SVGMatrix';
  declare a: number;
  declare b: number;
  declare c: number;
  declare d: number;
  declare e: number;
  declare f: number;

  multiply(secondMatrix: DOMMatrix2DInit): SVGMatrix {
    return this.times(finiteMatrixFromInit(secondMatrix));
  }

  inverse(): SVGMatrix {
    const inverse = invert(this.cell.get());
    if (!inverse) throw new Failure('InvalidStateError', 'The matrix is not invertible.');
    return createSVGMatrix(inverse);
  }

  translate(x: number, y: number): SVGMatrix {
    return this.times(translation(x, y));
  }

  scale(scaleFactor: number): SVGMatrix {
    return this.times(scaling(scaleFactor, scaleFactor));
  }

  scaleNonUniform(scaleFactorX: number, scaleFactorY: number): SVGMatrix {
    return this.times(scaling(scaleFactorX, scaleFactorY));
  }

  rotate(angle: number): SVGMatrix {
    return this.times(rotation(angle));
  }

  rotateFromVector(x: number, y: number): SVGMatrix {
    if (x === 0 || y === 0) throw new Failure('InvalidAccessError', 'Arguments cannot be zero.');
    return this.rotate(toDegrees(Math.atan2(y, x)));
  }

  flipX(): SVGMatrix {
    return this.times(scaling(-1, 1));
  }

  flipY(): SVGMatrix {
    return this.times(scaling(1, -1));
  }

  skewX(angle: number): SVGMatrix {
    return this.times(skewing(angle, 0));
  }

  skewY(angle: number): SVGMatrix {
    return this.times(skewing(0, angle));
  }

  private times(other: Matrix): SVGMatrix {
    return createSVGMatrix(multiply(this.cell.get(), other));
  }
}
exposeFields(SVGMatrix, ['a', 'b', 'c', 'd', 'e', 'f']);

export const createSVGMatrix = (value: Matrix): SVGMatrix => new SVGMatrix(new FreeCell(value));
