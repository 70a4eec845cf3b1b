// What columns and column groups ask of their columns. https://drafts.csswg.org/css-tables/#computing-cell-measures
import { memoize } from '../../dom/optional-builtins.js';
import type { Box } from '../box.js';
import { isCollapsed, type ColumnBox, type Grid } from './grid.js';
import { specifiedWidthsOf, type Measure } from './measure.js';

export interface SpecifiedColumn extends Measure {
  readonly isCollapsed: boolean;
  /** Whether it has a width, and so stands even if no cell starts in it. */
  readonly isSized: boolean;
}

function specifiedColumn(box: Box, groupWidth: number | null): SpecifiedColumn {
  const specified = specifiedWidthsOf(box.style, 0);
  const width = specified.width ?? groupWidth;
  const max = width === null ? 0 : Math.max(width, specified.min);
  return {
    min: specified.min,
    max,
    percent: specified.percent || null,
    percentInset: 0,
    isConstrained: width !== null,
    isCollapsed: isCollapsed(box),
    isSized: max > 0 || !!specified.percent,
  };
}

/** One entry for each column that has a box. Automatic layout drops unsized ones that come after the last cell. */
export const specifiedColumnsOf = memoize(({ table, columnBoxes, isFixed, cellColumns }: Grid) => {
  const columns: SpecifiedColumn[] = [];
  function add({ box, span, children }: ColumnBox, groupWidth: number | null): void {
    const column = specifiedColumn(box, groupWidth);
    table.scene.spend(span);
    for (const child of children) add(child, column.isConstrained && !isFixed ? column.max : null);
    if (!children.length) for (let i = 0; i < span; i++) columns.push(column);
  }
  for (const each of columnBoxes) add(each, null);
  while (!isFixed && columns.length > cellColumns && !columns[columns.length - 1].isSized) columns.pop();
  return columns;
});

export const columnCountOf = (grid: Grid): number => Math.max(grid.cellColumns, specifiedColumnsOf(grid).length);
