// https://svgwg.org/specs/animations/#AnimateMotionElement
import { attributeText } from '../dom/attribute.js';
import { multiply, rotation, translation, type Matrix } from '../geometry/matrix.js';
import { lengthOfSegment, PathMeasure, type Place } from '../geometry/measure.js';
import type { Path } from '../geometry/path.js';
import { toDegrees, type Point } from '../geometry/point.js';
import { polylinePath } from '../geometry/shapes.js';
import { resolveDimension } from '../syntax/dimension.js';
import { orientSyntax } from '../syntax/orient.js';
import { pointsSyntax } from '../syntax/points.js';
import { NO_RELATIVE_UNITS } from '../syntax/units.js';
import { effectOf, keyValuesOf, summingOf } from './effect.js';
import { calcModeOf, fractionsOf } from './key-frames.js';
import type { Sample } from './timing.js';
import { numeric } from './value-types.js';
import type { Value } from './value.js';

export interface Motion {
  readonly matrix: Matrix;
  readonly additive: boolean;
}

const pointOf = ({ numbers: [x, y] }: Value): Point => ({ x, y });

function parsePoint(text: string): Value | null {
  const points = pointsSyntax.parse(text);
  return points?.length === 1 ? numeric([points[0].x, points[0].y]) : null;
}

/** The share of the path that is behind. Without `keyPoints` the pace is even, as in Chromium, unless it is discrete. */
function shareOfPath(animation: Element, path: Path, measure: PathMeasure, sample: Sample): number | null {
  let shares = fractionsOf(animation, 'keyPoints');
  const mode = calcModeOf(animation, 'paced');
  if (!shares && mode === 'discrete') {
    let passed = 0;
    const segments = path.flatMap((subpath) => subpath.segments);
    shares = [0, ...segments.map((segment) => (passed += lengthOfSegment(segment)) / measure.length || 0)];
  } else if (!shares && mode !== 'spline') return sample.progress;
  shares ??= [0, 1];
  if (!shares.length || !shares.every((share) => share >= 0 && share <= 1.000001)) return null;
  const keys = { values: shares.map((share) => numeric([share])!), additive: false, cumulative: false };
  return effectOf(animation, keys, sample)?.value.numbers[0] ?? null;
}

function placeOnPath(animation: Element, path: Path, measure: PathMeasure, sample: Sample): Place | null {
  const share = shareOfPath(animation, path, measure, sample);
  if (share === null) return null;
  const { point, direction } = measure.placeAt(share * measure.length);
  const end = measure.placeAt(measure.length).point;
  const repeats = summingOf(animation).cumulative ? sample.iteration : 0;
  return { point: { x: point.x + repeats * end.x, y: point.y + repeats * end.y }, direction };
}

function placeAmongValues(animation: Element, sample: Sample): (Place & { additive: boolean }) | null {
  const keys = keyValuesOf(animation, parsePoint, () => null);
  if (!keys) return null;
  if (attributeText(animation, 'keyPoints') !== null) {
    const path = polylinePath(keys.values.map(pointOf), false);
    const place = placeOnPath(animation, path, new PathMeasure(path), sample);
    return place && { ...place, additive: keys.additive };
  }
  const effect = effectOf(animation, keys, sample, 'paced');
  if (!effect) return null;
  const [from, to] = [pointOf(effect.from), pointOf(effect.to)];
  return { point: pointOf(effect.value), direction: { x: to.x - from.x, y: to.y - from.y }, additive: keys.additive };
}

function angleOf(animation: Element, { x, y }: Point): number {
  const rotate = attributeText(animation, 'rotate') ?? '';
  if (rotate === 'auto' || rotate === 'auto-reverse') {
    return toDegrees(Math.atan2(y, x)) + (rotate === 'auto' ? 0 : 180);
  }
  const angle = orientSyntax.parse(rotate);
  return angle ? resolveDimension(angle, NO_RELATIVE_UNITS) : 0;
}

/** `track` is the path that the animation's `mpath` or `path` gives, if either does. */
export function motionOf(
  animation: Element,
  sample: Sample,
  track: { path: Path; measure: PathMeasure } | null,
): Motion | null {
  const place = track ? placeOnPath(animation, track.path, track.measure, sample) : placeAmongValues(animation, sample);
  if (!place) return null;
  const additive = 'additive' in place ? place.additive === true : summingOf(animation).additive;
  return {
    matrix: multiply(translation(place.point.x, place.point.y), rotation(angleOf(animation, place.direction))),
    additive,
  };
}
