// https://drafts.csswg.org/css-grid-2/#line-placement
import { countWhile } from '../../dom/search.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { GridLine, Span } from '../../style/grid-properties.js';
import { MAX_TRACKS } from '../../style/track-list.js';
import { clamp } from '../units.js';
import type { GridLines } from './lines.js';
import type { GridAxis } from './template.js';

/** Lines counted from the explicit grid's first, or the number of tracks that an automatic position spans. */
export type Placement = Span | number;

export const isAuto = ({ index, name }: GridLine): boolean => !index && !name;

export const isDefinite = (line: GridLine): boolean => !line.isSpan && !isAuto(line);

/** The `n`th line of that name after `from`, or before it if `n` is negative. Every implicit line has every name. */
function countFrom(lines: GridLines, from: number, n: number, name: string): number {
  if (!name) return from + n;
  const named = lines.named(name);
  if (n > 0) {
    const index = countWhile(named, (line) => line <= from) + n - 1;
    return named[index] ?? Math.max(from, lines.last) + index - named.length + 1;
  }
  const index = countWhile(named, (line) => line < from) + n;
  return named[index] ?? Math.min(from, 0) + index;
}

function resolveLine(lines: GridLines, { index, name }: GridLine, side: 'start' | 'end'): number {
  const ofArea = index ? undefined : lines.named(`${name}-${side}`)[0];
  return ofArea ?? countFrom(lines, index < 0 ? lines.last + 1 : -1, index || 1, name);
}

export const clampSpan = (start: number, end: number, least: number, most: number): Span => ({
  start: clamp(start, least, most - 1),
  end: clamp(end, least + 1, most),
});

export function resolvePlacement(style: ComputedStyle, axis: GridAxis, lines: GridLines): Placement {
  const first = style.get(axis === 'row' ? 'grid-row-start' : 'grid-column-start');
  const last = style.get(axis === 'row' ? 'grid-row-end' : 'grid-column-end');
  let start: number;
  let end: number;
  if (isDefinite(first)) {
    start = resolveLine(lines, first, 'start');
    end = isDefinite(last) ? resolveLine(lines, last, 'end') : countFrom(lines, start, last.index || 1, last.name);
  } else if (isDefinite(last)) {
    end = resolveLine(lines, last, 'end');
    start = countFrom(lines, end, -(first.index || 1), first.name);
  } else {
    const span = first.isSpan ? first : last;
    return span.name ? 1 : span.index || 1;
  }
  if (start === end) end++;
  return clampSpan(Math.min(start, end), Math.max(start, end), -MAX_TRACKS, MAX_TRACKS);
}
