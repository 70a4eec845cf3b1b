// https://drafts.fxtf.org/geometry/#DOMPoint
import { PlatformObject } from '../bindings/platform-object.js';
import type { DOMMatrixInit, DOMPointImpl, DOMPointInit, DOMPointStatics } from '../generated/types.js';
import { transformVector, type Matrix3d } from '../geometry/matrix3d.js';
import { matrix3dFromInit } from './matrix-init.js';

/** Also DOMPointReadOnly, whose bindings have no setters. */
export class DOMPoint extends PlatformObject implements DOMPointImpl {
  constructor(
    public x: number,
    public y: number,
    public z = 0,
    public w = 1,
    readonly interfaceName = 'DOMPoint',
  ) {
    super();
  }

  matrixTransform(matrix: DOMMatrixInit): DOMPoint {
    return transformDOMPoint(matrix3dFromInit(matrix).values, this);
  }

  toJSON(): object {
    return { x: this.x, y: this.y, z: this.z, w: this.w };
  }
}

export function transformDOMPoint(matrix: Matrix3d, point: DOMPointInit): DOMPoint {
  const [x, y, z, w] = transformVector(matrix, [point.x, point.y, point.z, point.w]);
  return new DOMPoint(x, y, z, w);
}

export const pointStatics = (name: string): DOMPointStatics => ({
  construct: (x, y, z, w) => new DOMPoint(x, y, z, w, name),
  fromPoint: ({ x, y, z, w }) => new DOMPoint(x, y, z, w, name),
});
