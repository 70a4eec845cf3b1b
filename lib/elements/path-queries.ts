// The parts of SVGGeometryElement that need only a path, which the legacy build shares.
import { Failure } from '../dom/failure.js';
import type { PathMeasure } from '../geometry/measure.js';
import type { Path } from '../geometry/path.js';
import type { Point } from '../geometry/point.js';

export function pointAtLength(path: Path, measure: PathMeasure, distance: number): Point {
  if (!path.length) throw new Failure('InvalidStateError', "The element's path is empty.");
  return measure.placeAt(distance).point;
}

export const isFinitePoint = ({ x, y }: Point): boolean => isFinite(x) && isFinite(y);
