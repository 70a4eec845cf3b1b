// The value of one animation at one time. https://www.w3.org/TR/smil-animation/#AnimFuncValues
import { attributeText } from '../dom/attribute.js';
import { svgTagOf } from '../dom/tree.js';
import { splitAtSemicolons } from '../syntax/timing.js';
import { calcModeOf, keyPositionOf } from './key-frames.js';
import type { Sample } from './timing.js';
import { add, areCompatible, distanceBetween, interpolate, zeroLike, type Value, type ValueParser } from './value.js';

export interface KeyValues {
  readonly values: readonly Value[];
  /** Whether the result adds to the value beneath it, and whether each repeat builds on the last. */
  readonly additive: boolean;
  readonly cumulative: boolean;
}

export const summingOf = (animation: Element): Pick<KeyValues, 'additive' | 'cumulative'> => ({
  additive: attributeText(animation, 'additive') === 'sum',
  cumulative: attributeText(animation, 'accumulate') === 'sum',
});

/** Gives null where there are no values, or one is malformed. Only an animation with `to` alone needs `underlying`. */
export function keyValuesOf(animation: Element, parse: ValueParser, underlying: () => Value | null): KeyValues | null {
  const [list, from, to, by] = ['values', 'from', 'to', 'by'].map((name) => attributeText(animation, name)?.trim());
  const complete = (values: (Value | null)[], summing = summingOf(animation)): KeyValues | null =>
    values.length && !values.includes(null) ? { values: values as Value[], ...summing } : null;
  const replacing = { additive: false, cumulative: false };
  if (svgTagOf(animation) === 'set') return to === undefined ? null : complete([parse(to)], replacing);
  if (list !== undefined) return complete(splitAtSemicolons(list).map(parse));
  if (to !== undefined) {
    const end = parse(to);
    return from === undefined
      ? complete([end && (underlying() ?? zeroLike(end)), end], replacing)
      : complete([parse(from), end]);
  }
  const step = by === undefined ? null : parse(by);
  if (!step || step.shape === null) return null;
  if (from === undefined) return complete([zeroLike(step), step], { ...summingOf(animation), additive: true });
  const start = parse(from);
  return start && areCompatible(start, step) ? complete([start, add(step, start)]) : null;
}

export interface Effect {
  readonly value: Value;
  /** The two values that it lies between. */
  readonly from: Value;
  readonly to: Value;
}

export function effectOf(
  animation: Element,
  keys: KeyValues,
  { progress, iteration }: Sample,
  defaultMode = 'linear',
): Effect | null {
  const { values, cumulative } = keys;
  const mode = values.some(({ shape }) => shape === null) ? 'discrete' : calcModeOf(animation, defaultMode);
  const distances = (): number[] => values.slice(1).map((value, i) => distanceBetween(values[i], value));
  const position = keyPositionOf(animation, values.length, mode, progress, distances);
  if (!position) return null;
  const from = values[position.index];
  const to = values[position.index + 1] ?? from;
  const value = interpolate(from, to, position.share);
  return { from, to, value: cumulative ? add(value, values[values.length - 1], iteration) : value };
}
