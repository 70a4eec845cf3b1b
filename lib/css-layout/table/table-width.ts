// The width of a table, and where its columns lie. https://drafts.csswg.org/css-tables/#computing-the-table-width
import { memoize } from '../../dom/optional-builtins.js';
import type { Box, IntrinsicWidths } from '../box.js';
import type { Constraints } from '../constraints.js';
import { contributionsOf, Sizer } from '../sizing.js';
import { clamp, isPercentage } from '../units.js';
import { specifiedColumnsOf } from './column-boxes.js';
import { columnsOf, MAX_TABLE_WIDTH, standing, widthForPercentages } from './column-measures.js';
import { gridOf, type Grid } from './grid.js';
import { sumOf } from './shares.js';
import { spacingOf } from './spacing.js';
import { distributeAuto, distributeFixed } from './width-distribution.js';

interface GridWidths extends IntrinsicWidths {
  /** The maximum where the columns' percentages count. */
  readonly maxWithPercentages: number;
  /** All the spacing, which the other three include. */
  readonly gaps: number;
}

const gridWidthsOf = memoize((grid: Grid): GridWidths => {
  const columns = standing(columnsOf(grid));
  const gaps = (Math.max(1, columns.length) + 1) * spacingOf(grid.table).x;
  const min = sumOf(columns, (each) =>
    grid.isFixed && each.isConstrained && each.percent === null ? each.max : each.min,
  );
  const max = Math.max(
    min,
    sumOf(columns, (each) => each.max),
  );
  const maxWithPercentages = Math.max(max, widthForPercentages(columns));
  return { min: min + gaps, max: max + gaps, maxWithPercentages: maxWithPercentages + gaps, gaps };
});

const captionWidthOf = ({ captions }: Grid): number =>
  captions.reduce((widest, caption) => Math.max(widest, contributionsOf(caption, null).min), 0);

/**
 * `inset` is the table's border and padding, which captions reach over. The percentages of columns do not widen what
 * is around the table. Chromium has it so inside a cell, a flex container or a grid, which a box cannot know of.
 */
export function tableContentWidths(table: Box, inset: number): IntrinsicWidths {
  const grid = gridOf(table);
  const { min, max } = gridWidthsOf(grid);
  const caption = captionWidthOf(grid) - inset;
  const widest = grid.isFixed && isPercentage(table.style.get('width')) ? MAX_TABLE_WIDTH - inset : max;
  return { min: Math.max(min, caption), max: Math.max(widest, min, caption) };
}

/** The border box's width before any column collapses. */
export function fullWidthOf(table: Box, constraints: Constraints): number {
  if (constraints.width !== null) return constraints.width;
  const grid = gridOf(table);
  const sizer = new Sizer(table, constraints);
  const inset = sizer.inset.width;
  const { min, maxWithPercentages } = gridWidthsOf(grid);
  const value = table.style.get('width');
  const room = sizer.stretched('width') ?? Infinity;
  const automatic = constraints.autoWidth === 'stretch' && value === 'auto' ? room : null;
  const specified = value === 'fit-content' ? null : (automatic ?? sizer.resolve('width', value));
  const limits = sizer.limits('width');
  const width = clamp(specified ?? Math.min(room, maxWithPercentages + inset), limits.min, limits.max);
  return Math.max(width, min + inset, captionWidthOf(grid));
}

/** From the start of the table's content box, less one spacing. */
export interface ColumnPlaces {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

export function placeColumns(grid: Grid, contentWidth: number, collapse: boolean): ColumnPlaces {
  const columns = columnsOf(grid);
  const specified = specifiedColumnsOf(grid);
  const assignable = Math.max(0, contentWidth - gridWidthsOf(grid).gaps);
  const widths = (grid.isFixed ? distributeFixed : distributeAuto)(standing(columns), assignable);
  const spacing = spacingOf(grid.table).x;
  const starts: number[] = [];
  let [offset, gap, next] = [0, 0, 0];
  const ends = columns.map((column, i) => {
    const width = column && widths[next++];
    const isShown = width !== null && !(collapse && specified[i]?.isCollapsed);
    starts.push(isShown ? (offset += gap) : offset);
    if (isShown) [offset, gap] = [offset + width, spacing];
    return offset;
  });
  return { starts, ends };
}

export const hasCollapsedColumns = (grid: Grid): boolean => specifiedColumnsOf(grid).some((each) => each.isCollapsed);

export function usedTableWidth(table: Box, constraints: Constraints, inset: number): number {
  const grid = gridOf(table);
  const width = fullWidthOf(table, constraints);
  if (!columnsOf(grid).length) {
    // A table without columns has no spacing, unless it is given a width.
    const { style } = table;
    const isSized =
      constraints.autoWidth === 'stretch' || style.get('width') !== 'auto' || style.get('min-width') !== 'auto';
    return isSized ? width : Math.max(inset, captionWidthOf(grid));
  }
  if (!hasCollapsedColumns(grid)) return width;
  const { ends } = placeColumns(grid, width - inset, true);
  return Math.max(ends[ends.length - 1] + 2 * spacingOf(table).x + inset, captionWidthOf(grid));
}
