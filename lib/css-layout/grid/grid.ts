// A grid container and its widths. https://drafts.csswg.org/css-grid-2/#intrinsic-sizes
import { isAutoRepeat } from '../../style/track-list.js';
import type { Algorithm, Box, IntrinsicWidths } from '../box.js';
import { constraintsIn, type Constraints } from '../constraints.js';
import { isContained } from '../containment.js';
import type { Insets } from '../edges.js';
import { itemsOf } from '../items.js';
import { within } from '../lengths.js';
import { Sizer, type Axis } from '../sizing.js';
import { isPercentage } from '../units.js';
import { lengthOf } from './axis.js';
import { layOutGrid, measure } from './grid-layout.js';
import { RowByRow } from './row-by-row.js';
import { GridSizer } from './sizing.js';
import { definiteRoom, Grid, type Room, type Rooms } from './structure.js';

/** A limit that depends on the content does not count, as it is the content's size that is sought. */
function indefiniteRoomOf(sizer: Sizer, axis: Axis): Room {
  const [min, max] = (['min', 'max'] as const).map((limit) => {
    const value = sizer.box.style.get(`${limit}-${axis}`);
    const size = typeof value === 'string' ? null : sizer.resolve(axis, value);
    return size === null ? null : size - sizer.inset[axis];
  });
  return { size: null, min: min ?? 0, max: Math.max(min ?? 0, max ?? Infinity) };
}

/** Gives the width of the columns for an available width. */
function columnSizerOf(box: Box, items: readonly Box[], rooms: Rooms): (available: number) => number {
  const list = RowByRow.of(box, items, rooms, measure);
  if (list) return (available) => lengthOf(list.sizeColumns(available));
  const grid = new Grid(box, rooms, undefined, items);
  const sizer = new GridSizer(grid, measure);
  return (available) => {
    grid.own('row')!.initialize(rooms.row.size);
    sizer.sizeAxis('column', rooms.column, available);
    if (sizer.hasHeightDependentItem) {
      sizer.sizeAxis('row', rooms.row);
      if (sizer.columnsAreStale) sizer.sizeAxis('column', rooms.column, available);
    }
    return lengthOf(grid.axes.column);
  };
}

/** `outside` gives the container's limits. */
function widthsOf(outside: Sizer, height: number | null): IntrinsicWidths {
  const { box } = outside;
  const rooms = {
    column: indefiniteRoomOf(outside, 'width'),
    row: height === null ? indefiniteRoomOf(outside, 'height') : definiteRoom(height),
  };
  const widthIn = columnSizerOf(box, isContained(box, 'width') ? [] : itemsOf(box), rooms);
  const min = widthIn(0);
  return { min, max: Math.max(min, widthIn(Infinity)) };
}

const contentWidths = (box: Box, height: number | null): IntrinsicWidths =>
  widthsOf(new Sizer(box, constraintsIn(Infinity, null, { percentWidth: null })), height);

/** A grid that shrinks to fit repeats its columns by its limits. Its kept widths know none that is a percentage. */
function usedWidth(box: Box, constraints: Constraints, { inset }: Insets, usual: number): number {
  const { style } = box;
  const fits =
    constraints.autoWidth === 'fit-content' && constraints.percentWidth !== null && style.get('width') === 'auto';
  if (!fits || !(isPercentage(style.get('min-width')) || isPercentage(style.get('max-width')))) return usual;
  const sizer = new Sizer(box, constraints);
  if (sizer.ratio || !style.get('grid-template-columns').entries.some(isAutoRepeat)) return usual;
  const height = sizer.definiteHeight();
  const widths = widthsOf(sizer, height === null ? null : height - inset.height);
  return within(within(sizer.stretched('width')! - inset.width, widths) + inset.width, sizer.limits('width'));
}

export const GRID: Algorithm = { layOut: layOutGrid, contentWidths, usedWidth };
