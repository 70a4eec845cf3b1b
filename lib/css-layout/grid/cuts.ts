// Where a long grid can be cut in two, so that nothing on one side bears on the places and the rows of the other.
import type { ComputedStyle } from '../../style/computed-style.js';
import { isAutoRepeat } from '../../style/track-list.js';
import { LONG } from '../resume.js';
import { resolvePlacement } from './line-placement.js';
import type { Grid, PlacedItem } from './structure.js';

/** A part does not know how many rows come before it, so it must not be able to reach the limit on them. */
const MAX_ROW_SPAN = 8;

const isDense = ({ box }: Grid): boolean => box.style.get('grid-auto-flow').endsWith('dense');

export const flowsIntoRows = (style: ComputedStyle): boolean =>
  !style.get('grid-auto-flow').startsWith('column') &&
  style.get('grid-auto-rows').length === 1 &&
  !style.get('grid-template-rows').entries.some(isAutoRepeat);

/** Of one part of a grid. Only the first few items of the first may choose their rows, and no cut comes among those. */
export function isList(grid: Grid, isFirst: boolean): boolean {
  const { column, row } = grid.axes;
  const isPlain = ({ item, isSubgrid }: PlacedItem, index: number): boolean => {
    const placement = resolvePlacement(item.box.style, 'row', row.lines);
    const fits = typeof placement === 'number' ? placement <= MAX_ROW_SPAN : isFirst && index < LONG && !isDense(grid);
    return fits && !isSubgrid && !item.alignment.column.isBaseline;
  };
  return (
    !grid.own('row')!.dependsOnContainerSize &&
    column.extent.start === 0 &&
    column.extent.end <= Math.max(1, column.lines.last) &&
    grid.items.every(isPlain)
  );
}

/** The row line, and how many items lie above it. Items that are added later all go below it. */
export function lastCutOf(grid: Grid, isFirst: boolean): { line: number; count: number } {
  const { column, row } = grid.axes;
  const dense = isDense(grid);
  let cut = { line: row.extent.start, count: 0 };
  // How far down the items so far reach, and how many cells they fill.
  let [end, cells] = [row.extent.start, 0];
  grid.items.forEach(({ area }, count) => {
    const line = area.row.start;
    // Dense packing would put a later item in any empty cell above the line.
    const isClosed = !dense || cells === line * column.extent.end;
    const isClear = line === end && line >= row.lines.last && isClosed;
    if (isClear && (!isFirst || count >= LONG)) cut = { line, count };
    end = Math.max(end, area.row.end);
    cells += (area.row.end - line) * (area.column.end - area.column.start);
  });
  return cut;
}
