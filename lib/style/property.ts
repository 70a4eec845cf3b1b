// What a property is, and the kinds that most are of.
import { kindOf, resolveDimension, serializeDimension } from '../syntax/dimension.js';
import { formatNumber } from '../syntax/float.js';
import { lengthSyntax, type Length } from '../syntax/length.js';
import { numberSyntax } from '../syntax/numbers.js';
import { ABSOLUTE_UNITS, type UnitSizes } from '../syntax/units.js';
import { serializeString, unescape } from './css-syntax.js';

/** Where a value was written. The last two let a length go without its unit. */
export type Mode = 'standard' | 'quirks' | 'attribute';

export interface Property<T> {
  readonly initial: T;
  readonly inherited?: boolean;
  /** Whether it has a presentation attribute, or the tags on which it has. */
  readonly attribute?: boolean | readonly string[];
  /** The text has no comments, and no white space around it. Gives null for an invalid value. */
  parse(text: string, mode: Mode): T | null;
  /** The computed value, where that is not the specified one. `sizes` knows every unit but the percentage. */
  compute?(value: T, sizes: UnitSizes, inherited: () => T): T;
  serialize(value: T): string;
}

export const inherited = <T>(property: Property<T>): Property<T> => ({ ...property, inherited: true });

export function presentation<T>(property: Property<T>, tags?: string): Property<T> {
  return { ...property, attribute: tags?.split(' ') ?? true };
}

/** The first keyword is the initial value. */
export function keyword(keywords: string): Property<string> {
  const list = keywords.split(' ');
  return {
    initial: list[0],
    parse: (text) => (list.includes(text.toLowerCase()) ? text.toLowerCase() : null),
    serialize: String,
  };
}

export function number(initial: number, least: number): Property<number> {
  const parse = (text: string): number | null => {
    const value = numberSyntax.parse(text);
    return value !== null && value >= least ? value : null;
  };
  return { initial, parse, serialize: formatNumber };
}

export const px = (value: number): Length => ({ value, unit: 'px' });

interface LengthRules {
  readonly negative?: boolean;
  /** SVG's own properties take a bare number anywhere. */
  readonly unitless?: boolean;
}

export function parseLength(text: string, mode: Mode, { negative = true, unitless }: LengthRules = {}): Length | null {
  const length = lengthSyntax.parse(text);
  if (!length || (length.value < 0 && !negative)) return null;
  const isZero = !length.math && length.value === 0;
  return kindOf(length) === 'length' || isZero || unitless || mode !== 'standard' ? length : null;
}

/** Settles every unit but the percentage, so that a child inherits the length and not the em. */
export function computeLength(length: Length, sizes: UnitSizes): Length {
  const { math, unit } = length;
  if (unit === '' || unit === '%' || ABSOLUTE_UNITS[unit]) return length;
  if (!math?.text.includes('%')) return px(resolveDimension(length, sizes));
  const evaluate = (later: UnitSizes): number => math.evaluate((name) => (name === '%' ? later : sizes)(name));
  return { ...length, math: { ...math, evaluate } };
}

/** A computed length in px. `basis` is asked only for a percentage. */
export function usedLength(length: Length, basis: number | (() => number)): number {
  if (length.unit === '' || length.unit === 'px') return length.value;
  return resolveDimension(length, () => (typeof basis === 'number' ? basis : basis()) / 100) || 0;
}

export const hasPercentage = (length: Length): boolean => length.unit === '%' || !!length.math?.text.includes('%');

/** A plain `calc()` comes to a percentage and a length. https://drafts.csswg.org/css-values/#calc-serialize */
export function serializeLength(length: Length): string {
  if (!hasPercentage(length)) return serializeDimension(px(usedLength(length, 0)));
  if (!length.math || /\b(?!calc)\w+\(/i.test(length.math.text)) return serializeDimension(length);
  const pixels = usedLength(length, 0);
  const percentage = `${formatNumber(usedLength(length, 100) - pixels)}%`;
  return pixels ? `calc(${percentage} ${pixels < 0 ? '-' : '+'} ${formatNumber(Math.abs(pixels))}px)` : percentage;
}

export function length(initial: Length, rules?: LengthRules): Property<Length> {
  return {
    initial,
    parse: (text, mode) => parseLength(text, mode, rules),
    compute: computeLength,
    serialize: serializeLength,
  };
}

/** The first keyword is the initial value, unless that is given. */
export function lengthOr(keywords: string, rules?: LengthRules, initial?: Length): Property<Length | string> {
  const words = keyword(keywords);
  return {
    initial: initial ?? words.initial,
    parse: (text, mode) => words.parse(text, mode) ?? parseLength(text, mode, rules),
    compute: (value, sizes) => (typeof value === 'string' ? value : computeLength(value, sizes)),
    serialize: (value) => (typeof value === 'string' ? value : serializeLength(value)),
  };
}

/** Splits a value at white space, or at the given character, outside strings and parentheses. */
export function splitValue(text: string, separator = /\s/): string[] {
  const parts: string[] = [];
  let depth = 0;
  let quote = '';
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '\\') i++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (depth === 0 && separator.test(character)) {
      parts.push(text.slice(start, i).trim());
      start = i + 1;
    }
  }
  parts.push(text.slice(start).trim());
  return separator.test(' ') ? parts.filter(Boolean) : parts;
}

export const unquote = (text: string): string => (/^(["'])[^]*\1$/.test(text) ? unescape(text.slice(1, -1)) : text);

/** The argument of `name(...)`, without its quotes, or null for anything else. */
export function functionArgument(name: string, text: string): string | null {
  const fits = text.slice(0, name.length + 1).toLowerCase() === `${name}(` && text.endsWith(')');
  return fits ? unquote(text.slice(name.length + 1, -1).trim()) : null;
}

export const serializeUrl = (url: string): string => `url(${serializeString(url)})`;

/** Gives null unless every item is there. */
export const allOf = <T>(items: (T | null)[]): T[] | null => (items.includes(null) ? null : (items as T[]));
