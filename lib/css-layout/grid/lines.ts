// The lines of the explicit grid in one axis, and their names. https://drafts.csswg.org/css-grid-2/#named-lines
import type { Span } from '../../style/grid-properties.js';
import type { Box } from '../box.js';
import type { GridAxis, Run } from './template.js';

/** Names that recur: `names` are at `first`, and then at every `step`th line up to `last`. */
export interface NameSeries {
  readonly names: readonly string[];
  readonly first: number;
  readonly step: number;
  readonly last: number;
}

const WORK_PER_NAME = 4;

export class GridLines {
  private readonly byName = new Map<string, number[]>();

  constructor(
    private readonly box: Box,
    /** The last line, and so the number of explicit tracks. */
    readonly last: number,
    readonly series: readonly NameSeries[],
    readonly areas: readonly (readonly [string, Span])[],
    /** For a subgrid: the lines that have a name in its parent. */
    private readonly inherited?: (name: string) => number[],
  ) {}

  /** In ascending order. */
  named(name: string): readonly number[] {
    let lines = this.byName.get(name);
    if (!lines) this.byName.set(name, (lines = this.find(name)));
    return lines;
  }

  private find(name: string): number[] {
    const lines = this.inherited?.(name) ?? [];
    this.box.scene.spend(this.series.length + this.areas.length);
    for (const series of this.series) {
      if (series.names.includes(name)) this.forEachLine(series, (line) => lines.push(line));
    }
    for (const [area, { start, end }] of this.areas) {
      if (name === `${area}-start`) lines.push(start);
      if (name === `${area}-end`) lines.push(end);
    }
    return lines.sort((a, b) => a - b).filter((line, i) => line !== lines[i - 1]);
  }

  forEachLine({ first, step, last }: NameSeries, visit: (line: number) => void): void {
    const end = Math.min(last, this.last);
    this.box.scene.spend(Math.max(0, (WORK_PER_NAME * (end - first)) / step));
    for (let line = first; line <= end; line += step) visit(line);
  }
}

export const areasOf = (box: Box, axis: GridAxis): [string, Span][] =>
  Array.from(box.style.get('grid-template-areas').named, ([name, area]) => [name, area[axis]]);

export function linesOf(box: Box, axis: GridAxis, template: readonly Run[]): GridLines {
  const series: NameSeries[] = [];
  for (const { entries, sizes, start, end } of template) {
    // Backwards, since the names that end one repetition come before those that start the next.
    let offset = sizes.length;
    for (const entry of entries.slice().reverse()) {
      if (entry.kind !== 'names') offset--;
      else {
        series.push({
          names: entry.names,
          first: start + offset,
          step: sizes.length || 1,
          last: end - sizes.length + offset,
        });
      }
    }
  }
  const { cells } = box.style.get('grid-template-areas');
  const ofAreas = axis === 'row' ? cells.length : (cells[0]?.length ?? 0);
  return new GridLines(box, Math.max(template[template.length - 1]?.end ?? 0, ofAreas), series, areasOf(box, axis));
}
