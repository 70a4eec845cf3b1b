// https://drafts.fxtf.org/geometry/#dommatrixinit-dictionary
import { Failure } from '../dom/failure.js';
import type { DOMMatrix2DInit, DOMMatrixInit } from '../generated/types.js';
import { componentsOf, matrix, type Matrix } from '../geometry/matrix.js';
import { isFlat, type Matrix3d } from '../geometry/matrix3d.js';

function either(init: DOMMatrix2DInit, short: keyof Matrix, long: keyof DOMMatrix2DInit, fallback: number): number {
  const first = init[short];
  const second = init[long];
  if (first !== undefined && second !== undefined && first !== second && !(isNaN(first) && isNaN(second))) {
    throw new Failure('TypeError', `The '${short}' and '${long}' members of the matrix differ.`);
  }
  return second ?? first ?? fallback;
}

export function matrixFromInit(init: DOMMatrix2DInit): Matrix {
  return matrix(
    either(init, 'a', 'm11', 1),
    either(init, 'b', 'm12', 0),
    either(init, 'c', 'm21', 0),
    either(init, 'd', 'm22', 1),
    either(init, 'e', 'm41', 0),
    either(init, 'f', 'm42', 0),
  );
}

/** For SVG's own interfaces, whose numbers end up in attributes. */
export function finiteMatrixFromInit(init: DOMMatrix2DInit): Matrix {
  const result = matrixFromInit(init);
  if (!componentsOf(result).every(isFinite)) throw new Failure('TypeError', 'The matrix has a non-finite member.');
  return result;
}

export interface MatrixState {
  readonly values: Matrix3d;
  readonly is2D: boolean;
}

export function matrix3dFromInit(init: DOMMatrixInit): MatrixState {
  const { a, b, c, d, e, f } = matrixFromInit(init);
  const { m13, m14, m23, m24, m31, m32, m33, m34, m43, m44 } = init;
  const values = [a, b, m13, m14, c, d, m23, m24, m31, m32, m33, m34, e, f, m43, m44];
  const flat = isFlat(values);
  if (init.is2D && !flat) throw new Failure('TypeError', "The 'is2D' member is true, but the matrix is a 3D one.");
  return { values, is2D: init.is2D ?? flat };
}
