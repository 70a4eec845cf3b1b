// The numbers of a DOMMatrix, under their names. https://drafts.fxtf.org/geometry/#dommatrix-attributes
import { PlatformObject } from '../bindings/platform-object.js';
import { Failure } from '../dom/failure.js';
import { IDENTITY_3D, INDICES_2D } from '../geometry/matrix3d.js';
import type { MatrixState } from './matrix-init.js';

const COMPONENTS = [
  ...INDICES_2D.map((index, i) => ({ name: 'abcdef'.charAt(i), index })),
  ...IDENTITY_3D.map((_, index) => ({ name: `m${(index >> 2) + 1}${(index & 3) + 1}`, index })),
];

export class MatrixComponents extends PlatformObject {
  declare a: number;
  declare b: number;
  declare c: number;
  declare d: number;
  declare e: number;
  declare f: number;
  declare m11: number;
  declare m12: number;
  declare m13: number;
  declare m14: number;
  declare m21: number;
  declare m22: number;
  declare m23: number;
  declare m24: number;
  declare m31: number;
  declare m32: number;
  declare m33: number;
  declare m34: number;
  declare m41: number;
  declare m42: number;
  declare m43: number;
  declare m44: number;

  constructor(
    public state: MatrixState,
    readonly interfaceName = 'DOMMatrix',
  ) {
    super();
  }

  get is2D(): boolean {
    return this.state.is2D;
  }

  get isIdentity(): boolean {
    return this.state.values.every((value, index) => value === IDENTITY_3D[index]);
  }

  toFloat32Array(): Float32Array {
    return new Float32Array(this.state.values);
  }

  toFloat64Array(): Float64Array {
    return new Float64Array(this.state.values);
  }

  override toString(): string {
    const { values, is2D } = this.state;
    if (!values.every(isFinite)) throw new Failure('InvalidStateError', 'The matrix has a non-finite member.');
    return is2D ? `matrix(${INDICES_2D.map((index) => values[index]).join(', ')})` : `matrix3d(${values.join(', ')})`;
  }

  toJSON(): object {
    const numbers: Record<string, number> = {};
    for (const { name, index } of COMPONENTS) numbers[name] = this.state.values[index];
    return { ...numbers, is2D: this.is2D, isIdentity: this.isIdentity };
  }
}

for (const { name, index } of COMPONENTS) {
  Object.defineProperty(MatrixComponents.prototype, name, {
    get(this: MatrixComponents): number {
      return this.state.values[index];
    },
    set(this: MatrixComponents, value: number): void {
      const { values, is2D } = this.state;
      this.state = {
        values: values.map((old, i) => (i === index ? value : old)),
        is2D: is2D && (INDICES_2D.indexOf(index) >= 0 || value === IDENTITY_3D[index]),
      };
    },
  });
}
