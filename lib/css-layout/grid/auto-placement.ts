// https://drafts.csswg.org/css-grid-2/#auto-placement-algo. Like the standard, this speaks as if the flow were by rows.
import type { Scene } from '../../scene/scene.js';
import type { GridArea, Span } from '../../style/grid-properties.js';
import { MAX_TRACKS } from '../../style/track-list.js';
import { clampSpan, type Placement } from './line-placement.js';
import { Occupancy } from './occupancy.js';

export interface Request {
  readonly row: Placement;
  readonly column: Placement;
}

interface Cursor {
  row: number;
  column: number;
}

export interface Flow {
  readonly isDense: boolean;
  readonly explicitColumns: number;
  /** Whether the columns are a subgrid's, which has no implicit ones to place items in. */
  readonly areColumnsFixed: boolean;
}

class Placer {
  private readonly occupancy: Occupancy;
  /** The implicit grid's first row, and its columns. */
  private firstRow = 0;
  private readonly columns: Span;
  private readonly cursors = new Map<string | number, Cursor>();

  constructor(
    scene: Scene,
    private readonly flow: Flow,
    requests: readonly Request[],
  ) {
    this.occupancy = new Occupancy(scene);
    const columns = (this.columns = { start: 0, end: flow.explicitColumns });
    let widest = 0;
    for (const { row, column } of requests) {
      if (typeof row !== 'number') this.firstRow = Math.min(this.firstRow, row.start);
      if (flow.areColumnsFixed) continue;
      if (typeof column === 'number') widest = Math.max(widest, column);
      else [columns.start, columns.end] = [Math.min(columns.start, column.start), Math.max(columns.end, column.end)];
    }
    columns.end = Math.max(columns.end, columns.start + widest);
  }

  occupy(rowStart: number, rowEnd: number, columnStart: number, columnEnd: number): GridArea {
    const row = clampSpan(rowStart, rowEnd, -MAX_TRACKS, MAX_TRACKS);
    const column = clampSpan(columnStart, columnEnd, -MAX_TRACKS, MAX_TRACKS);
    this.occupancy.occupy(row, column);
    if (!this.flow.areColumnsFixed) this.columns.end = Math.max(this.columns.end, column.end);
    return { row, column };
  }

  placeLockedToRow(row: Span, width: number): GridArea {
    const cursor = this.cursor(this.flow.isDense ? `${row.start} ${row.end} ${width}` : row.start);
    const look = () => this.occupancy.obstacleIn(row.start, row.end, cursor.column, cursor.column + width);
    for (let obstacle = look(); obstacle; obstacle = look()) cursor.column = obstacle.columnEnd;
    const area = this.occupy(row.start, row.end, cursor.column, cursor.column + width);
    cursor.column += width;
    return area;
  }

  placeLockedToColumn(height: number, column: Span): GridArea {
    const { start, end } = this.flow.areColumnsFixed
      ? clampSpan(column.start, column.end, 0, this.columns.end)
      : column;
    const cursor = this.cursor(this.flow.isDense ? `${height} by ${start} ${end}` : '');
    if (start < cursor.column) cursor.row++;
    const look = () => this.occupancy.obstacleIn(cursor.row, cursor.row + height, start, end);
    for (let obstacle = look(); obstacle; obstacle = look()) cursor.row = obstacle.rowEnd;
    cursor.column = end;
    return this.occupy(cursor.row, cursor.row + height, start, end);
  }

  placeFreely(height: number, width: number): GridArea {
    const cursor = this.cursor(this.flow.isDense ? `${height} by ${width}` : '');
    // A row that has no room from its start has none again until one of its obstacles ends.
    let nextRow = cursor.row + 1;
    for (;;) {
      if (cursor.column + width > this.columns.end) {
        cursor.row = nextRow;
        cursor.column = this.columns.start;
        nextRow = Infinity;
      }
      const { row, column } = cursor;
      const obstacle = this.occupancy.obstacleIn(row, row + height, column, column + width);
      cursor.column = obstacle ? obstacle.columnEnd : column + width;
      if (!obstacle) return this.occupy(row, row + height, column, column + width);
      nextRow = Math.min(nextRow, obstacle.rowEnd);
    }
  }

  /** Dense packing starts anew for each item. But cells only fill up, so a shape goes on from where it last fitted. */
  private cursor(key: string | number): Cursor {
    let cursor = this.cursors.get(key);
    if (!cursor) this.cursors.set(key, (cursor = { row: this.firstRow, column: this.columns.start }));
    return cursor;
  }
}

/** The requests are in order-modified document order. */
export function placeItems(scene: Scene, flow: Flow, requests: readonly Request[]): GridArea[] {
  const placer = new Placer(scene, flow, requests);
  const areas = requests.map(({ row, column }) =>
    typeof row === 'number' || typeof column === 'number'
      ? null
      : placer.occupy(row.start, row.end, column.start, column.end),
  );
  requests.forEach(({ row, column }, i) => {
    if (typeof row !== 'number' && typeof column === 'number') areas[i] = placer.placeLockedToRow(row, column);
  });
  return requests.map(({ row, column }, i) => {
    if (typeof row !== 'number') return areas[i]!;
    return typeof column === 'number' ? placer.placeFreely(row, column) : placer.placeLockedToColumn(row, column);
  });
}
