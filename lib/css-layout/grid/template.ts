// The explicit tracks of one axis. https://drafts.csswg.org/css-grid-2/#explicit-grids
import { perStyle, type ComputedStyle } from '../../style/computed-style.js';
import { isTrackSize, MAX_TRACKS, type Breadth, type Repeat, type TrackSize } from '../../style/track-list.js';
import type { Limits } from '../sizing.js';
import { resolve } from '../units.js';

export type GridAxis = 'column' | 'row';

export const byAxis = <T>(make: (axis: GridAxis) => T): Record<GridAxis, T> => ({
  column: make('column'),
  row: make('row'),
});

/** A `repeat()`, or what is written between two of them. */
interface Pattern extends Repeat {
  readonly sizes: readonly TrackSize[];
}

/** A pattern, repeated between two lines. */
export interface Run extends Pattern {
  readonly start: number;
  readonly end: number;
}

const patternsIn = (axis: GridAxis) =>
  perStyle((style): Pattern[] => {
    const { isSubgrid, entries } = style.get(`grid-template-${axis}s`);
    const repeats: Repeat[] = [];
    let plain: Repeat['entries'][number][] | null = null;
    for (const entry of isSubgrid ? [] : entries) {
      if (entry.kind === 'repeat') repeats.push(entry);
      else if (plain) plain.push(entry);
      else repeats.push({ kind: 'repeat', count: 1, entries: (plain = [entry]) });
      if (entry.kind === 'repeat') plain = null;
    }
    return repeats.map((repeat) => ({ ...repeat, sizes: repeat.entries.filter(isTrackSize) }));
  });

const PATTERNS = byAxis(patternsIn);

/** https://drafts.csswg.org/css-grid-2/#auto-repeat */
function autoRepetitions(patterns: readonly Pattern[], { min, max }: Limits, gap: number): number {
  const fixed = (breadth: Breadth): number => (typeof breadth === 'object' ? resolve(breadth, min)! : 0);
  let [others, repeated] = [-gap, 0];
  for (const { count, sizes } of patterns) {
    for (const size of sizes) {
      const breadth = Math.max(0, fixed(size.min), fixed(size.max));
      if (typeof count === 'number') others += (breadth + gap) * count;
      else repeated += Math.max(1, breadth) + gap;
    }
  }
  // Chromium's quotient is in 64ths.
  const fitting = (room: number): number => Math.trunc((64 * (room - others)) / repeated) / 64;
  return Math.max(1, max === Infinity ? Math.ceil(fitting(min)) : Math.floor(fitting(max)));
}

/** Both limits of `room` are the content box's size, where that is definite. */
export function templateOf(style: ComputedStyle, axis: GridAxis, room: Limits, gap: number): Run[] {
  const patterns = PATTERNS[axis](style);
  let end = 0;
  return patterns.map((pattern) => {
    const times = typeof pattern.count === 'number' ? pattern.count : autoRepetitions(patterns, room, gap);
    const start = end;
    end = Math.min(MAX_TRACKS, start + times * pattern.sizes.length);
    return { ...pattern, start, end };
  });
}
