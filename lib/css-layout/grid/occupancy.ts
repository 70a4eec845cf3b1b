// The occupied cells of a grid, held as ranges, so that a span of a million costs what a span of one does.
import { countWhile } from '../../dom/search.js';
import type { Scene } from '../../scene/scene.js';
import type { Span } from '../../style/grid-properties.js';

/** Rows that are occupied alike, up to the next band's start. The spans are in order, and do not touch. */
interface Band {
  readonly start: number;
  readonly columns: Span[];
}

/** Occupied cells, by the lines at which they end. */
export interface Obstacle {
  readonly rowEnd: number;
  readonly columnEnd: number;
}

export class Occupancy {
  private readonly bands: Band[] = [{ start: -Infinity, columns: [] }];

  constructor(private readonly scene: Scene) {}

  obstacleIn(rowStart: number, rowEnd: number, columnStart: number, columnEnd: number): Obstacle | null {
    const { bands } = this;
    for (let i = this.bandAt(rowStart); i < bands.length && bands[i].start < rowEnd; i++) {
      this.scene.spend(1);
      const { columns } = bands[i];
      const next = countWhile(columns, ({ end }) => end <= columnStart);
      if (next < columns.length && columns[next].start < columnEnd) {
        return { rowEnd: bands[i + 1].start, columnEnd: columns[next].end };
      }
    }
    return null;
  }

  occupy(row: Span, column: Span): void {
    const first = this.splitAt(row.start);
    const last = this.splitAt(row.end);
    this.scene.spend(last - first);
    for (let i = first; i < last; i++) {
      const { columns } = this.bands[i];
      const from = countWhile(columns, ({ end }) => end < column.start);
      const to = countWhile(columns, ({ start }) => start <= column.end);
      const start = from < to ? Math.min(column.start, columns[from].start) : column.start;
      const end = from < to ? Math.max(column.end, columns[to - 1].end) : column.end;
      columns.splice(from, to - from, { start, end });
    }
  }

  private bandAt(line: number): number {
    return countWhile(this.bands, ({ start }) => start <= line) - 1;
  }

  /** Gives the index of the band that starts at the line. */
  private splitAt(line: number): number {
    const index = this.bandAt(line);
    const { start, columns } = this.bands[index];
    if (start === line) return index;
    this.scene.spend(columns.length);
    this.bands.splice(index + 1, 0, { start: line, columns: columns.slice() });
    return index + 1;
  }
}
