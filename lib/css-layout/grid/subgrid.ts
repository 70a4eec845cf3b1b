// https://drafts.csswg.org/css-grid-2/#subgrids
import type { Span } from '../../style/grid-properties.js';
import { isAutoRepeat, type TrackListEntry } from '../../style/track-list.js';
import type { Box } from '../box.js';
import { isContained } from '../containment.js';
import { snap } from '../units.js';
import type { AxisGeometry, OwnAxis } from './axis.js';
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

/** What a subgrid has of its own in a subgridded axis. */
export interface Spacing {
  /** Its margin, border and padding at each end. */
  readonly edges: Span;
  /** Null for `normal`, which is the parent's. */
  readonly gap: number | null;
}

export class InheritedAxis implements AxisGeometry {
  readonly extent: Span;

  constructor(
    readonly lines: GridLines,
    private readonly place: Inheritance,
    private readonly parentAxis: () => AxisGeometry,
    private readonly spacing: () => Spacing,
  ) {
    this.extent = { start: 0, end: place.count };
  }

  get owner(): OwnAxis {
    return this.parentAxis().owner;
  }

  get gap(): number {
    return this.spacing().gap ?? this.parentAxis().gap;
  }

  inOwner(span: Span): Span {
    return this.parentAxis().inOwner(this.place.toParent(span));
  }

  private ownMarginsOf({ start, end }: Span): Span {
    const { edges, gap } = this.spacing();
    const half = gap === null ? 0 : snap((gap - this.parentAxis().gap) / 2);
    return { start: start === 0 ? edges.start : half, end: end === this.extent.end ? edges.end : half };
  }

  extraMarginsOf(span: Span): Span {
    const own = this.ownMarginsOf(span);
    const { start, end } = this.parentAxis().extraMarginsOf(this.place.toParent(span));
    const { isOpposite } = this.place;
    return { start: own.start + (isOpposite ? end : start), end: own.end + (isOpposite ? start : end) };
  }

  sizeOf(span: Span): number | null {
    const size = this.parentAxis().sizeOf(this.place.toParent(span));
    const { start, end } = this.ownMarginsOf(span);
    return size === null ? null : Math.max(0, size - start - end);
  }

  startOf(line: number): number {
    if (line === 0) return 0;
    if (line === this.extent.end) return this.endOf(line);
    const { span, isOpposite } = this.place;
    const parent = this.parentAxis();
    const distance = isOpposite
      ? parent.endOf(span.end) - parent.endOf(span.end - line)
      : parent.startOf(span.start + line) - parent.startOf(span.start);
    return distance + this.ownMarginsOf({ start: line, end: line }).start - this.spacing().edges.start;
  }

  endOf(line: number): number {
    return line && this.sizeOf({ start: 0, end: line })!;
  }
}
