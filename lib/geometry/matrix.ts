// https://svgwg.org/svg2-draft/coords.html#TransformProperty
import { toRadians, type Point } from './point.js';

export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const matrix = (a: number, b: number, c: number, d: number, e: number, f: number): Matrix => ({
  a,
  b,
  c,
  d,
  e,
  f,
});

export const IDENTITY = matrix(1, 0, 0, 1, 0, 0);

export const componentsOf = (m: Matrix): number[] => [m.a, m.b, m.c, m.d, m.e, m.f];

export const fromComponents = (v: ArrayLike<number>): Matrix => matrix(v[0], v[1], v[2], v[3], v[4], v[5]);

export const isTranslation = (m: Matrix): boolean => m.a === 1 && m.d === 1 && m.b === 0 && m.c === 0;

/** `m × n`: the result applies `n` first. */
export function multiply(m: Matrix, n: Matrix): Matrix {
  if (m === IDENTITY) return n;
  if (n === IDENTITY) return m;
  return matrix(
    m.a * n.a + m.c * n.b,
    m.b * n.a + m.d * n.b,
    m.a * n.c + m.c * n.d,
    m.b * n.c + m.d * n.d,
    m.a * n.e + m.c * n.f + m.e,
    m.b * n.e + m.d * n.f + m.f,
  );
}

/** Gives null for a singular matrix. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | null {
  const determinant = a * d - b * c;
  if (determinant === 0 || !isFinite(determinant)) return null;
  // Adding zero turns -0, which strict comparisons in tests tell from 0, into 0.
  const over = (value: number): number => value / determinant + 0;
  return matrix(over(d), over(-b), over(-c), over(a), over(c * f - d * e), over(b * e - a * f));
}

export const transformPoint = (m: Matrix, { x, y }: Point): Point => ({
  x: m.a * x + m.c * y + m.e,
  y: m.b * x + m.d * y + m.f,
});

export const translation = (x: number, y: number): Matrix => (x === 0 && y === 0 ? IDENTITY : matrix(1, 0, 0, 1, x, y));

export const scaling = (x: number, y: number): Matrix => matrix(x, 0, 0, y, 0, 0);

export function rotation(degrees: number): Matrix {
  const cos = Math.cos(toRadians(degrees));
  const sin = Math.sin(toRadians(degrees));
  return matrix(cos, sin, 0 - sin, cos, 0, 0);
}

export const skewing = (x: number, y: number): Matrix =>
  matrix(1, Math.tan(toRadians(y)), Math.tan(toRadians(x)), 1, 0, 0);

/** The same transformation with its fixed point moved from the origin to (x, y). */
export const about = (m: Matrix, x: number, y: number): Matrix =>
  multiply(multiply(translation(x, y), m), translation(-x, -y));

interface TransformFunction {
  readonly type: 'matrix' | 'translate' | 'scale' | 'rotate' | 'skewX' | 'skewY';
  readonly values: readonly number[];
}

export function matrixOfTransform({ type, values }: TransformFunction): Matrix {
  switch (type) {
    case 'matrix':
      return fromComponents(values);
    case 'translate':
      return translation(values[0], values[1]);
    case 'scale':
      return scaling(values[0], values[1]);
    case 'rotate':
      return about(rotation(values[0]), values[1], values[2]);
    case 'skewX':
      return skewing(values[0], 0);
    case 'skewY':
      return skewing(0, values[0]);
  }
}

export function matrixOfTransformList(list: readonly TransformFunction[]): Matrix {
  let product = IDENTITY;
  for (const transform of list) product = multiply(product, matrixOfTransform(transform));
  return product;
}
