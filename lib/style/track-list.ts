// The values of `grid-template-rows` and `grid-template-columns`. https://drafts.csswg.org/css-grid-2/#track-sizing
import { formatNumber, toFiniteFloat } from '../syntax/float.js';
import type { Length } from '../syntax/length.js';
import { splitOnSpace } from '../syntax/strings.js';
import type { UnitSizes } from '../syntax/units.js';
import { parseInteger, parseNumber } from './css-numbers.js';
import { allOf, computeLength, functionArgument, parseLength, serializeLength, splitValue } from './property.js';

/** Chromium's limit on the tracks at either side of a grid's first line. */
export const MAX_TRACKS = 10_000_000;

/** A number is a flex factor. */
export type Breadth = Length | number | 'auto' | 'min-content' | 'max-content';

/** The limit of `fit-content()` is its `max`. */
export interface TrackSize {
  readonly kind: 'breadth' | 'minmax' | 'fit-content';
  readonly min: Breadth;
  readonly max: Breadth;
}

export interface LineNames {
  readonly kind: 'names';
  readonly names: readonly string[];
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly count: number | 'auto-fill' | 'auto-fit';
  readonly entries: readonly (LineNames | TrackSize)[];
}

export type TrackListEntry = LineNames | TrackSize | Repeat;

/** `none` has no entries. */
export interface TrackList {
  readonly isSubgrid: boolean;
  readonly entries: readonly TrackListEntry[];
}

export const isTrackSize = (entry: TrackListEntry): entry is TrackSize => 'min' in entry;

export const isAutoRepeat = (entry: TrackListEntry): entry is Repeat =>
  entry.kind === 'repeat' && typeof entry.count === 'string';

/** Splits a value into strings, bracketed names, functions and words, which need no space between them. */
export function splitGridValue(text: string): string[] {
  const parts: string[] = [];
  let [open, depth] = ['', 0];
  for (const [token] of text.matchAll(/"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?|[^\s"'()[\]/]+\(?|[^]/g)) {
    if (token === '[' || token.endsWith('(')) depth++;
    else if (token === ']' || token === ')') depth--;
    open += token;
    if (depth > 0) continue;
    if (open.trim()) parts.push(open);
    [open, depth] = ['', 0];
  }
  return open ? [...parts, open] : parts;
}

export const isLineName = (word: string): boolean =>
  /^(?:--|-?(?:[a-z_\u0080-\uffff]|\\.))(?:[-\w\u0080-\uffff]|\\.)*$/i.test(word) &&
  !/^(span|auto|default|inherit|initial|unset|revert|revert-layer)$/i.test(word);

function parseLineNames(text: string): LineNames | null {
  const names = /^\[[^]*\]$/.test(text) && splitOnSpace(text.slice(1, -1));
  return names && names.every(isLineName) ? { kind: 'names', names } : null;
}

function parseBreadth(text: string): Breadth | null {
  const word = text.toLowerCase();
  if (word === 'auto' || word === 'min-content' || word === 'max-content') return word;
  if (!/\dfr$/.test(word)) return parseLength(text, 'standard', { negative: false });
  const factor = parseNumber(word.slice(0, -2), 0);
  return factor && toFiniteFloat(factor);
}

export function parseTrackSize(text: string): TrackSize | null {
  const limit = functionArgument('fit-content', text);
  if (limit !== null) {
    const max = parseBreadth(limit);
    return max && typeof max === 'object' ? { kind: 'fit-content', min: 'auto', max } : null;
  }
  const range = functionArgument('minmax', text);
  const breadths = allOf((range === null ? [text] : splitValue(range, /,/)).map(parseBreadth));
  if (!breadths) return null;
  const [min, max = min] = breadths;
  if (range === null) return { kind: 'breadth', min: typeof min === 'number' ? 'auto' : min, max };
  return breadths.length === 2 && typeof min !== 'number' ? { kind: 'minmax', min, max } : null;
}

/** Outside a subgrid there is a track at least, and one between any two lists of names. */
const alternates = (entries: readonly TrackListEntry[]): boolean =>
  entries.some(({ kind }) => kind !== 'names') &&
  entries.every(({ kind }, i) => kind !== 'names' || entries[i - 1]?.kind !== 'names');

function parseRepeat(text: string, isSubgrid: boolean): Repeat | null {
  const [times, list = '', ...rest] = splitValue(functionArgument('repeat', text) ?? '', /,/);
  const word = times.toLowerCase();
  const count = word === 'auto-fill' || (word === 'auto-fit' && !isSubgrid) ? word : parseInteger(times, 1);
  const entries = allOf(
    splitGridValue(list).map((part) => parseLineNames(part) ?? (isSubgrid ? null : parseTrackSize(part))),
  );
  if (!count || rest.length || !entries?.length || !(isSubgrid || alternates(entries))) return null;
  return { kind: 'repeat', count, entries };
}

const hasFixedSizes = (entry: TrackListEntry): boolean =>
  entry.kind === 'repeat'
    ? entry.entries.every(hasFixedSizes)
    : entry.kind === 'names' ||
      (entry.kind !== 'fit-content' && (typeof entry.min === 'object' || typeof entry.max === 'object'));

export function parseTrackList(text: string): TrackList | null {
  if (/^none$/i.test(text)) return { isSubgrid: false, entries: [] };
  const parts = splitGridValue(text);
  const isSubgrid = /^subgrid$/i.test(parts[0]);
  const entries = allOf(
    parts
      .slice(isSubgrid ? 1 : 0)
      .map((part) => parseLineNames(part) ?? parseRepeat(part, isSubgrid) ?? (isSubgrid ? null : parseTrackSize(part))),
  );
  if (!entries || !(isSubgrid || alternates(entries))) return null;
  const autoRepeats = entries.filter(isAutoRepeat).length;
  return autoRepeats > 1 || (autoRepeats && !entries.every(hasFixedSizes)) ? null : { isSubgrid, entries };
}

export function computeTrackSize({ kind, min, max }: TrackSize, sizes: UnitSizes): TrackSize {
  const compute = (breadth: Breadth): Breadth =>
    typeof breadth === 'object' ? computeLength(breadth, sizes) : breadth;
  return { kind, min: compute(min), max: compute(max) };
}

export function computeTrackList({ isSubgrid, entries }: TrackList, sizes: UnitSizes): TrackList {
  const compute = (entry: LineNames | TrackSize): LineNames | TrackSize =>
    isTrackSize(entry) ? computeTrackSize(entry, sizes) : entry;
  return {
    isSubgrid,
    entries: entries.map((entry) =>
      entry.kind === 'repeat' ? { ...entry, entries: entry.entries.map(compute) } : compute(entry),
    ),
  };
}

function serializeBreadth(breadth: Breadth): string {
  if (typeof breadth === 'number') return `${formatNumber(breadth)}fr`;
  return typeof breadth === 'string' ? breadth : serializeLength(breadth);
}

function serializeEntry(entry: TrackListEntry): string {
  if (entry.kind === 'names') return `[${entry.names.join(' ')}]`;
  if (entry.kind === 'repeat') return `repeat(${entry.count}, ${serializeEntries(entry.entries)})`;
  const max = serializeBreadth(entry.max);
  if (entry.kind === 'fit-content') return `fit-content(${max})`;
  const isBare = entry.kind === 'breadth' || (entry.min === 'auto' && typeof entry.max === 'number');
  return isBare ? max : `minmax(${serializeBreadth(entry.min)}, ${max})`;
}

/** An empty list of names counts only where there are no tracks, which is in a subgrid. */
export function serializeEntries(entries: readonly TrackListEntry[]): string {
  const hasTracks = entries.some((entry) => (entry.kind === 'repeat' ? entry.entries : [entry]).some(isTrackSize));
  const texts = entries.map(serializeEntry);
  return (hasTracks ? texts.filter((text) => text !== '[]') : texts).join(' ');
}

export const serializeTrackList = ({ isSubgrid, entries }: TrackList): string =>
  `${isSubgrid ? 'subgrid ' : ''}${serializeEntries(entries)}`.trim() || 'none';
