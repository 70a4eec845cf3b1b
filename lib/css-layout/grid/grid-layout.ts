// https://drafts.csswg.org/css-grid-2/#layout-algorithm
import { offsetAt, startMarginOf } from '../alignment.js';
import type { Box, Content, Fragment, Frame } from '../box.js';
import { isContained } from '../containment.js';
import { addItem, itemsOf, leftOf } from '../items.js';
import { layOutWith } from '../layout.js';
import { DIMENSIONS, lengthOf, type AxisGeometry } from './axis.js';
import { gridBaselineOf, shimOf, type Positioned } from './baselines.js';
import type { Measure } from './contributions.js';
import { addOutOfFlowChildren } from './out-of-flow.js';
import { resolvedTemplateOf } from './resolved-template.js';
import { RowByRow } from './row-by-row.js';
import { GridSizer } from './sizing.js';
import { definiteRoom, Grid, type PlacedItem, type Rooms } from './structure.js';
import type { GridAxis } from './template.js';

/** A subgrid depends on its parent's tracks, which constraints do not describe, so its box cannot keep its layouts. */
const measuredSubgrids = new WeakMap<PlacedItem, Map<string, Fragment>>();

const lacksTracks = ({ item, grid }: PlacedItem, axis: GridAxis): boolean =>
  item.subgrids[axis] && !grid.axes[axis].owner.isSized;

function layOutItem(placed: PlacedItem, width: number | null, height: number | null): Fragment {
  const { item } = placed;
  if (!placed.isSubgrid || lacksTracks(placed, 'column') || lacksTracks(placed, 'row')) {
    return item.layOutIn(width, height);
  }
  return layOutWith(item.box, item.constraintsIn(width, height), (frame) => layOutGrid(frame, placed));
}

function measureSubgrid(placed: PlacedItem, width: number | null, height: number | null): Fragment {
  const tracksIn = (axis: GridAxis) => placed.item.subgrids[axis] && placed.grid.axes[axis].owner.signature;
  const key = [width, height, tracksIn('column'), tracksIn('row')].join('/');
  const known = measuredSubgrids.get(placed) ?? new Map<string, Fragment>();
  const fragment = known.get(key) ?? layOutItem(placed, width, height);
  measuredSubgrids.set(placed, known.set(key, fragment));
  return fragment;
}

export const measure: Measure = (placed, width, height) =>
  placed.isSubgrid ? measureSubgrid(placed, width, height) : placed.item.layOutIn(width, height);

/** Where the border box starts, from the start of the content box. https://drafts.csswg.org/css-grid-2/#alignment */
function alignSelf(placed: PlacedItem, axis: GridAxis, fragment: Fragment, areaSize: number): number {
  const { item, grid, area } = placed;
  const { edge, isSafe, isBaseline } = item.alignment[axis];
  const dimension = DIMENSIONS[axis];
  const free = areaSize - fragment[dimension] - fragment.margin[dimension];
  const shim = isBaseline ? shimOf(placed, axis, fragment) : 0;
  const offset =
    offsetAt(edge, isSafe || shim === null ? Math.max(0, free) : free) + (edge === 'end' ? -1 : 1) * (shim ?? 0);
  return grid.axes[axis].startOf(area[axis].start) + offset + startMarginOf(fragment.margin, dimension, grid.box);
}

/** `top` is that of the grid's first row, in the content box. */
function addItems(frame: Frame, grid: Grid, top: number): Positioned[] {
  return grid.items.map((placed) => {
    const width = placed.sizeIn('column')!;
    const height = placed.sizeIn('row')!;
    const fragment = layOutItem(placed, width, height);
    const y = alignSelf(placed, 'row', fragment, height);
    addItem(frame, fragment, alignSelf(placed, 'column', fragment, width), top + y, fragment.margin);
    return { placed, fragment, y };
  });
}

/** https://drafts.csswg.org/css-contain/#containment-size */
function heightWithoutItems(box: Box, rooms: Rooms): number {
  const grid = new Grid(box, rooms, undefined, []);
  new GridSizer(grid, measure).sizeAxis('row', rooms.row);
  return lengthOf(grid.axes.row);
}

/**
 * The second pass, for what depends on the rows' sizes, or on the container's `height` if that `isNew`.
 * https://drafts.csswg.org/css-grid-2/#algo-grid-sizing
 */
function sizeAgain(frame: Frame, grid: Grid, sizer: GridSizer, height: number, isNew: boolean): void {
  const rows = grid.own('row')!;
  const { columnsAreStale } = sizer;
  if (columnsAreStale) sizer.sizeAxis('column', definiteRoom(frame.contentWidth));
  const wasWithheld =
    frame.constraints.isHeightIndefinite && frame.contentHeightFor(0) === frame.contentHeightFor(Infinity);
  if (columnsAreStale || (isNew && (wasWithheld || rows.dependsOnContainerSize))) {
    sizer.sizeAxis('row', definiteRoom(height));
  } else if (isNew) {
    rows.align(height);
  }
}

/** Gives the height of the content. `contained` overrules it. */
function sizeGrid(frame: Frame, grid: Grid, rooms: Rooms, contained: number | null, isSubgrid: boolean): number {
  const sizer = new GridSizer(grid, measure);
  grid.own('row')?.initialize(rooms.row.size);
  sizer.sizeAxis('column', rooms.column);
  sizer.sizeAxis('row', rooms.row);
  const height = contained ?? lengthOf(grid.axes.row);
  const usedHeight = frame.contentHeightFor(height);

  // Chromium sizes a subgrid's own axis only once.
  if (!isSubgrid) sizeAgain(frame, grid, sizer, usedHeight, usedHeight !== rooms.row.size);
  sizer.settleBaselines();
  return height;
}

function setContentBounds(frame: Frame, columns: AxisGeometry, top: number, height: number): void {
  const width = lengthOf(columns);
  const x = leftOf(frame, columns.startOf(columns.extent.start), width);
  frame.contentBounds = { x, y: frame.inset.top + top, width, height };
}

function layOutAsList(frame: Frame, items: readonly Box[], rooms: Rooms): Content | null {
  const list = RowByRow.of(frame.box, items, rooms, measure);
  const content = list?.layOut(frame, addItems);
  if (!list || !content) return null;
  let whole: Grid | undefined;
  const wholeGrid = (): Grid => {
    if (whole) return whole;
    const grid = new Grid(frame.box, rooms, undefined, items);
    sizeGrid(frame, grid, rooms, null, false);
    return (whole = grid);
  };
  addOutOfFlowChildren(frame, wholeGrid, frame.contentHeightFor(content.height));
  setContentBounds(frame, list.columns, 0, content.height);
  frame.resolvedTemplate = (axis) => resolvedTemplateOf(wholeGrid(), axis);
  return content;
}

export function layOutGrid(frame: Frame, host?: PlacedItem): Content {
  const { box, contentHeight, minContentHeight: min, maxContentHeight: max } = frame;
  const rooms: Rooms = {
    column: definiteRoom(frame.contentWidth),
    row: contentHeight === null ? { size: null, min, max } : definiteRoom(contentHeight),
  };
  const contained = isContained(box, 'height') ? heightWithoutItems(box, rooms) : null;
  if (contained !== null) rooms.row = definiteRoom(frame.contentHeightFor(contained));
  const children = host ? [] : itemsOf(box);
  const ofList = !host && contained === null && layOutAsList(frame, children, rooms);
  if (ofList) return ofList;

  const grid = host?.subgrid(rooms) ?? new Grid(box, rooms, undefined, children);
  const height = sizeGrid(frame, grid, rooms, contained, !!host);
  const items = addItems(frame, grid, 0);
  addOutOfFlowChildren(frame, () => grid, frame.contentHeightFor(height));
  const { column, row } = grid.axes;
  setContentBounds(frame, column, row.startOf(row.extent.start), lengthOf(row));
  frame.resolvedTemplate = (axis) => resolvedTemplateOf(grid, axis);
  if (!items.length) return { height };
  const { top } = frame.inset;
  return {
    height,
    firstBaseline: top + gridBaselineOf(items, 'start'),
    lastBaseline: top + gridBaselineOf(items, 'end'),
  };
}
