// https://drafts.csswg.org/css-grid-2/#algo-grid-sizing
import { takesWidthFromHeight } from '../dependence.js';
import { Sizer } from '../sizing.js';
import type { OwnAxis } from './axis.js';
import { shareBaseline } from './baselines.js';
import { ItemContributor, type Measure } from './contributions.js';
import { ANY_ROOM, definiteRoom, type Grid, type PlacedItem, type Room } from './structure.js';
import type { GridAxis } from './template.js';
import type { Track } from './track.js';

/** Sizes the axes that a grid does not take from a parent. */
export class GridSizer {
  /** The items whose widths were taken at a height that the rows may not keep. */
  private heightDependent: ItemContributor[] = [];

  constructor(
    private readonly grid: Grid,
    private readonly measure: Measure,
  ) {}

  /** The items that size an axis, which include those of its subgrids, and the subgrids themselves. */
  private participants(axis: GridAxis, grid = this.grid, found: PlacedItem[] = []): PlacedItem[] {
    for (const placed of grid.items) {
      found.push(placed);
      if (placed.item.subgrids[axis]) this.participants(axis, this.prepare(placed, axis), found);
    }
    return found;
  }

  /** A subgrid's items are measured in the tracks of its other axis. */
  private prepare(placed: PlacedItem, axis: GridAxis): Grid {
    const { box, subgrids } = placed.item;
    if (axis === 'column' || subgrids.column) {
      const subgrid = placed.subgrid();
      subgrid.own('row')?.initialize(null);
      return subgrid;
    }
    const sizer = new Sizer(box, placed.item.constraintsIn(placed.sizeIn('column'), null));
    const room = definiteRoom(Math.max(0, sizer.usedWidth() - sizer.inset.width));
    const subgrid = placed.subgrid({ column: room, row: ANY_ROOM });
    new GridSizer(subgrid, this.measure).sizeAxis('column', room);
    return subgrid;
  }

  /** `available` is for sizing under a min-content constraint. */
  sizeAxis(axis: GridAxis, { size, min }: Room, available = size ?? Infinity): void {
    const own = this.grid.own(axis);
    if (!own) return;
    own.initialize(size);
    if (own.isSized) return;
    const participants = this.participants(axis);
    this.findBaselines(axis, own, participants);
    const contributors: ItemContributor[] = [];
    for (const placed of participants) {
      if (placed.item.subgrids[axis]) accommodateEdges(placed, axis);
      else contributors.push(new ItemContributor(placed, axis, this.measure));
    }
    own.size(contributors, available, min);
    own.align(size);
    if (axis === 'column') {
      this.heightDependent = contributors.filter(
        ({ placed, tracks }) =>
          tracks.some((track) => track.isIntrinsic || track.max === 'flex') && takesWidthFromHeight(placed.item.box),
      );
    }
  }

  get hasHeightDependentItem(): boolean {
    return this.heightDependent.length > 0;
  }

  /** Whether the rows, now sized, may change what an item asks of the columns. */
  get columnsAreStale(): boolean {
    return this.heightDependent.some(
      ({ placed, across }) => placed.grid === this.grid && placed.sizeIn('row') !== across,
    );
  }

  /** With all tracks sized. */
  settleBaselines(): void {
    const mayHaveBaselines = (axis: GridAxis): boolean =>
      this.grid.items.some(({ item }) => item.alignment[axis].isBaseline || item.subgrids[axis]);
    for (const axis of ['column', 'row'] as const) {
      const own = this.grid.own(axis);
      if (own && mayHaveBaselines(axis)) this.findBaselines(axis, own, this.participants(axis));
    }
  }

  private findBaselines(axis: GridAxis, { baselines }: OwnAxis, participants: readonly PlacedItem[]): void {
    baselines.start.clear();
    baselines.end.clear();
    for (const placed of participants) {
      if (!placed.item.alignment[axis].isBaseline) continue;
      shareBaseline(placed, axis, this.measure(placed, placed.sizeIn('column'), placed.sizeIn('row')));
    }
  }
}

/** A subgrid's margin, border and padding take room even in tracks where it has no item. */
function accommodateEdges(placed: PlacedItem, axis: GridAxis): void {
  const geometry = placed.subgrid().axes[axis];
  const { extent, owner } = geometry;
  const margins = geometry.extraMarginsOf(extent);
  const tracks = owner.tracksIn(geometry.inOwner(extent));
  if (geometry.isOpposite) tracks.reverse();
  const grow = (track: Track, size: number): void => {
    if (track.min !== 'fixed' && track.baseSize < size) track.setBaseSize(size);
  };
  grow(tracks[0], margins.start + (tracks.length === 1 ? margins.end : 0));
  if (tracks.length > 1) grow(tracks[tracks.length - 1], margins.end);
}
