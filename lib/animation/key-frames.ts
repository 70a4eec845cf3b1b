// From progress through the simple duration to a place among an animation's values.
// https://svgwg.org/specs/animations/#ValueAttributes
import { attributeText } from '../dom/attribute.js';
import { bisect } from '../geometry/roots.js';
import { Cubic } from '../geometry/segments.js';
import { numberListSyntax, numberSyntax } from '../syntax/numbers.js';
import { splitAtSemicolons } from '../syntax/timing.js';

/** `share` of the way from the value at `index` to the next. */
export interface KeyPosition {
  readonly index: number;
  readonly share: number;
}

const isFraction = (value: number): boolean => value >= 0 && value <= 1;

/** Gives undefined where the attribute is absent, and NaN for each item that is no number. */
export function fractionsOf(animation: Element, name: string): number[] | undefined {
  const text = attributeText(animation, name);
  return text === null ? undefined : splitAtSemicolons(text).map((item) => numberSyntax.parse(item) ?? NaN);
}

export function calcModeOf(animation: Element, fallback: string): string {
  const mode = attributeText(animation, 'calcMode') ?? '';
  return /^(discrete|linear|paced|spline)$/.test(mode) ? mode : fallback;
}

function pacedTimes(distances: readonly number[]): number[] | undefined {
  const times = [0];
  for (const distance of distances) times.push(times[times.length - 1] + distance);
  const total = times[times.length - 1];
  return total > 0 ? times.map((time) => time / total) : undefined;
}

function keyTimesOf(animation: Element, count: number, mode: string, distances: () => number[]): number[] | null {
  const given = mode === 'paced' ? pacedTimes(distances()) : fractionsOf(animation, 'keyTimes');
  if (!given) return Array.from({ length: count }, (_, i) => i / (mode === 'discrete' ? count : count - 1));
  const ordered = given.every((time, i) => isFraction(time) && (i ? time >= given[i - 1] : time === 0));
  return ordered && given.length === count && (mode === 'discrete' || given[count - 1] === 1) ? given : null;
}

function ease(animation: Element, index: number, count: number, share: number): number | null {
  const splines = splitAtSemicolons(attributeText(animation, 'keySplines') ?? '').map((text) =>
    numberListSyntax.parse(text),
  );
  if (splines.length !== count - 1 || !splines.every((spline) => spline?.length === 4 && spline.every(isFraction))) {
    return null;
  }
  if (share === 0 || share === 1) return share;
  const [x1, y1, x2, y2] = splines[index]!;
  const curve = new Cubic({ x: 0, y: 0 }, { x: x1, y: y1 }, { x: x2, y: y2 }, { x: 1, y: 1 });
  return curve.pointAt(bisect(0, 1, (t) => curve.pointAt(t).x < share)).y;
}

/** Gives null where `keyTimes` or `keySplines` does not fit the values, which voids the animation. */
export function keyPositionOf(
  animation: Element,
  count: number,
  mode: string,
  progress: number,
  distances: () => number[],
): KeyPosition | null {
  if (count === 1) return { index: 0, share: 0 };
  const times = keyTimesOf(animation, count, mode, distances);
  if (!times) return null;
  const reached = times.findLastIndex((time) => time <= progress + 1e-7);
  if (mode === 'discrete') return { index: reached, share: 0 };
  const index = Math.min(reached, count - 2);
  const span = times[index + 1] - times[index];
  const linear = span > 0 ? Math.max(0, Math.min(1, (progress - times[index]) / span)) : 1;
  const share = mode === 'spline' ? ease(animation, index, count, linear) : linear;
  return share === null ? null : { index, share };
}
