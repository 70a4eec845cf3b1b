// https://drafts.csswg.org/css-grid-2/#resolved-track-list
import { formatNumber } from '../../syntax/float.js';
import type { GridLines } from './lines.js';
import type { Grid } from './structure.js';
import type { GridAxis } from './template.js';

const WORK_PER_TRACK = 8;

function namesByLine(lines: GridLines): Map<number, string> {
  const names = new Map<number, string>();
  for (const series of lines.series) {
    const text = series.names.join(' ');
    if (text) {
      lines.forEachLine(series, (line) => names.set(line, names.has(line) ? `${names.get(line)} ${text}` : text));
    }
  }
  return names;
}

export function resolvedTemplateOf(grid: Grid, axis: GridAxis): string {
  const { lines, extent } = grid.axes[axis];
  grid.box.scene.spend(WORK_PER_TRACK * (extent.end - extent.start));
  const names = namesByLine(lines);
  const own = grid.own(axis);
  if (!own) {
    return `subgrid ${Array.from({ length: extent.end + 1 }, (_, line) => `[${names.get(line) ?? ''}]`).join(' ')}`;
  }
  const parts: string[] = [];
  const addNames = (line: number): unknown => names.has(line) && parts.push(`[${names.get(line)}]`);
  for (const { start, end, first, length } of own.ranges) {
    for (let line = start; line < end; line++) {
      addNames(line);
      const track = length && own.tracks[first + ((line - start) % length)];
      parts.push(`${formatNumber(track && Math.floor((64 * track.baseSize) / track.count) / 64)}px`);
    }
  }
  addNames(extent.end);
  return parts.join(' ') || 'none';
}
