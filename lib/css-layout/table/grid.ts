// Which rows and columns each cell covers. https://drafts.csswg.org/css-tables/#dimensioning-the-row-column-grid
import { memoize } from '../../dom/optional-builtins.js';
import { parseHtmlInteger } from '../../syntax/html-numbers.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Box } from '../box.js';
import { resumableFold, resumableMap } from '../resume.js';
import { perRow } from './per-row.js';

export interface Cell {
  readonly box: Box;
  readonly column: number;
  readonly colSpan: number;
  /** It ends with its row group at the latest. */
  readonly rowSpan: number;
}

/** A row that is placed as before stays the same object, and so keeps what was computed of it. */
export interface Row {
  readonly box: Box;
  readonly groupStyle: ComputedStyle;
  readonly cells: readonly Cell[];
  /** Whether a cell that spans several rows starts in it. */
  readonly startsSpan: boolean;
  /** Whether a cell reaches into it from above. */
  readonly continuesSpan: boolean;
}

export interface RowGroup {
  readonly box: Box;
  readonly rows: readonly Row[];
  /** Whether it is neither the header nor the footer. */
  readonly isBody: boolean;
}

/** A column or a column group. */
export interface ColumnBox {
  readonly box: Box;
  readonly start: number;
  readonly span: number;
  readonly children: readonly ColumnBox[];
}

export interface Grid {
  readonly table: Box;
  readonly isFixed: boolean;
  readonly captions: readonly Box[];
  readonly columnBoxes: readonly ColumnBox[];
  /** From top to bottom. */
  readonly groups: readonly RowGroup[];
  readonly rows: readonly Row[];
  /** How many columns the cells need. In automatic layout, those that cells only run on into do not count. */
  readonly cellColumns: number;
}

const MAX_COLUMN_SPAN = 1000;
const MAX_ROW_SPAN = 65534;

function spanOf({ node }: Box, tags: RegExp, attribute: string): number | null {
  return node && tags.test(node.htmlTag) ? parseHtmlInteger(node.written(attribute), 0) : null;
}

const CELL_TAGS = /^t[dh]$/;
const COLUMN_TAGS = /^col(group)?$/;

const spansRows = ({ rowSpan }: Cell): boolean => rowSpan > 1;

/** The row as it is where no cell reaches into it from above, and its group is long enough. */
function rowAlone(box: Box, groupStyle: ComputedStyle): Row {
  let column = 0;
  const cells = (box.children as readonly Box[]).map((cell) => {
    const colSpan = Math.min(spanOf(cell, CELL_TAGS, 'colspan') || 1, MAX_COLUMN_SPAN);
    const rowSpan = Math.min((spanOf(cell, CELL_TAGS, 'rowspan') ?? 1) || MAX_ROW_SPAN, MAX_ROW_SPAN);
    column += colSpan;
    return { box: cell, column: column - colSpan, colSpan, rowSpan };
  });
  return { box, groupStyle, cells, startsSpan: cells.some(spansRows), continuesSpan: false };
}

const lastPlaced = new WeakMap<Row, Row>();

/** `above` are the cells that reach into the row, in the order of their columns. */
function placeRow(alone: Row, above: readonly Cell[], rowsLeft: number): Row {
  let column = 0;
  let next = 0;
  const cells = alone.cells.map((cell) => {
    for (; next < above.length && above[next].column <= column; next++) {
      column = Math.max(column, above[next].column + above[next].colSpan);
    }
    column += cell.colSpan;
    return { ...cell, column: column - cell.colSpan, rowSpan: Math.min(cell.rowSpan, rowsLeft) };
  });
  const continuesSpan = above.length > 0;
  const last = lastPlaced.get(alone);
  const isSame = (cell: Cell, i: number): boolean =>
    cell.column === cells[i].column && cell.rowSpan === cells[i].rowSpan;
  if (last?.continuesSpan === continuesSpan && last.cells.every(isSame)) return last;
  const row = { ...alone, cells, startsSpan: cells.some(spansRows), continuesSpan };
  lastPlaced.set(alone, row);
  return row;
}

const keptRows = perRow<Row>();
const rowsAlone = resumableMap<Row>();
const spanSearch = resumableFold<boolean>();

const rowsOf = memoize((group: Box): readonly Row[] => {
  const { style } = group;
  const boxes = group.children as readonly Box[];
  const rows = rowsAlone(boxes, [style], (i) => keptRows(boxes[i], [style], () => rowAlone(boxes[i], style)));
  const hasSpans = spanSearch(
    rows,
    [],
    false,
    (found, from, to) => found || rows.slice(from, to).some((row) => row.startsSpan),
  );
  if (!hasSpans) return rows;
  let open: { cell: Cell; end: number }[] = [];
  return rows.map((alone, index, { length }) => {
    if (!open.length && !alone.startsSpan) return alone;
    group.scene.spend(open.length);
    const row = placeRow(
      alone,
      open.map(({ cell }) => cell),
      length - index,
    );
    open = [...open, ...row.cells.map((cell) => ({ cell, end: index + cell.rowSpan }))]
      .filter(({ end }) => end > index + 1)
      .sort((a, b) => a.cell.column - b.cell.column);
    return row;
  });
});

function placeColumns(boxes: readonly Box[], start: number): ColumnBox[] {
  return boxes.map((box) => {
    const children = placeColumns(box.children as readonly Box[], start);
    const own = Math.min(spanOf(box, COLUMN_TAGS, 'span') || 1, MAX_COLUMN_SPAN);
    const span = children.length ? children.reduce((sum, child) => sum + child.span, 0) : own;
    start += span;
    return { box, start: start - span, span, children };
  });
}

/** The first header group goes to the top, and the first footer group to the bottom. */
function orderGroups(boxes: readonly Box[]): RowGroup[] {
  const header = boxes.find(({ display }) => display === 'table-header-group');
  const footer = boxes.find(({ display }) => display === 'table-footer-group');
  const isBody = (box: Box): boolean => box !== header && box !== footer;
  return [header, ...boxes.filter(isBody), footer]
    .filter((box) => !!box)
    .map((box) => ({ box, rows: rowsOf(box), isBody: isBody(box) }));
}

const widestRow = resumableFold<number>();

export const gridOf = memoize((table: Box): Grid => {
  const children = table.children as readonly Box[];
  const width = table.style.get('width');
  const isFixed = table.style.get('table-layout') === 'fixed' && width !== 'auto' && width !== 'max-content';
  const groups = orderGroups(children.filter(({ kind }) => kind === 'table-row-group'));
  const rows: Row[] = [];
  for (const group of groups) for (const row of group.rows) rows.push(row);
  const columnsIn = ({ cells }: Row): number => {
    const last = cells[cells.length - 1];
    return last ? last.column + (isFixed ? last.colSpan : 1) : 0;
  };
  const cellColumns = widestRow(rows, [isFixed], 0, (most, from, to) =>
    rows.slice(from, to).reduce((count, row) => Math.max(count, columnsIn(row)), most),
  );
  const columns = children.filter(({ kind }) => kind.startsWith('table-column'));
  return {
    table,
    isFixed,
    captions: children.filter(({ kind }) => kind === 'table-caption'),
    columnBoxes: placeColumns(columns, 0),
    groups,
    rows,
    cellColumns,
  };
});

export const isCollapsed = (box: Box): boolean => box.style.get('visibility') === 'collapse';
