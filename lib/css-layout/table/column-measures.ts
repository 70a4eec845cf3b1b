// What the columns ask for, and so the table. https://drafts.csswg.org/css-tables/#computing-column-measures
import { memoize } from '../../dom/optional-builtins.js';
import { resumableFold } from '../resume.js';
import { snap } from '../units.js';
import { collapsedBordersOf } from './collapsed-borders.js';
import { columnCountOf, specifiedColumnsOf } from './column-boxes.js';
import type { Cell, Grid } from './grid.js';
import { measureCell, type Measure } from './measure.js';
import { perRow } from './per-row.js';
import { evenly, share, sumOf } from './shares.js';
import { spacingOf } from './spacing.js';
import { distributeAuto } from './width-distribution.js';

/** Null is a column that is merged into its neighbours, since nothing starts in it. It takes no spacing either. */
export type Columns = readonly (Measure | null)[];

interface Spanning {
  readonly cell: Cell;
  readonly measure: Measure;
}

const blank = (): Measure => ({ min: 0, max: 0, percent: null, percentInset: 0, isConstrained: false });

export const standing = (columns: Columns): Measure[] => columns.filter((column) => column !== null);

/** Beside a specified width, only the minimum of other content counts. */
function absorb(column: Measure, other: Measure, overrules: boolean): void {
  if (column.isConstrained && !other.isConstrained) column.max = Math.max(column.max, other.min);
  else if (overrules && other.isConstrained && !column.isConstrained) column.max = other.max;
  else column.max = Math.max(column.max, other.max);
  column.min = Math.max(column.min, other.min);
  column.max = Math.max(column.max, column.min);
  column.isConstrained ||= other.isConstrained;
  if ((other.percent ?? -1) > (column.percent ?? -1)) {
    column.percent = other.percent;
    column.percentInset = other.percentInset;
  }
}

const keptMeasures = perRow<Measure[]>();

interface CellMeasures {
  /** For each column, those of the cells that lie in it alone. */
  readonly single: readonly (Measure | undefined)[];
  readonly spanning: readonly Spanning[];
}

const measuring = resumableFold<CellMeasures>();

/** Fixed layout goes by the first row alone. */
function measureCells(grid: Grid): CellMeasures {
  const { isFixed, rows } = grid;
  const collapsed = collapsedBordersOf(grid);
  const all = collapsed?.rows ?? rows;
  return measuring(isFixed ? all.slice(0, 1) : all, [isFixed], { single: [], spanning: [] }, (last, from, to) => {
    const single = last.single.map((measure) => measure && { ...measure });
    const spanning = last.spanning.slice();
    for (let index = from; index < to; index++) {
      const [row, borders] = [rows[index], collapsed?.rows[index]];
      const measures = keptMeasures(row, [borders, isFixed], () =>
        row.cells.map((cell, i) => measureCell(cell.box, borders?.[i] ?? null, isFixed)),
      );
      row.cells.forEach((cell, i) => {
        if (cell.colSpan > 1) spanning.push({ cell, measure: measures[i] });
        else absorb((single[cell.column] ??= blank()), measures[i], true);
      });
    }
    spanning.sort(({ cell: a }, { cell: b }) => a.colSpan - b.colSpan || a.column - b.column);
    return { single, spanning };
  });
}

/** `gaps` is the spacing between the columns, which the cell covers too. */
function spreadAuto(cell: Measure, columns: readonly Measure[], gaps: number): void {
  const surplus = (cell.percent ?? 0) - sumOf(columns, ({ percent }) => percent ?? 0);
  if (surplus > 0) {
    const others = columns.filter(({ percent }) => percent === null);
    const total = sumOf(others, ({ max }) => max);
    for (const column of others) column.percent = total ? (surplus * column.max) / total : surplus / others.length;
  }
  distributeAuto(columns, Math.max(0, cell.min - gaps)).forEach((width, i) => {
    columns[i].min = Math.max(columns[i].min, width);
  });
  for (const column of columns) column.max = Math.max(column.min, column.max);
  distributeAuto(columns, Math.max(0, cell.max - gaps), cell.isConstrained).forEach((width, i) => {
    columns[i].max = Math.max(columns[i].max, width);
  });
}

/** Equal parts, for the columns that have no width from a column box. */
function spreadFixed(cell: Measure, columns: readonly Measure[], gaps: number): void {
  share(Math.max(0, cell.max - gaps), columns, evenly, (column, part) => {
    if (column.isConstrained) return;
    column.max = part;
    column.isConstrained = cell.isConstrained;
    if (cell.percent !== null) column.percent ??= cell.percent / columns.length;
  });
}

/** Automatic layout cuts off what exceeds 100%, and fixed layout scales all. */
function limitPercentages(columns: readonly Measure[], isFixed: boolean): void {
  const total = sumOf(columns, ({ percent }) => percent ?? 0);
  let left = 100;
  for (const column of columns) {
    if (column.percent === null || total <= 100) continue;
    column.percent = isFixed ? (column.percent * 100) / total : Math.min(column.percent, left);
    left -= column.percent;
  }
}

export const columnsOf = memoize((grid: Grid): Columns => {
  const { table, isFixed } = grid;
  const specified = specifiedColumnsOf(grid);
  const { single, spanning } = measureCells(grid);
  const count = columnCountOf(grid);
  table.scene.spend(count * (isFixed ? 100 : 15));
  const create = (i: number): Measure => (specified[i] ? { ...specified[i] } : blank());
  const columns = Array.from({ length: count }, (_, i) => {
    const cells = single[i];
    if (!cells && !isFixed && !specified[i]?.isSized) return null;
    const column = create(i);
    if (cells && !(isFixed && column.isConstrained)) absorb(column, cells, false);
    return column;
  });
  for (const { cell } of spanning) {
    const end = Math.min(cell.column + cell.colSpan, count);
    let shown = cell.column;
    while (shown < end && specified[shown]?.isCollapsed) shown++;
    if (shown === end) shown = cell.column;
    columns[shown] ??= create(shown);
  }
  for (const { cell, measure } of spanning) {
    const spanned = standing(columns.slice(cell.column, cell.column + cell.colSpan));
    table.scene.spend(cell.colSpan / 10 + spanned.length * 2);
    (isFixed ? spreadFixed : spreadAuto)(measure, spanned, (spanned.length - 1) * spacingOf(table).x);
  }
  limitPercentages(standing(columns), isFixed);
  return columns;
});

/** What Chromium takes for a table that would be infinitely wide. */
export const MAX_TABLE_WIDTH = 1e6;

/** The width at which the columns have their percentages, and their content fits as well. */
export function widthForPercentages(columns: readonly Measure[]): number {
  const total = Math.fround(sumOf(columns, ({ percent }) => percent ?? 0));
  if (!total) return 0;
  const others = sumOf(columns, ({ percent, max }) => (percent ? 0 : max));
  const scaled = (size: number, percent: number): number => snap(Math.fround(100 / percent) * size);
  let width = others && (total < 100 ? scaled(others, 100 - total) : MAX_TABLE_WIDTH);
  for (const { percent, max, percentInset } of columns) {
    if (percent) width = Math.max(width, scaled(max - percentInset, percent));
  }
  return width;
}
