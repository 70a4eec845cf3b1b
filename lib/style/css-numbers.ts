// https://drafts.csswg.org/css-values/#numbers
import { kindOf, readDimension, resolveDimension } from '../syntax/dimension.js';
import { formatNumber, toFiniteFloat } from '../syntax/float.js';
import { parseWhole } from '../syntax/scanner.js';
import type { Property } from './property.js';

const MAX_INTEGER = 2 ** 31 - 1;

/** A literal below `least` is invalid, and a math function is clamped to it. */
export function parseNumber(text: string, least = -Infinity): number | null {
  const number = parseWhole(text, readDimension);
  if (!number || kindOf(number) !== 'number') return null;
  const value = resolveDimension(number, () => 1) || 0;
  return value < least && !number.math ? null : Math.max(Number.isFinite(value) ? value : toFiniteFloat(value), least);
}

export function parseInteger(text: string, least = -Infinity): number | null {
  const value = /^[-+]?\d+$|\)$/.test(text) ? parseNumber(text, least) : null;
  return value && Math.max(-MAX_INTEGER - 1, Math.min(MAX_INTEGER, Math.round(value)));
}

export function cssNumber(initial: number, least?: number): Property<number> {
  const parse = (text: string): number | null => {
    const value = parseNumber(text, least);
    return value && toFiniteFloat(value);
  };
  return { initial, parse, serialize: formatNumber };
}

export const cssInteger = (initial: number, least?: number): Property<number> => ({
  initial,
  parse: (text) => parseInteger(text, least),
  serialize: String,
});
