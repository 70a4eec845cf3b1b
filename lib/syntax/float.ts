export const MAX_FLOAT = 3.4028234663852886e38;

const single = /* @__PURE__ */ new Float32Array(1);

/** Math.fround, which ES5 engines lack. */
export function toFloat(value: number): number {
  single[0] = value;
  return single[0];
}

/** The nearest finite float, and zero for NaN. */
export function toFiniteFloat(value: number): number {
  return toFloat(Math.max(-MAX_FLOAT, Math.min(MAX_FLOAT, value))) || 0;
}

/** Six significant digits in the manner of C's `%g`, which is how browsers write a number into an attribute. */
export function formatNumber(value: number): string {
  if (value === (value | 0) && Math.abs(value) < 1e6) return String(value);
  // Where six digits end in a fraction, arithmetic rounds as toPrecision does, and several times sooner.
  if (Math.abs(value) >= 0.1 && Math.abs(value) < 1e5) {
    let scale = 1e6;
    for (let limit = 1; Math.abs(value) >= limit; limit *= 10) scale /= 10;
    return String((value < 0 ? -Math.round(-value * scale) : Math.round(value * scale)) / scale);
  }
  const rounded = +(Math.abs(value) <= MAX_FLOAT ? value : toFiniteFloat(value)).toPrecision(6);
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-4 && size < 1e6)) return String(rounded);
  return rounded.toExponential().replace(/e([-+])(\d)$/, 'e$10$2');
}
