// What a DOMMatrix can be made from. https://drafts.fxtf.org/geometry/#dommatrix-parse
import { Failure } from '../dom/failure.js';
import { fromComponents } from '../geometry/matrix.js';
import { matrixOfCssTransforms, to3d } from '../geometry/matrix3d.js';
import { parseCssTransformList, resolveCssTransform } from '../syntax/css-transform.js';
import { withoutComments } from '../syntax/strings.js';
import type { MatrixState } from './matrix-init.js';

const THREE_DIMENSIONAL = /3d$|z$|^rotate[xy]$|^perspective$/;

export function matrixFromString(text: string): MatrixState {
  const list = text === '' ? [] : parseCssTransformList(withoutComments(text));
  if (!list) throw new Failure('SyntaxError', `Failed to parse '${text}' as a transform list.`);
  const refuse = (unit: string): never => {
    throw new Failure('SyntaxError', `Lengths must be absolute, and '${unit}' is not.`);
  };
  return {
    values: matrixOfCssTransforms(list.map((transform) => resolveCssTransform(transform, refuse, refuse))),
    is2D: !list.some(({ name }) => THREE_DIMENSIONAL.test(name)),
  };
}

export function matrixFromNumbers(numbers: ArrayLike<number>): MatrixState {
  if (numbers.length === 6) return { values: to3d(fromComponents(numbers)), is2D: true };
  if (numbers.length === 16) return { values: Array.prototype.slice.call(numbers) as number[], is2D: false };
  throw new Failure('TypeError', `A matrix takes 6 or 16 numbers, not ${numbers.length}.`);
}
