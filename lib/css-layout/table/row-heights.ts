// https://drafts.csswg.org/css-tables/#row-layout
import type { Edges } from '../edges.js';
import type { Fragment } from '../box.js';
import { resumableMap } from '../resume.js';
import { resolve } from '../units.js';
import { baselineOf, layOutContent, specifiedHeightOf, type CellSpace } from './cell-layout.js';
import { collapsedBordersOf } from './collapsed-borders.js';
import { isCollapsed, type Grid, type Row, type RowGroup } from './grid.js';
import { growRows, growRowsForSpan, type Band } from './height-distribution.js';
import { percentIn } from './measure.js';
import { perRow } from './per-row.js';
import { sumOf } from './shares.js';
import { spacingOf } from './spacing.js';

/** What a row needs by itself and by the cells that lie in it alone. */
interface RowMeasure extends Readonly<Band> {
  readonly row: Row;
  /** Each cell's content. */
  readonly contents: readonly Fragment[];
  readonly isCollapsed: boolean;
}

export interface SizedRow extends Band {
  readonly measure: RowMeasure;
  readonly isCollapsed: boolean;
}

export interface SizedGroup extends Band {
  readonly group: RowGroup;
  readonly rows: readonly SizedRow[];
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

function spansIn(rows: readonly SizedRow[]): Span[] {
  const spans: Span[] = [];
  rows.forEach(({ measure: { row, contents }, startsSpan }, start) => {
    if (!startsSpan) return;
    row.cells.forEach(({ rowSpan }, i) => {
      if (rowSpan > 1) spans.push({ start, end: start + rowSpan, height: outerHeightOf(contents[i]) });
    });
  });
  return spans.sort(compareSpans);
}

const keptMeasures = perRow<RowMeasure>();
const measuresOf = resumableMap<RowMeasure>();

/** The least heights of all row groups and rows. */
export function sizeGroups(grid: Grid, space: CellSpace): SizedGroup[] {
  const collapsed = collapsedBordersOf(grid);
  const spacing = spacingOf(grid.table).y;
  let index = 0;
  return grid.groups.map((group) => {
    const isGroupCollapsed = isCollapsed(group.box);
    let percentLeft = 100;
    const borders = collapsed?.rows.slice(index, (index += group.rows.length));
    const measures = measuresOf(borders ?? group.rows, [space.key], (i) =>
      keptMeasures(group.rows[i], [borders?.[i], space.key], () => measureRow(group.rows[i], borders?.[i], space)),
    );
    const rows = measures.map((measure): SizedRow => {
      const { height, isConstrained, startsSpan } = measure;
      const percent = measure.percent && Math.min(measure.percent, percentLeft);
      percentLeft -= percent ?? 0;
      return {
        measure,
        height,
        percent,
        isConstrained,
        startsSpan,
        isCollapsed: isGroupCollapsed || measure.isCollapsed,
      };
    });
    // Chromium leaves out of a group's least height what spanning cells add.
    const least = sumOf(rows, (row) => row.height) + spacing * Math.max(0, rows.length - 1);
    for (const { start, end, height } of spansIn(rows)) {
      grid.table.scene.spend(end - start);
      growRowsForSpan(rows.slice(start, end), height, spacing);
    }
    const own = group.box.style.get('height');
    const specified = resolve(own, null);
    if (specified !== null && specified > least) growRows(rows, specified, spacing);
    const percent = percentIn(own);
    const isConstrained = specified !== null || percent !== null;
    return { group, rows, height: Math.max(least, specified ?? 0), percent, isConstrained, startsSpan: false };
  });
}
