// https://drafts.fxtf.org/geometry/#DOMMatrix
import type { DOMMatrixImpl, DOMMatrixInit, DOMMatrixStatics, DOMPointInit } from '../generated/types.js';
import { invert, multiply, skewing } from '../geometry/matrix.js';
import {
  flatten,
  IDENTITY_3D,
  invert3d,
  multiply3d,
  rotation3d,
  scaling3d,
  to3d,
  translation3d,
  type Matrix3d,
} from '../geometry/matrix3d.js';
import { toDegrees } from '../geometry/point.js';
import { MatrixComponents } from './dom-matrix-components.js';
import { matrixFromNumbers, matrixFromString } from './dom-matrix-source.js';
import { transformDOMPoint, type DOMPoint } from './dom-point.js';
import { matrix3dFromInit, type MatrixState } from './matrix-init.js';

/** Two 2D matrices multiply as such, so that an infinite member does not spread NaN through the third dimension. */
function product(first: MatrixState, second: MatrixState): MatrixState {
  if (!first.is2D || !second.is2D) return { values: multiply3d(first.values, second.values), is2D: false };
  return { values: to3d(multiply(flatten(first.values), flatten(second.values))), is2D: true };
}

/** Also DOMMatrixReadOnly, whose bindings have none of the methods that change it. */
class DOMMatrix extends MatrixComponents implements DOMMatrixImpl {
  multiplySelf(other: DOMMatrixInit): this {
    return this.become(product(this.state, matrix3dFromInit(other)));
  }

  preMultiplySelf(other: DOMMatrixInit): this {
    return this.become(product(matrix3dFromInit(other), this.state));
  }

  translateSelf(tx: number, ty: number, tz: number): this {
    return this.append(translation3d(tx, ty, tz), tz === 0);
  }

  scaleSelf(scaleX: number, scaleY: number | undefined, scaleZ: number, x: number, y: number, z: number): this {
    return this.translateSelf(x, y, z)
      .append(scaling3d(scaleX, scaleY ?? scaleX, scaleZ), scaleZ === 1)
      .translateSelf(-x, -y, -z);
  }

  scale3dSelf(scale: number, originX: number, originY: number, originZ: number): this {
    return this.scaleSelf(scale, scale, scale, originX, originY, originZ);
  }

  rotateSelf(rotX: number, rotY: number | undefined, rotZ: number | undefined): this {
    if (rotY === undefined && rotZ === undefined) return this.rotateAxisAngleSelf(0, 0, 1, rotX);
    this.rotateAxisAngleSelf(0, 0, 1, rotZ ?? 0);
    if (rotY !== undefined && rotY !== 0) this.rotateAxisAngleSelf(0, 1, 0, rotY);
    return rotX === 0 ? this : this.rotateAxisAngleSelf(1, 0, 0, rotX);
  }

  rotateFromVectorSelf(x: number, y: number): this {
    return this.rotateAxisAngleSelf(0, 0, 1, x === 0 && y === 0 ? 0 : toDegrees(Math.atan2(y, x)));
  }

  rotateAxisAngleSelf(x: number, y: number, z: number, angle: number): this {
    return this.append(rotation3d(x, y, z, angle), x === 0 && y === 0);
  }

  skewXSelf(sx: number): this {
    return this.append(to3d(skewing(sx, 0)), true);
  }

  skewYSelf(sy: number): this {
    return this.append(to3d(skewing(0, sy)), true);
  }

  invertSelf(): this {
    const { values, is2D } = this.state;
    const flat = is2D ? invert(flatten(values)) : null;
    const inverse = is2D ? flat && to3d(flat) : invert3d(values);
    return this.become(inverse ? { values: inverse, is2D } : { values: values.map(() => NaN), is2D: false });
  }

  setMatrixValue(transformList: string): this {
    return this.become(matrixFromString(transformList));
  }

  translate(...values: Parameters<DOMMatrix['translateSelf']>): DOMMatrix {
    return this.copy().translateSelf(...values);
  }

  scale(...values: Parameters<DOMMatrix['scaleSelf']>): DOMMatrix {
    return this.copy().scaleSelf(...values);
  }

  scaleNonUniform(scaleX: number, scaleY: number): DOMMatrix {
    return this.scale(scaleX, scaleY, 1, 0, 0, 0);
  }

  scale3d(...values: Parameters<DOMMatrix['scale3dSelf']>): DOMMatrix {
    return this.copy().scale3dSelf(...values);
  }

  rotate(...values: Parameters<DOMMatrix['rotateSelf']>): DOMMatrix {
    return this.copy().rotateSelf(...values);
  }

  rotateFromVector(x: number, y: number): DOMMatrix {
    return this.copy().rotateFromVectorSelf(x, y);
  }

  rotateAxisAngle(x: number, y: number, z: number, angle: number): DOMMatrix {
    return this.copy().rotateAxisAngleSelf(x, y, z, angle);
  }

  skewX(sx: number): DOMMatrix {
    return this.copy().skewXSelf(sx);
  }

  skewY(sy: number): DOMMatrix {
    return this.copy().skewYSelf(sy);
  }

  multiply(other: DOMMatrixInit): DOMMatrix {
    return this.copy().multiplySelf(other);
  }

  flipX(): DOMMatrix {
    return this.scaleNonUniform(-1, 1);
  }

  flipY(): DOMMatrix {
    return this.scaleNonUniform(1, -1);
  }

  inverse(): DOMMatrix {
    return this.copy().invertSelf();
  }

  transformPoint(point: DOMPointInit): DOMPoint {
    return transformDOMPoint(this.state.values, point);
  }

  private copy(): DOMMatrix {
    return new DOMMatrix(this.state);
  }

  private become(state: MatrixState): this {
    this.state = state;
    return this;
  }

  private append(values: Matrix3d, is2D: boolean): this {
    return this.become(product(this.state, { values, is2D }));
  }
}

export const matrixStatics = (name: string): DOMMatrixStatics => ({
  construct(init) {
    if (init === undefined) return new DOMMatrix({ values: IDENTITY_3D, is2D: true }, name);
    return new DOMMatrix(typeof init === 'string' ? matrixFromString(init) : matrixFromNumbers(init), name);
  },
  fromMatrix: (other) => new DOMMatrix(matrix3dFromInit(other), name),
  fromFloat32Array: (numbers) => new DOMMatrix(matrixFromNumbers(numbers), name),
  fromFloat64Array: (numbers) => new DOMMatrix(matrixFromNumbers(numbers), name),
});
