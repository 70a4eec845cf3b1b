// https://drafts.csswg.org/css-grid-2/#subgrids
import type { Span } from '../../style/grid-properties.js';
import { isAutoRepeat, type TrackListEntry } from '../../style/track-list.js';
import type { Box } from '../box.js';
import { isContained } from '../containment.js';
import { areasOf, GridLines, type NameSeries } from './lines.js';
import type { GridAxis } from './template.js';
import { sumOf } from './track.js';

const templateOf = (box: Box, axis: GridAxis) =>
  box.style.get(axis === 'row' ? 'grid-template-rows' : 'grid-template-columns');

/** For a box that is a grid's item. */
export const isSubgridded = (box: Box, axis: GridAxis): boolean =>
  box.kind === 'grid' &&
  templateOf(box, axis).isSubgrid &&
  !isContained(box, 'layout') &&
  !isContained(box, 'paint') &&
  !box.style.get('container-type').includes('size');

/** With none for `auto-fill`. */
const lineCountOf = (entry: TrackListEntry): number =>
  entry.kind !== 'repeat' ? 1 : typeof entry.count === 'number' ? entry.entries.length * entry.count : 0;

function nameSeriesOf(entries: readonly TrackListEntry[], lineCount: number): NameSeries[] {
  const spare = Math.max(0, lineCount - sumOf(entries, lineCountOf));
  let line = 0;
  return entries.flatMap((entry) => {
    const lists = entry.kind === 'repeat' ? entry.entries : [entry];
    const [start, step] = [line, lists.length];
    line += isAutoRepeat(entry) ? spare - (spare % step) : lineCountOf(entry);
    return lists.flatMap((list, i) =>
      list.kind === 'names' ? { names: list.names, first: start + i, step, last: line - 1 } : [],
    );
  });
}

/** Where a subgrid is in one axis of its parent. `isOpposite` tells that its lines run the other way. */
export class Inheritance {
  constructor(
    readonly span: Span,
    readonly isOpposite: boolean,
  ) {}

  get count(): number {
    return this.span.end - this.span.start;
  }

  toParent({ start, end }: Span): Span {
    const { span } = this;
    return this.isOpposite
      ? { start: span.end - end, end: span.end - start }
      : { start: span.start + start, end: span.start + end };
  }

  /** Its own names, those of its parent's lines, and those of the parts of its parent's areas that it covers. */
  linesOf(box: Box, axis: GridAxis, parent: GridLines): GridLines {
    const { span, count, isOpposite } = this;
    const own = (line: number): number => (isOpposite ? span.end - line : line - span.start);
    const areas = areasOf(box, axis).map(([name, { start, end }]): [string, Span] => [
      name,
      { start: Math.min(start, count), end: Math.min(end, count) },
    ]);
    for (const [name, area] of parent.areas) {
      const [start, end] = [Math.max(area.start, span.start), Math.min(area.end, span.end)];
      if (start < end) areas.push([name, { start: own(isOpposite ? end : start), end: own(isOpposite ? start : end) }]);
    }
    const inherited = (name: string): number[] =>
      parent
        .named(name)
        .filter((line) => line >= span.start && line <= span.end)
        .map(own);
    return new GridLines(box, count, nameSeriesOf(templateOf(box, axis).entries, count + 1), areas, inherited);
  }
}
