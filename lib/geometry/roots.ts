/** The roots of `a t² + b t + c` strictly between 0 and 1, in order. It avoids cancellation, and `a` may be zero. */
export function quadraticRootsInUnitInterval(a: number, b: number, c: number): number[] {
  const discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  const first = q / a;
  const second = c / q;
  const roots = first > 0 && first < 1 ? [first] : [];
  if (second > 0 && second < 1 && second !== first) roots.splice(second < first ? 0 : 1, 0, second);
  return roots;
}

/** Bisects to within 2⁻⁴⁸ of the interval, for the place where `isBefore`, true at `low`, stops being true. */
export function bisect(low: number, high: number, isBefore: (t: number) => boolean): number {
  for (let i = 0; i < 48; i++) {
    const middle = (low + high) / 2;
    if (isBefore(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
