// https://svgwg.org/specs/animations/#BeginValueListSyntax
import type { Syntax } from './syntax.js';

const METRICS: Record<string, number> = { h: 3600, min: 60, s: 1, ms: 0.001 };

/** In seconds. https://svgwg.org/specs/animations/#ClockValueSyntax */
function parseClockValue(source: string): number | null {
  const text = source.trim();
  const count = /^(\d+(?:\.\d+)?|\.\d+)(h|min|s|ms)?$/.exec(text);
  const clock = count ? null : /^(?:(\d+):)?([0-5]\d):([0-5]\d(?:\.\d+)?)$/.exec(text);
  const seconds = count
    ? +count[1] * METRICS[count[2] ?? 's']
    : clock && 3600 * +(clock[1] ?? 0) + 60 * +clock[2] + +clock[3];
  return seconds !== null && isFinite(seconds) ? seconds : null;
}

export const durationSyntax: Syntax<number> = {
  parse: (text) => (text.trim() === 'indefinite' ? Infinity : parseClockValue(text)),
  serialize: String,
};

export interface EventCondition {
  readonly kind: 'event';
  /** The id of the element at which it is heard, or the empty string for the animation's target. */
  readonly base: string;
  readonly type: string;
  readonly offset: number;
}

export type TimeCondition =
  | { readonly kind: 'offset'; readonly offset: number }
  /** `iteration` is that of a `repeat(n)`, which counts from the beginning. */
  | { readonly kind: 'begin' | 'end'; readonly id: string; readonly iteration: number; readonly offset: number }
  | EventCondition
  /** A key, or `indefinite`: something that only a script brings about. */
  | { readonly kind: 'unresolved' };

function parseOffset(text: string): number | null {
  const value = parseClockValue(text.replace(/^[-+]/, ''));
  return value !== null && text.startsWith('-') ? -value : value;
}

const unescape = (text: string): string => text.replace(/\\(.)/g, '$1');

/** A dot or a sign in a name needs a backslash. */
const EVENT_VALUE = /^(?:((?:\\.|[^\\.+\-\s(])+)\.)?((?:\\.|[^\\.+\-\s(])+)\s*([-+][^]*)?$/;

function parseEventCondition(text: string): TimeCondition {
  const [, base = '', type, sum = '0'] = EVENT_VALUE.exec(text) ?? [];
  const offset = parseOffset(sum);
  if (!type || offset === null || text === 'indefinite') return { kind: 'unresolved' };
  return { kind: 'event', base: unescape(base), type: unescape(type), offset };
}

function parseCondition(text: string): TimeCondition[] {
  const plain = parseOffset(text);
  if (plain !== null) return [{ kind: 'offset', offset: plain }];
  if (/^[-+.\d]/.test(text)) return [];
  const match = /\.(begin|end|repeat\((\d+)\))(?:Event)?(?=$|[-+\s])/.exec(text);
  if (!match) return [parseEventCondition(text)];
  const offset = parseOffset(text.slice(match.index + match[0].length).trim() || '0');
  const id = unescape(text.slice(0, match.index));
  return offset === null
    ? []
    : [{ kind: match[1] === 'end' ? 'end' : 'begin', id, iteration: +(match[2] ?? 0), offset }];
}

/** A final semicolon is allowed. */
export function splitAtSemicolons(text: string): string[] {
  const parts = text.split(';').map((part) => part.trim());
  return parts.at(-1) === '' ? parts.slice(0, -1) : parts;
}

/** A malformed condition is dropped. */
export const conditionsSyntax: Syntax<readonly TimeCondition[]> = {
  parse: (text) => splitAtSemicolons(text).flatMap(parseCondition),
  serialize: String,
};
