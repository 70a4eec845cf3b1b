// https://drafts.csswg.org/css-grid-2/#row-align and https://drafts.csswg.org/css-grid-2/#grid-baselines
import { baselineOf, startMarginOf } from '../alignment.js';
import type { Fragment } from '../box.js';
import { isPercentage } from '../units.js';
import { DIMENSIONS } from './axis.js';
import type { PlacedItem } from './structure.js';
import type { GridAxis } from './template.js';

const sideOf = ({ item }: PlacedItem, axis: GridAxis): 'start' | 'end' =>
  item.alignment[axis].edge === 'end' ? 'end' : 'start';

/** A baseline that is made from a size that depends on a track, which depends on the baseline, does not count. */
function takesPart({ item, grid, area }: PlacedItem, axis: GridAxis, fragment: Fragment): boolean {
  if (axis === 'row' && fragment.firstBaseline !== null) return true;
  const dimension = DIMENSIONS[axis];
  const sizes = [dimension, `min-${dimension}`, `max-${dimension}`] as const;
  if (!sizes.map((name) => item.box.style.get(name)).some((size) => size === 'stretch' || isPercentage(size))) {
    return true;
  }
  const geometry = grid.axes[axis];
  return !geometry.owner
    .tracksIn(geometry.inOwner(area[axis]))
    .some((track) => track.isIntrinsic || track.max === 'flex');
}

/** How far the item's baseline is from its line, at the side that it is aligned to, if it is not shifted. */
function ascentOf(placed: PlacedItem, axis: GridAxis, fragment: Fragment): number {
  const { grid, area } = placed;
  const [dimension, side] = [DIMENSIONS[axis], sideOf(placed, axis)];
  const fromStart =
    startMarginOf(fragment.margin, dimension, grid.box) + baselineOf(fragment, dimension, grid.box, side === 'end');
  const ascent = side === 'start' ? fromStart : fragment[dimension] + fragment.margin[dimension] - fromStart;
  return ascent + grid.axes[axis].extraMarginsOf(area[axis])[side];
}

/** Makes the baseline that the item shares at least as far from its line as its own is. */
export function shareBaseline(placed: PlacedItem, axis: GridAxis, fragment: Fragment): void {
  if (!takesPart(placed, axis, fragment)) return;
  const [geometry, side] = [placed.grid.axes[axis], sideOf(placed, axis)];
  const line = geometry.inOwner(placed.area[axis])[side];
  const shared = geometry.owner.baselines[side];
  shared.set(line, Math.max(shared.get(line) ?? -Infinity, ascentOf(placed, axis, fragment)));
}

/** How far an item moves in from its side. Null if it shares no baseline. */
export function shimOf(placed: PlacedItem, axis: GridAxis, fragment: Fragment): number | null {
  const [geometry, side] = [placed.grid.axes[axis], sideOf(placed, axis)];
  const shared = geometry.owner.baselines[side].get(geometry.inOwner(placed.area[axis])[side]);
  return shared === undefined || !takesPart(placed, axis, fragment) ? null : shared - ascentOf(placed, axis, fragment);
}

export interface Positioned {
  readonly placed: PlacedItem;
  readonly fragment: Fragment;
  /** From the top of the content box. */
  readonly y: number;
}

/** The one that is shared in the first or last row, or else that of the first or last item, in the grid's order. */
export function gridBaselineOf(items: readonly Positioned[], side: 'start' | 'end'): number {
  const sign = side === 'start' ? 1 : -1;
  const { placed, fragment, y } = items.reduce((best, next) => {
    const a = best.placed.area;
    const b = next.placed.area;
    const order = sign * (b.row[side] - a.row[side] || b.column[side] - a.column[side]);
    return order < 0 || (order === 0 && side === 'end') ? next : best;
  });
  const rows = placed.grid.axes.row;
  const start = placed.area.row[side] - (side === 'end' ? 1 : 0);
  const track = { start, end: start + 1 };
  for (const group of side === 'start' ? (['start', 'end'] as const) : (['end', 'start'] as const)) {
    const shared = rows.owner.baselines[group].get(rows.inOwner(track)[group]);
    if (shared === undefined) continue;
    const ascent = shared - rows.extraMarginsOf(track)[group];
    return group === 'start' ? rows.startOf(track.start) + ascent : rows.endOf(track.end) - ascent;
  }
  return y + baselineOf(fragment, 'height', placed.grid.box, side === 'end');
}
