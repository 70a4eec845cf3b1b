// A value under animation, whatever its type: numbers, and a shape that says which values they can be mixed with.

export interface Value {
  /** Null for a value that can only be switched to and from. */
  readonly shape: string | null;
  readonly numbers: readonly number[];
  /** Writes other numbers in this value's form: with its units, or its path commands. */
  write(numbers: readonly number[]): string;
}

export type ValueParser = (text: string) => Value | null;

export const discrete = (text: string): Value => ({ shape: null, numbers: [], write: () => text });

export const areCompatible = (a: Value, b: Value): boolean => a.shape !== null && a.shape === b.shape;

export const zeroLike = (value: Value): Value => ({ ...value, numbers: value.numbers.map(() => 0) });

/** The form, and with it the unit, is that of the nearer end, as in browsers. */
export function interpolate(from: Value, to: Value, share: number): Value {
  const nearer = share < 0.5 ? from : to;
  if (!areCompatible(from, to)) return nearer;
  return { ...nearer, numbers: from.numbers.map((number, i) => number + (to.numbers[i] - number) * share) };
}

export function add(value: Value, addend: Value | null, times = 1): Value {
  if (!addend || !areCompatible(value, addend)) return value;
  return { ...value, numbers: value.numbers.map((number, i) => number + addend.numbers[i] * times) };
}

export function distanceBetween(a: Value, b: Value): number {
  if (!areCompatible(a, b)) return NaN;
  return Math.sqrt(a.numbers.reduce((sum, number, i) => sum + (b.numbers[i] - number) ** 2, 0));
}
