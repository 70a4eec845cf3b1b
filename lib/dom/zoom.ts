import { ORIGIN, type Point } from '../geometry/point.js';
import { memoize } from './optional-builtins.js';

/** An svg's `currentScale` and `currentTranslate`, which no attribute stores. */
export interface Zoom {
  scale: number;
  translate: Point;
}

export const zoomOf = memoize<Element, Zoom>(() => ({ scale: 1, translate: ORIGIN }));
