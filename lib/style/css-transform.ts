// An element's transform properties as one matrix. https://drafts.csswg.org/css-transforms-2/#ctm
import { about, IDENTITY, multiply, type Matrix } from '../geometry/matrix.js';
import { flatten, matrixOfCssTransforms, type Matrix3d } from '../geometry/matrix3d.js';
import { ORIGIN, type Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { resolveCssTransform } from '../syntax/css-transform.js';
import { toFiniteFloat } from '../syntax/float.js';
import { perStyle, type ComputedStyle } from './computed-style.js';
import { usedLength } from './property.js';
import { NO_TRANSFORMS, TRANSFORM_PROPERTIES, type Transforms } from './transform-properties.js';

/** An element's `transform` may be its attribute, which its style does not know. */
interface Transformed extends Pick<ComputedStyle, 'get'> {
  readonly style: ComputedStyle;
}

export const declaresTransform = perStyle((style) =>
  Object.keys(TRANSFORM_PROPERTIES).some((name) => style.declares(name)),
);

export function resolveTransforms(list: Transforms, box: () => Rect): Matrix3d {
  const resolved = list.map((transform) =>
    resolveCssTransform(
      transform,
      () => box().width / 100,
      () => box().height / 100,
    ),
  );
  return matrixOfCssTransforms(
    resolved.map(({ name, values }) => ({ name, values: values.map((value) => toFiniteFloat(value)) })),
  );
}

/** From the corner of the reference box. `initial` is where it is by default, as a share of the box. */
export function transformOriginOf(node: Transformed, box: () => Rect, initial: number): Point {
  const origin = node.get('transform-origin');
  if (!origin.length) return initial ? { x: box().width * initial, y: box().height * initial } : ORIGIN;
  return { x: usedLength(origin[0], () => box().width), y: usedLength(origin[1], () => box().height) };
}

/** Without the origin. A 3D transform is flattened onto the plane. Gives IDENTITY itself where there is none. */
export function transformMatrixOf(node: Transformed, box: () => Rect): Matrix {
  const transform = node.get('transform');
  if (!declaresTransform(node.style) && ('a' in transform || !transform.length)) {
    return 'a' in transform ? transform : IDENTITY;
  }
  let list = 'a' in transform ? NO_TRANSFORMS : transform;
  for (const name of ['scale', 'rotate', 'translate'] as const) {
    const individual = node.get(name);
    if (individual.length) list = [...individual, ...list];
  }
  return multiply(
    list.length ? flatten(resolveTransforms(list, box)) : IDENTITY,
    'a' in transform ? transform : IDENTITY,
  );
}

/** The transform of a CSS box, given its reference box. */
export function boxTransformOf(node: Transformed, box: Rect): Matrix {
  const matrix = transformMatrixOf(node, () => box);
  if (matrix === IDENTITY) return matrix;
  const { x, y } = transformOriginOf(node, () => box, 0.5);
  return about(matrix, box.x + x, box.y + y);
}
