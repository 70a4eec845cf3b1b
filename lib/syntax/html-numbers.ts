// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#numbers
import type { Length } from './length.js';

/** Gives null for a missing or malformed number, and for one below `least`. Text after the digits is ignored. */
export function parseHtmlInteger(text: string | null, least: number): number | null {
  const value = text === null ? NaN : parseInt(text, 10);
  return value >= least ? Math.min(value, 2 ** 31 - 1) : null;
}

/** https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#rules-for-parsing-dimension-values */
export function parseHtmlDimension(text: string | null): Length | null {
  const match = text === null ? null : /^\s*(\d+(?:\.\d*)?)([%*]?)/.exec(text);
  if (!match || match[2] === '*') return null;
  return { value: Math.min(Number(match[1]), 2 ** 31), unit: match[2] ? '%' : 'px' };
}
