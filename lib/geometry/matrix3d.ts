// https://drafts.csswg.org/css-transforms-2/#mathematical-description
import { fromComponents, matrix, skewing, type Matrix } from './matrix.js';
import { toRadians } from './point.js';

/** Sixteen numbers in column-major order: m11, m12, m13, m14, m21 and so on. */
export type Matrix3d = readonly number[];

/** Where a to f sit among the sixteen. */
export const INDICES_2D = [0, 1, 4, 5, 12, 13];

export const to3d = ({ a, b, c, d, e, f }: Matrix): Matrix3d => [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1];

export const flatten = (m: Matrix3d): Matrix => fromComponents(INDICES_2D.map((index) => m[index]));

// prettier-ignore
export const translation3d = (x: number, y: number, z: number): Matrix3d => [
  1, 0, 0, 0,
  0, 1, 0, 0,
  0, 0, 1, 0,
  x, y, z, 1,
];

// prettier-ignore
export const scaling3d = (x: number, y: number, z: number): Matrix3d => [
  x, 0, 0, 0,
  0, y, 0, 0,
  0, 0, z, 0,
  0, 0, 0, 1,
];

export const IDENTITY_3D = scaling3d(1, 1, 1);

/** Whether nothing but a to f departs from the identity. */
export const isFlat = (m: Matrix3d): boolean =>
  m.every((value, i) => value === IDENTITY_3D[i] || INDICES_2D.indexOf(i) >= 0);

export function transformVector(m: Matrix3d, vector: readonly number[]): number[] {
  return [0, 1, 2, 3].map((row) => vector.reduce((sum, value, k) => sum + m[4 * k + row] * value, 0));
}

export function multiply3d(m: Matrix3d, n: Matrix3d): Matrix3d {
  return [0, 4, 8, 12].reduce<number[]>((columns, i) => columns.concat(transformVector(m, n.slice(i, i + 4))), []);
}

function cofactor(m: Matrix3d, column: number, row: number): number {
  const [a, b, c, d, e, f, g, h, i] = m.filter((_, index) => index >> 2 !== column && (index & 3) !== row);
  const minor = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  return (column + row) % 2 ? -minor : minor;
}

/** By the adjugate. Gives null for a singular matrix. */
export function invert3d(m: Matrix3d): Matrix3d | null {
  const determinant = [0, 1, 2, 3].reduce((sum, row) => sum + m[row] * cofactor(m, 0, row), 0);
  if (determinant === 0 || !isFinite(determinant)) return null;
  return m.map((_, index) => cofactor(m, index & 3, index >> 2) / determinant + 0);
}

/** Exact at quarter turns, as in Chromium. */
function sine(degrees: number): number {
  const value = Math.sin(toRadians(degrees));
  return degrees % 90 === 0 ? Math.round(value) + 0 : value;
}

export function rotation3d(axisX: number, axisY: number, axisZ: number, degrees: number): Matrix3d {
  const length = Math.sqrt(axisX * axisX + axisY * axisY + axisZ * axisZ);
  if (length === 0) return IDENTITY_3D;
  const [x, y, z] = [axisX / length, axisY / length, axisZ / length];
  const sin = sine(degrees);
  const cos = degrees % 90 === 0 ? sine(degrees + 90) : Math.cos(toRadians(degrees));
  const rest = 1 - cos;
  // The diagonal is written so that it is exactly 1 along the axis and exactly the cosine across it.
  // prettier-ignore
  return [
    x * x + cos * (1 - x * x), x * y * rest + z * sin, x * z * rest - y * sin, 0,
    x * y * rest - z * sin, y * y + cos * (1 - y * y), y * z * rest + x * sin, 0,
    x * z * rest + y * sin, y * z * rest - x * sin, z * z + cos * (1 - z * z), 0,
    0, 0, 0, 1,
  ].map((value) => value + 0);
}

const CSS_FUNCTIONS: Record<string, (...values: number[]) => Matrix3d> = {
  matrix: (a, b, c, d, e, f) => to3d(matrix(a, b, c, d, e, f)),
  matrix3d: (...values) => values,
  translate: (x, y = 0) => translation3d(x, y, 0),
  translatex: (x) => translation3d(x, 0, 0),
  translatey: (y) => translation3d(0, y, 0),
  translatez: (z) => translation3d(0, 0, z),
  translate3d: translation3d,
  scale: (x, y = x) => scaling3d(x, y, 1),
  scalex: (x) => scaling3d(x, 1, 1),
  scaley: (y) => scaling3d(1, y, 1),
  scalez: (z) => scaling3d(1, 1, z),
  scale3d: scaling3d,
  rotate: (angle) => rotation3d(0, 0, 1, angle),
  rotatex: (angle) => rotation3d(1, 0, 0, angle),
  rotatey: (angle) => rotation3d(0, 1, 0, angle),
  rotatez: (angle) => rotation3d(0, 0, 1, angle),
  rotate3d: rotation3d,
  skew: (x, y = 0) => to3d(skewing(x, y)),
  skewx: (x) => to3d(skewing(x, 0)),
  skewy: (y) => to3d(skewing(0, y)),
  perspective: (depth) => IDENTITY_3D.map((value, index) => (index === 11 ? -1 / Math.max(depth, 1) : value)),
};

/** The product of CSS transform functions, named in lower case, with their arguments in px and degrees. */
export function matrixOfCssTransforms(list: readonly { name: string; values: number[] }[]): Matrix3d {
  return list.reduce((product, { name, values }) => multiply3d(product, CSS_FUNCTIONS[name](...values)), IDENTITY_3D);
}
