// Chromium's LayoutUnit: 64ths of a pixel in 32 bits, which saturate. Sums of such numbers are exact in a double.
import { hasPercentage, usedLength } from '../style/property.js';
import type { Length } from '../syntax/length.js';

export const MAX_SIZE = (2 ** 31 - 1) / 64;

/** NaN becomes zero, and so does -0. */
export const saturate = (size: number): number =>
  size > MAX_SIZE ? MAX_SIZE : size < -MAX_SIZE ? -MAX_SIZE : size || 0;

/** Towards zero, as a conversion to a LayoutUnit is. Every product and quotient goes through one of these. */
export const snap = (size: number): number => saturate(Math.trunc(Math.fround(size) * 64) / 64);

export const snapUp = (size: number): number => saturate(Math.ceil(Math.fround(size) * 64) / 64);

export const snapToNearest = (size: number): number => saturate(Math.round(size * 64) / 64);

/** `least` wins. */
export const clamp = (size: number, least: number, most: number): number => Math.max(least, Math.min(size, most));

/** Chromium holds a length in the style to this, so that sums of a few do not overflow at once. */
const MAX_LENGTH = 33554428;

/** In px. Gives null for a keyword, and for a percentage of what is unknown. */
export function resolve(length: Length | string, basis: number | null): number | null {
  if (typeof length === 'string' || (basis === null && hasPercentage(length))) return null;
  if (length.unit === '%') return snap(Math.fround(basis! * Math.fround(length.value)) / 100);
  return snap(clamp(usedLength(length, basis ?? 0), -MAX_LENGTH, MAX_LENGTH));
}

export const isPercentage = (length: Length | string): boolean => typeof length !== 'string' && hasPercentage(length);
