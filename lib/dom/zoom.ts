import { ORIGIN, type Point } from '../geometry/point.js';
import { memoize } from './optional-builtins.js';

/** An svg's `currentScale` and `currentTranslate`, which no attribute stores. */
export const zoomOf = memoize<Element, { scale: number; translate: Point }>(() => ({ scale: 1, translate: ORIGIN }));
