import type { StaticImplementations } from '../generated/types.js';
import { matrixStatics } from './dom-matrix.js';
import { pointStatics } from './dom-point.js';
import { quadStatics } from './dom-quad.js';
import { rectStatics } from './dom-rect.js';

/** The constructors and static methods of the interfaces that have them. */
export const STATICS: StaticImplementations = {
  DOMMatrix: matrixStatics('DOMMatrix'),
  DOMMatrixReadOnly: matrixStatics('DOMMatrixReadOnly'),
  DOMPoint: pointStatics('DOMPoint'),
  DOMPointReadOnly: pointStatics('DOMPointReadOnly'),
  DOMQuad: quadStatics,
  DOMRect: rectStatics('DOMRect'),
  DOMRectReadOnly: rectStatics('DOMRectReadOnly'),
};
