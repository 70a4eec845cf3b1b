// https://drafts.csswg.org/css-grid-2/
import { splitOnSpace } from '../syntax/strings.js';
import { parseInteger } from './css-numbers.js';
import { allOf, splitValue, unquote, type Property } from './property.js';
import * as tracks from './track-list.js';
import { isLineName, MAX_TRACKS, splitGridValue, type TrackList, type TrackSize } from './track-list.js';

const templateTracks: Property<TrackList> = {
  initial: { isSubgrid: false, entries: [] },
  parse: tracks.parseTrackList,
  compute: tracks.computeTrackList,
  serialize: tracks.serializeTrackList,
};

export const AUTO_TRACKS: readonly TrackSize[] = [{ kind: 'breadth', min: 'auto', max: 'auto' }];

const autoTracks: Property<readonly TrackSize[]> = {
  initial: AUTO_TRACKS,
  parse: (text) => (text ? allOf(splitGridValue(text).map(tracks.parseTrackSize)) : null),
  compute: (list, sizes) => list.map((size) => tracks.computeTrackSize(size, sizes)),
  serialize: tracks.serializeEntries,
};

/** Lines, counted from zero. */
export interface Span {
  start: number;
  end: number;
}

export interface GridArea {
  readonly row: Span;
  readonly column: Span;
}

export interface TemplateAreas {
  /** Row by row. A cell with no name is a full stop. */
  readonly cells: readonly (readonly string[])[];
  readonly named: ReadonlyMap<string, GridArea>;
}

const NO_AREAS: TemplateAreas = { cells: [], named: new Map() };

function parseCells(string: string): string[] | null {
  const text = unquote(string);
  if (text === string || /[^-\w.\s\u0080-\uffff]/.test(text)) return null;
  return text.match(/\.+|[^.\s]+/g)?.map((cell) => (cell[0] === '.' ? '.' : cell)) ?? null;
}

/** Gives null unless each name fills one rectangle. */
function findAreas(cells: string[][]): Map<string, GridArea> | null {
  const named = new Map<string, GridArea>();
  let filled = 0;
  cells.forEach((names, y) =>
    names.forEach((name, x) => {
      if (name === '.') return;
      const area = named.get(name) ?? { row: { start: y, end: y }, column: { start: x, end: x } };
      named.set(name, area);
      area.row.end = y + 1;
      area.column.start = Math.min(area.column.start, x);
      area.column.end = Math.max(area.column.end, x + 1);
      filled++;
    }),
  );
  for (const { row, column } of named.values()) filled -= (row.end - row.start) * (column.end - column.start);
  return filled ? null : named;
}

const templateAreas: Property<TemplateAreas> = {
  initial: NO_AREAS,
  parse(text) {
    if (/^none$/i.test(text)) return NO_AREAS;
    const cells = allOf(splitGridValue(text).map(parseCells));
    const named = cells?.length && cells.every((row) => row.length === cells[0].length) && findAreas(cells);
    return named ? { cells, named } : null;
  },
  serialize: ({ cells }) => cells.map((row) => `"${row.join(' ')}"`).join(' ') || 'none',
};

const autoFlow: Property<string> = {
  initial: 'row',
  parse(text) {
    const words = splitOnSpace(text.toLowerCase()).sort().join(' ');
    return /^(row|column|dense|dense row|column dense)$/.test(words) ? words.replace(' row', '') : null;
  },
  serialize: String,
};

/** `auto` has neither an index nor a name. */
export interface GridLine {
  readonly isSpan: boolean;
  /** Zero where none is given. */
  readonly index: number;
  readonly name: string;
}

const AUTO_LINE: GridLine = { isSpan: false, index: 0, name: '' };

const gridLine: Property<GridLine> = {
  initial: AUTO_LINE,
  parse(text) {
    if (/^auto$/i.test(text)) return AUTO_LINE;
    const words = splitValue(text);
    const span = words.findIndex((word) => /^span$/i.test(word));
    const isSpan = span === 0 || (span > 0 && span === words.length - 1);
    if (isSpan) words.splice(span, 1);
    const name = words.find(isLineName) ?? '';
    const others = words.filter((_, i) => i !== words.indexOf(name));
    if (!others.length) return name ? { isSpan, index: isSpan ? 1 : 0, name } : null;
    const index = others.length === 1 && parseInteger(others[0], isSpan ? 1 : -Infinity);
    return index ? { isSpan, index: Math.max(-MAX_TRACKS, Math.min(MAX_TRACKS, index)), name } : null;
  },
  serialize: ({ isSpan, index, name }) =>
    [isSpan && 'span', !(isSpan && name && index === 1) && index, name].filter(Boolean).join(' ') || 'auto',
};

export const GRID_PROPERTIES = {
  'grid-template-rows': templateTracks,
  'grid-template-columns': templateTracks,
  'grid-template-areas': templateAreas,
  'grid-auto-rows': autoTracks,
  'grid-auto-columns': autoTracks,
  'grid-auto-flow': autoFlow,
  'grid-row-start': gridLine,
  'grid-row-end': gridLine,
  'grid-column-start': gridLine,
  'grid-column-end': gridLine,
};
