// https://drafts.csswg.org/css-tables/#conflict-resolution-for-collapsed-borders
// Only widths matter here, so the widest border wins an edge. `hidden` is infinitely wide until an edge is read.
import { isSameList } from '../../dom/lists.js';
import { memoize } from '../../dom/optional-builtins.js';
import { SIDES } from '../../style/box-properties.js';
import { perStyle } from '../../style/computed-style.js';
import { isRtl, type Box } from '../box.js';
import { borderWidthOf, edges, NO_EDGES, type Edges } from '../edges.js';
import { resumableFold } from '../resume.js';
import { columnCountOf } from './column-boxes.js';
import type { Cell, ColumnBox, Grid, Row } from './grid.js';

const HIDDEN = Infinity;

/** Marks an edge within a spanning cell, which nothing draws on. */
const INSIDE = -1;

const claimsOf = perStyle((style) =>
  edges((side) => (style.get(`border-${side}-style`) === 'hidden' ? HIDDEN : borderWidthOf(style, side))),
);

/** The edges of the slots from row `first` up to row `end`. Areas are given by their first row and column, and their spans. */
class EdgeGrid {
  /** For each slot, the edge before it and the edge above it. */
  private readonly widths: Float32Array;
  private readonly stride: number;
  private readonly isRtl: boolean;

  constructor(
    private readonly table: Box,
    private readonly first: number,
    private readonly end: number,
    private readonly columns: number,
  ) {
    const rows = end - first;
    this.stride = 2 * (columns + 1);
    table.scene.spend((rows + 1) * this.stride);
    this.widths = new Float32Array((rows + 1) * this.stride);
    this.isRtl = isRtl(table);
  }

  private raise(first: number, count: number, step: number, width: number): void {
    const { widths } = this;
    for (let at = first; width && count--; at += step) {
      if (widths[at] !== INSIDE && widths[at] < width) widths[at] = width;
    }
  }

  private widest(first: number, count: number, step: number): number {
    let widest = 0;
    for (let at = first; count--; at += step) {
      if (this.widths[at] !== HIDDEN) widest = Math.max(widest, this.widths[at]);
    }
    return widest;
  }

  claim(box: Box, row: number, column: number, rowSpan: number, wantedSpan: number): void {
    const top = Math.max(row, this.first);
    const bottom = Math.min(row + rowSpan, this.end);
    if (top >= bottom) return;
    const claims = claimsOf(box.style);
    const colSpan = Math.min(wantedSpan, this.columns - column);
    if (claims === NO_EDGES || colSpan <= 0) return;
    const { stride } = this;
    const corner = (top - this.first) * stride + 2 * column;
    if (top === row) this.raise(corner + 1, colSpan, 2, claims.top);
    if (bottom === row + rowSpan) this.raise(corner + 1 + (bottom - top) * stride, colSpan, 2, claims.bottom);
    this.raise(corner, bottom - top, stride, this.isRtl ? claims.right : claims.left);
    this.raise(corner + 2 * colSpan, bottom - top, stride, this.isRtl ? claims.left : claims.right);
  }

  /** An edge that an earlier, overlapping cell has claimed stays. */
  markInside(row: number, { column, rowSpan, colSpan }: Cell): void {
    const end = Math.min(column + colSpan, this.columns);
    this.table.scene.spend((rowSpan * (end - column)) / 8);
    for (let r = row; r < row + rowSpan; r++) {
      for (let c = column; c < end; c++) {
        const at = (r - this.first) * this.stride + 2 * c;
        if (c > column) this.widths[at] ||= INSIDE;
        if (r > row) this.widths[at + 1] ||= INSIDE;
      }
    }
  }

  /** Half of the widest edge on each side. Gives `known` if that is equal. */
  borderOf(row: number, column: number, rowSpan: number, wantedSpan: number, known?: Edges): Edges {
    const { stride } = this;
    const colSpan = Math.min(wantedSpan, this.columns - column);
    const corner = (row - this.first) * stride + 2 * column;
    const top = this.widest(corner + 1, colSpan, 2) / 2;
    const bottom = this.widest(corner + 1 + rowSpan * stride, colSpan, 2) / 2;
    const left = this.widest(corner + (this.isRtl ? 2 * colSpan : 0), rowSpan, stride) / 2;
    const right = this.widest(corner + (this.isRtl ? 0 : 2 * colSpan), rowSpan, stride) / 2;
    if (known?.top === top && known.right === right && known.bottom === bottom && known.left === left) return known;
    return edges((side) => [top, right, bottom, left][SIDES.indexOf(side)]);
  }
}

/** No cell reaches across `first` or `end`. */
function claimAll(grid: Grid, first: number, end: number, columns: number): EdgeGrid {
  const { table, rows, groups, columnBoxes } = grid;
  const edgeGrid = new EdgeGrid(table, first, end, columns);
  for (let row = first; row < end; row++) {
    for (const cell of rows[row].cells) {
      edgeGrid.claim(cell.box, row, cell.column, cell.rowSpan, cell.colSpan);
      if (cell.rowSpan > 1 || cell.colSpan > 1) edgeGrid.markInside(row, cell);
    }
  }
  for (let row = first; row < end; row++) edgeGrid.claim(rows[row].box, row, 0, 1, columns);
  let firstRow = 0;
  for (const group of groups) {
    edgeGrid.claim(group.box, firstRow, 0, group.rows.length, columns);
    firstRow += group.rows.length;
  }
  const claimColumns = ({ box, start, span, children }: ColumnBox): void => {
    if (box.kind === 'table-column-group') edgeGrid.claim(box, 0, start, rows.length, span);
    else for (let i = 0; i < span; i++) edgeGrid.claim(box, 0, start + i, rows.length, 1);
    children.forEach(claimColumns);
  };
  columnBoxes.forEach(claimColumns);
  edgeGrid.claim(table, 0, 0, rows.length, columns);
  return edgeGrid;
}

export interface CollapsedBorders {
  readonly table: Edges;
  /** For each row, those of its cells. A list that has not changed stays the same object. */
  readonly rows: readonly (readonly Edges[])[];
}

const lastBorders = new WeakMap<Row, readonly Edges[]>();

/** The first of the rows that spanning cells tie to this one. */
function firstTiedTo(rows: readonly Row[], index: number): number {
  while (rows[index].continuesSpan) index--;
  return index;
}

/** Adds those of the rows before `end`. The rows just above and below have a say in them. */
function extend(known: CollapsedBorders, grid: Grid, end: number, columns: number): CollapsedBorders {
  const start = known.rows.length;
  if (start === end) return known;
  let below = Math.min(end + 1, grid.rows.length);
  while (grid.rows[below]?.continuesSpan) below++;
  const edgeGrid = claimAll(grid, start && firstTiedTo(grid.rows, start - 1), below, columns);
  const rows = grid.rows.slice(start, end).map((row, index) => {
    const last = lastBorders.get(row);
    const borders = row.cells.map((cell, i) =>
      edgeGrid.borderOf(start + index, cell.column, cell.rowSpan, cell.colSpan, last?.[i]),
    );
    if (last && isSameList(last, borders)) return last;
    lastBorders.set(row, borders);
    return borders;
  });
  const around = edgeGrid.borderOf(start, 0, end - start, columns);
  const table = edges((side) => {
    if (side === 'top') return (start ? known.table : around).top;
    return side === 'bottom' ? around.bottom : Math.max(known.table[side], around[side]);
  });
  return { table, rows: known.rows.concat(rows) };
}

const resolving = resumableFold<CollapsedBorders>();

/** Gives null where borders are separate. */
export const collapsedBordersOf = memoize((grid: Grid): CollapsedBorders | null => {
  const { table, rows, columnBoxes } = grid;
  if (table.style.get('border-collapse') !== 'collapse') return null;
  const columns = columnCountOf(grid);
  const inputs = [table.style, columns, ...columnBoxes.map(({ box }) => box)];
  // The last rows wait, since their borders depend on what follows.
  const known = resolving(rows, inputs, { table: NO_EDGES, rows: [] }, (last, _, to) =>
    extend(last, grid, firstTiedTo(rows, to - 1), columns),
  );
  return extend(known, grid, rows.length, columns);
});
