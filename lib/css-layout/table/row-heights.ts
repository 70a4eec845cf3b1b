// https://drafts.csswg.org/css-tables/#row-layout
import type { Edges } from '../edges.js';
import type { Fragment } from '../box.js';
import { resumableFold, resumableMap } from '../resume.js';
import { resolve } from '../units.js';
import { baselineOf, layOutContent, specifiedHeightOf, type CellSpace } from './cell-layout.js';
import { collapsedBordersOf } from './collapsed-borders.js';
import { isCollapsed, type Grid, type Row, type RowGroup } from './grid.js';
import { growRows, growRowsForSpan, type Band } from './height-distribution.js';
import { percentIn } from './measure.js';
import { perRow } from './per-row.js';
import { spacingOf } from './spacing.js';

/** What a row needs by itself and by the cells that lie in it alone. */
export interface RowMeasure extends Readonly<Band> {
  readonly row: Row;
  /** Each cell's content. */
  readonly contents: readonly Fragment[];
  readonly isCollapsed: boolean;
}

/** A row in one layout of its table, which may change its height. */
export interface AdjustedRow extends RowMeasure {
  height: number;
  readonly measure: RowMeasure;
}

export class SizedGroup implements Band {
  height = 0;
  readonly percent: number | null;
  readonly isConstrained: boolean;
  readonly startsSpan = false;
  /** Null for as long as each row is as it was measured, which spares a long table a pass over them. */
  adjusted: readonly AdjustedRow[] | null = null;

  constructor(
    readonly group: RowGroup,
    readonly measures: readonly RowMeasure[],
  ) {
    const own = group.box.style.get('height');
    this.percent = percentIn(own);
    this.isConstrained = resolve(own, null) !== null || this.percent !== null;
  }

  rowsToAdjust(): readonly AdjustedRow[] {
    const isGroupCollapsed = isCollapsed(this.group.box);
    let percentLeft = 100;
    return (this.adjusted ??= this.measures.map((measure) => {
      const { row, contents, height, isConstrained, startsSpan } = measure;
      const percent = measure.percent && Math.min(measure.percent, percentLeft);
      percentLeft -= percent ?? 0;
      const isCollapsed = isGroupCollapsed || measure.isCollapsed;
      return { row, contents, height, percent, isConstrained, startsSpan, isCollapsed, measure };
    }));
  }
}

const outerHeightOf = (content: Fragment): number =>
  Math.max(content.intrinsicHeight, specifiedHeightOf(content.box, content.inset) ?? 0);

function measureRow(row: Row, borders: readonly Edges[] | undefined, space: CellSpace): RowMeasure {
  const { box, cells, startsSpan } = row;
  const contents = cells.map((cell, i) => layOutContent(cell, borders?.[i] ?? null, space));
  const own = box.style.get('height');
  let height = resolve(own, null) ?? 0;
  let percent = percentIn(own);
  let isConstrained = resolve(own, null) !== null;
  let [ascent, descent] = [-Infinity, -Infinity];
  contents.forEach((content, i) => {
    const isAlone = cells[i].rowSpan === 1;
    const baseline = baselineOf(content);
    if (baseline !== null) {
      ascent = Math.max(ascent, baseline);
      if (isAlone) descent = Math.max(descent, content.intrinsicHeight - baseline);
      else if (descent === -Infinity) descent = 0;
    }
    if (!isAlone) return;
    const specified = content.box.style.get('height');
    const cellPercent = percentIn(specified);
    if (cellPercent !== null) percent = Math.max(percent ?? 0, cellPercent);
    isConstrained ||= resolve(specified, null) !== null;
    height = Math.max(height, outerHeightOf(content));
  });
  return {
    row,
    contents,
    height: Math.max(height, ascent + descent),
    percent,
    isConstrained: isConstrained || percent !== null,
    startsSpan,
    isCollapsed: isCollapsed(box),
  };
}

interface Span {
  readonly start: number;
  readonly end: number;
  readonly height: number;
}

/** Of two with the same rows the higher comes first, then one that the other encloses, and otherwise the upper. */
function compareSpans(a: Span, b: Span): number {
  if (a.start === b.start && a.end === b.end) return b.height - a.height;
  return a.end - b.end || b.start - a.start;
}

function spansIn(rows: readonly RowMeasure[]): Span[] {
  const spans: Span[] = [];
  rows.forEach(({ row, contents, startsSpan }, start) => {
    if (!startsSpan) return;
    row.cells.forEach(({ rowSpan }, i) => {
      if (rowSpan > 1) spans.push({ start, end: start + rowSpan, height: outerHeightOf(contents[i]) });
    });
  });
  return spans.sort(compareSpans);
}

const summing = resumableFold<{ height: number; isPlain: boolean }>();

function sizeGroup(group: RowGroup, measures: readonly RowMeasure[], spacing: number): SizedGroup {
  const sized = new SizedGroup(group, measures);
  const sum = summing(measures, [], { height: 0, isPlain: true }, ({ height, isPlain }, from, to) => {
    for (const row of measures.slice(from, to)) {
      height += row.height;
      isPlain &&= !row.startsSpan && !row.isCollapsed;
    }
    return { height, isPlain };
  });
  // Chromium leaves out of a group's least height what spanning cells add.
  const least = sum.height + spacing * Math.max(0, measures.length - 1);
  // The table takes the height from collapsed rows later, and looks for them among the adjusted ones.
  if (!sum.isPlain || isCollapsed(group.box)) sized.rowsToAdjust();
  const rows = sized.adjusted ?? [];
  for (const { start, end, height } of spansIn(rows)) {
    group.box.scene.spend(end - start);
    growRowsForSpan(rows.slice(start, end), height, spacing);
  }
  sized.height = Math.max(least, resolve(group.box.style.get('height'), null) ?? 0);
  if (sized.height > least) growRows(sized.rowsToAdjust(), sized.height, spacing);
  return sized;
}

const keptMeasures = perRow<RowMeasure>();
const measuresOf = resumableMap<RowMeasure>();

/** The least heights of all row groups and rows. */
export function sizeGroups(grid: Grid, space: CellSpace): SizedGroup[] {
  const collapsed = collapsedBordersOf(grid);
  const spacing = spacingOf(grid.table).y;
  let index = 0;
  return grid.groups.map((group) => {
    const borders = collapsed?.rows.slice(index, (index += group.rows.length));
    const measures = measuresOf(borders ?? group.rows, [space.key], (i) =>
      keptMeasures(group.rows[i], [borders?.[i], space.key], () => measureRow(group.rows[i], borders?.[i], space)),
    );
    return sizeGroup(group, measures, spacing);
  });
}
