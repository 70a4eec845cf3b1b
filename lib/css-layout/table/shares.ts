// Dividing a length in 64ths of a pixel, so that the parts add up.

export function sumOf<T>(items: readonly T[], sizeOf: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += sizeOf(item);
  return sum;
}

/** Hands `amount` out by weight, or evenly if nothing has any. The last item gets what rounding leaves over. */
export function share<T>(
  amount: number,
  items: readonly T[],
  weightOf: (item: T) => number,
  give: (item: T, part: number) => void,
): void {
  const weights = items.map(weightOf);
  const total = sumOf(weights, Number);
  let left = amount;
  items.forEach((item, i) => {
    const exact = total > 0 ? (amount * 64 * weights[i]) / total : (amount * 64) / items.length;
    const part = i === items.length - 1 ? left : Math.trunc(exact) / 64;
    left -= part;
    give(item, part);
  });
}

export const evenly = (): number => 1;

/** The first of the lists that has anything in it. */
export const firstFilled = <T>(...lists: (readonly T[])[]): readonly T[] => lists.find(({ length }) => length) ?? [];
