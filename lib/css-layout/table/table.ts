// https://drafts.csswg.org/css-tables/#layout-principles
// As in Chromium, one box is both the table and its wrapper, so its border box holds the captions.
import { LIMITS, overLimit } from '../../dom/limits.js';
import { isRtl, type Algorithm, type Box, type Content, type Fragment, type Frame } from '../box.js';
import { constraintsIn } from '../constraints.js';
import { hasAutoMargin, NO_EDGES } from '../edges.js';
import { layOut } from '../layout.js';
import { insetsOf, Sizer } from '../sizing.js';
import { snap } from '../units.js';
import { cellSpace } from './cell-layout.js';
import { collapsedBordersOf } from './collapsed-borders.js';
import { gridOf, type Grid } from './grid.js';
import { growGroups } from './height-distribution.js';
import { addColumns, layOutGroup, type PartSpace } from './part-fragments.js';
import { sizeGroups, type SizedGroup } from './row-heights.js';
import { sumOf } from './shares.js';
import { spacingOf } from './spacing.js';
import { fullWidthOf, hasCollapsedColumns, placeColumns, tableContentWidths, usedTableWidth } from './table-width.js';

const outerHeightOf = ({ height, margin }: Fragment): number => height + margin.height;

/** Adds those of one side from `y` down, and gives where they end. */
function addCaptions(frame: Frame, captions: readonly Fragment[], side: string, y: number): number {
  const [start, end] = isRtl(frame.box) ? (['right', 'left'] as const) : (['left', 'right'] as const);
  for (const caption of captions) {
    const { box, margin, width } = caption;
    if (box.style.get('caption-side') !== side) continue;
    const free = hasAutoMargin(box.style, start) ? Math.max(0, frame.width - width - margin.width) : 0;
    const offset = margin[start] + (hasAutoMargin(box.style, end) ? snap(free / 2) : free);
    frame.add(caption, start === 'left' ? offset : frame.width - width - offset, y + margin.top);
    y += outerHeightOf(caption);
  }
  return y;
}

/** The least height of the border box without captions. Those take their part of a height that the parent gives. */
function specifiedHeightOf({ box, constraints }: Frame, grid: Grid, captionsHeight: number): number {
  if (constraints.isHeightIndefinite && constraints.height === null) return 0;
  if (box.scene.isQuirks && !grid.groups.length) return 0;
  if (constraints.height !== null) return constraints.height - captionsHeight;
  const availableHeight = constraints.availableHeight && Math.max(0, constraints.availableHeight - captionsHeight);
  const sizer = new Sizer(box, { ...constraints, availableHeight });
  return sizer.definiteHeight() ?? sizer.limits('height').min;
}

/** Takes the height from collapsed rows, and gives how much that makes the table lower. */
function collapseRows(groups: readonly SizedGroup[], spacing: number): number {
  let lost = 0;
  for (const { adjusted } of groups) {
    for (const row of adjusted ?? []) {
      if (!row.isCollapsed) continue;
      lost += row.height + spacing;
      row.height = 0;
    }
  }
  return lost;
}

/** Adds the row groups and the columns behind them. The height is from `top`, with the spacing around the groups. */
function addGroups(frame: Frame, grid: Grid, groups: readonly SizedGroup[], space: PartSpace, top: number): Content {
  const spacing = space.rowSpacing;
  const x = isRtl(frame.box)
    ? frame.width - frame.inset.right - space.width - space.columnSpacing
    : frame.inset.left + space.columnSpacing;
  let y = top;
  const placed = groups.map((group) => {
    const fragment = layOutGroup(group, space);
    y += (group.measures.length && spacing) + fragment.height;
    return { fragment, y: y - fragment.height };
  });
  const columnTop = placed.find(({ fragment }) => fragment.height)?.y ?? y;
  addColumns(frame, grid.columnBoxes, x, columnTop, y - columnTop, space);
  let [firstBaseline, lastBaseline]: (number | null)[] = [null, null];
  for (const { fragment, y: at } of placed) {
    frame.add(fragment, x, at, NO_EDGES);
    if (fragment.firstBaseline === null) continue;
    firstBaseline ??= at + fragment.firstBaseline;
    lastBaseline = at + fragment.lastBaseline!;
  }
  return { height: y + (groups.length && spacing) - top, firstBaseline, lastBaseline };
}

function layOutTable(frame: Frame): Content {
  const { box, inset } = frame;
  const grid = gridOf(box);
  box.scene.spend(grid.rows.length * 5);
  const captionSpace = constraintsIn(frame.width, null, { autoWidth: 'fill' });
  const captions = grid.captions.map((caption) => layOut(caption, captionSpace));

  const hasCollapsed = hasCollapsedColumns(grid);
  const fullWidth = hasCollapsed ? fullWidthOf(box, frame.constraints) - inset.width : frame.contentWidth;
  const columns = placeColumns(grid, fullWidth, false);
  const hasHeight = box.style.get('height') !== 'auto';
  const full = cellSpace(columns, fullWidth, hasHeight);
  const groups = sizeGroups(grid, full);

  const spacing = spacingOf(box);
  const specified = specifiedHeightOf(frame, grid, sumOf(captions, outerHeightOf)) - inset.height;
  growGroups(groups, specified, spacing.y);
  const least = specified - collapseRows(groups, spacing.y);

  const { x: columnSpacing, y: rowSpacing } = columns.starts.length ? spacing : { x: 0, y: 0 };
  const width = Math.max(0, frame.contentWidth - 2 * columnSpacing);
  const shown = hasCollapsed ? cellSpace(placeColumns(grid, fullWidth, true), fullWidth, hasHeight) : full;
  const top = addCaptions(frame, captions, 'top', 0) + inset.top;
  const content = addGroups(
    frame,
    grid,
    groups,
    { ...shown, width, columnSpacing, rowSpacing, isRtl: isRtl(box) },
    top,
  );
  const surplus = Math.max(0, least - content.height);
  const finalHeight = addCaptions(frame, captions, 'bottom', top + content.height + surplus + inset.bottom);
  return { ...content, height: finalHeight - surplus - inset.height, finalHeight };
}

/** A table, its row group, its row and its cell. All may come of one element, whose depth then understates the stack. */
const BOXES_PER_TABLE = 4;

let nesting = 0;

function nested<T>(compute: () => T): T {
  nesting += BOXES_PER_TABLE;
  try {
    if (nesting > LIMITS.nesting) throw overLimit('nesting');
    return compute();
  } finally {
    nesting -= BOXES_PER_TABLE;
  }
}

export const TABLE: Algorithm = {
  layOut: (frame) => nested(() => layOutTable(frame)),
  contentWidths: (box) => nested(() => tableContentWidths(box, insetsOf(box, null).inset.width)),
  insets(box, ofStyle) {
    const collapsed = collapsedBordersOf(gridOf(box));
    return collapsed ? { border: collapsed.table, padding: NO_EDGES } : ofStyle;
  },
  usedWidth(box: Box, constraints, { inset }, usual) {
    // Without a containing block, the question is what the table contributes to its parent's intrinsic widths.
    if (constraints.percentWidth !== null) return usedTableWidth(box, constraints, inset.width);
    return Math.max(usual, new Sizer(box, constraints).intrinsicWidths().min);
  },
  shrinksToFit: true,
};

/** Of rows, columns and their groups, which their table fills. */
export const TABLE_PART: Algorithm = {
  layOut: () => ({ height: 0 }),
  contentWidths: () => ({ min: 0, max: 0 }),
  insets: () => ({ border: NO_EDGES, padding: NO_EDGES }),
};
