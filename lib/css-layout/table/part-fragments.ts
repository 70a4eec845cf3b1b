// The fragments of rows, row groups and columns, whose sizes the table has settled.
// https://drafts.csswg.org/css-tables/#bounding-box-assignment
import type { Box, Content, Fragment, Frame } from '../box.js';
import { constraintsIn } from '../constraints.js';
import { NO_EDGES } from '../edges.js';
import { layOutWith } from '../layout.js';
import { resumableFill, resumableFold } from '../resume.js';
import { alignContent, baselineOf, resizeContent, widthAcross, type CellSpace } from './cell-layout.js';
import type { ColumnBox } from './grid.js';
import { perRow } from './per-row.js';
import type { AdjustedRow, RowMeasure, SizedGroup } from './row-heights.js';

/** What all the parts of a table are laid out in. */
export interface PartSpace extends CellSpace {
  /** Of a row. */
  readonly width: number;
  readonly columnSpacing: number;
  readonly rowSpacing: number;
  readonly isRtl: boolean;
}

function layOutPart(
  box: Box,
  width: number,
  height: number,
  fill: (frame: Frame) => Omit<Content, 'height'>,
): Fragment {
  return layOutWith(box, constraintsIn(width, null, { width, height }), (frame) => ({ height, ...fill(frame) }));
}

/** The left edge of a box that starts in this column. */
function leftOf({ columns, isRtl, width }: PartSpace, column: number, boxWidth: number): number {
  return isRtl ? width - columns.starts[column] - boxWidth : columns.starts[column];
}

/** Without a cell that aligns by its baseline, it is the lowest bottom of a content box. */
function rowBaselineOf(contents: readonly Fragment[], height: number): number {
  let [baseline, bottom] = [-Infinity, 0];
  for (const content of contents) {
    baseline = Math.max(baseline, baselineOf(content) ?? -Infinity);
    bottom = Math.max(bottom, height - content.inset.bottom);
  }
  return baseline === -Infinity ? bottom : baseline;
}

function layOutRow({ row, contents, height }: RowMeasure, cellHeights: number[] | null, space: PartSpace): Fragment {
  const heightOf = (i: number): number => cellHeights?.[i] ?? height;
  const resized = row.cells.map((cell, i) => resizeContent(cell, contents[i], heightOf(i), space));
  const baseline = rowBaselineOf(resized, height);
  return layOutPart(row.box, space.width, height, (frame) => {
    resized.forEach((content, i) => {
      const x = leftOf(space, row.cells[i].column, content.width);
      frame.add(alignContent(content, heightOf(i), baseline), x, 0, NO_EDGES);
    });
    return { firstBaseline: baseline, lastBaseline: baseline };
  });
}

const keptFragments = perRow<Fragment>();
const filling = resumableFill<void>();

/** The same object as in the last layout, for a row that is as it was measured and that owes nothing to later rows. */
const identityOf = (row: AdjustedRow): RowMeasure =>
  row.height === row.measure.height && !row.startsSpan && !row.isCollapsed ? row.measure : row;

interface Stack {
  readonly tops: readonly number[];
  readonly bottom: number;
  /** What comes before the next row. */
  readonly gap: number;
}

const stacking = resumableFold<Stack>();

/** A collapsed row has no height by now, and takes no spacing. */
const stackOf = (rows: readonly RowMeasure[], spacing: number): Stack =>
  stacking(rows, [spacing], { tops: [], bottom: 0, gap: 0 }, ({ tops, bottom, gap }, from, to) => {
    const added = rows.slice(from, to).map((row) => {
      if (!row.isCollapsed) {
        bottom += gap + row.height;
        gap = spacing;
      }
      return bottom - row.height;
    });
    return { tops: tops.concat(added), bottom, gap };
  });

export function layOutGroup({ group, measures, adjusted, height }: SizedGroup, space: PartSpace): Fragment {
  const rows = adjusted?.map(identityOf) ?? measures;
  const { tops, bottom } = stackOf(rows, space.rowSpacing);
  const setting = [space.key, space.width, space.isRtl, space.rowSpacing];
  const fragmentOf = (i: number): Fragment => {
    const sized = rows[i];
    const { row, contents } = sized;
    const reach = (last: number): number => (sized.isCollapsed ? 0 : tops[last] + rows[last].height - tops[i]);
    const cellHeights = sized.startsSpan ? row.cells.map(({ rowSpan }) => reach(i + rowSpan - 1)) : null;
    const inputs = [contents, sized.height, cellHeights?.join(), ...setting];
    return keptFragments(row, inputs, () => layOutRow(sized, cellHeights, space));
  };
  return layOutPart(group.box, space.width, rows.length ? bottom : height, (frame) => {
    filling(rows, setting, frame, {
      advance(from, to) {
        for (let i = from; i < to; i++) frame.add(fragmentOf(i), 0, tops[i], NO_EDGES);
      },
    });
    const last = rows.length - 1;
    if (last < 0) return {};
    return { firstBaseline: fragmentOf(0).firstBaseline, lastBaseline: tops[last] + fragmentOf(last).lastBaseline! };
  });
}

/** `x` and `y` are the corner of the first row, from that of the frame. A box without a width has no height either. */
export function addColumns(
  frame: Frame,
  boxes: readonly ColumnBox[],
  x: number,
  y: number,
  height: number,
  space: PartSpace,
): void {
  for (const { box, start, span, children } of boxes) {
    const exists = start < space.columns.starts.length;
    const width = exists ? widthAcross(space.columns, start, span) : 0;
    const left = exists ? leftOf(space, start, width) : -x;
    const top = width && height ? 0 : -y;
    const fragment = layOutPart(box, width, width ? height : 0, (inner) => {
      addColumns(inner, children, -left, -top, height, space);
      return {};
    });
    frame.add(fragment, x + left, y + top, NO_EDGES);
  }
}
