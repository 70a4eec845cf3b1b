// A grid with its items in their areas, and with the subgrids among them. Nothing here has a size yet.
import type { GridArea, Span } from '../../style/grid-properties.js';
import { isRtl, type Box } from '../box.js';
import { gapOf, itemsOf } from '../items.js';
import type { Limits } from '../sizing.js';
import { placeItems } from './auto-placement.js';
import { DIMENSIONS, OwnAxis, type AxisGeometry } from './axis.js';
import { InheritedAxis } from './inherited-axis.js';
import { gridItemOf, type GridItem } from './item.js';
import { clampSpan, resolvePlacement, type Placement } from './line-placement.js';
import { GridLines, linesOf } from './lines.js';
import { Inheritance } from './subgrid.js';
import { byAxis, templateOf, type GridAxis, type Run } from './template.js';

/** The content box in one axis: its size if that is definite, and its limits. */
export interface Room extends Limits {
  readonly size: number | null;
}

export type Rooms = Record<GridAxis, Room>;

export const definiteRoom = (size: number): Room => ({ size, min: size, max: size });

export const ANY_ROOM: Room = { size: null, min: 0, max: Infinity };

const templateIn = (box: Box, axis: GridAxis, room: Room): Run[] =>
  templateOf(box.style, axis, room, gapOf(box, DIMENSIONS[axis], room.size) ?? 0);

export class PlacedItem {
  private inner: Grid | null = null;

  constructor(
    readonly item: GridItem,
    readonly grid: Grid,
    readonly area: GridArea,
  ) {}

  get isSubgrid(): boolean {
    return this.item.subgrids.column || this.item.subgrids.row;
  }

  sizeIn(axis: GridAxis): number | null {
    return this.grid.axes[axis].sizeOf(this.area[axis]);
  }

  /** For a subgrid. Its structure is made again only if `rooms` change a number of repetitions. */
  subgrid(rooms?: Rooms): Grid {
    if (!this.inner || (rooms && !this.inner.suits(rooms))) {
      this.inner = new Grid(this.item.box, rooms ?? byAxis(() => ANY_ROOM), this);
    }
    return this.inner;
  }

  inheritanceIn(axis: GridAxis): Inheritance | null {
    const { item, grid, area } = this;
    return item.subgrids[axis]
      ? new Inheritance(area[axis], axis === 'column' && isRtl(item.box) !== isRtl(grid.box))
      : null;
  }
}

interface Part {
  /** Whether its rows all come after the explicit grid. */
  readonly isImplicit: boolean;
  /** Those of the whole, once they are known. */
  readonly columns?: OwnAxis;
}

export class Grid {
  readonly items: readonly PlacedItem[];
  private madeAxes: Record<GridAxis, AxisGeometry> | null = null;
  private readonly templates: Record<GridAxis, readonly Run[]>;
  private readonly lines: Record<GridAxis, GridLines>;
  private readonly inheritance: Record<GridAxis, Inheritance | null>;

  /** `host` is the grid as an item, if it is a subgrid. With `part`, it is some rows of another grid. */
  constructor(
    readonly box: Box,
    rooms: Rooms,
    private readonly host?: PlacedItem,
    children: readonly Box[] = itemsOf(box),
    private readonly part?: Part,
  ) {
    const isImplicit = (axis: GridAxis): boolean => axis === 'row' && !!part?.isImplicit;
    this.templates = byAxis((axis) => (isImplicit(axis) ? [] : templateIn(box, axis, rooms[axis])));
    this.inheritance = byAxis((axis) => host?.inheritanceIn(axis) ?? null);
    this.lines = byAxis(
      (axis) =>
        this.inheritance[axis]?.linesOf(box, axis, host!.grid.lines[axis]) ??
        (isImplicit(axis) ? new GridLines(box, 0, [], []) : linesOf(box, axis, this.templates[axis])),
    );
    this.items = this.place(children.map((child) => gridItemOf(child, box)));
  }

  /** Made on first use, since a subgrid's refer to its parent's, which need to know where the subgrid's items are. */
  get axes(): Record<GridAxis, AxisGeometry> {
    return (this.madeAxes ??= byAxis((axis) => {
      if (axis === 'column' && this.part?.columns) return this.part.columns;
      const place = this.inheritance[axis];
      return place
        ? new InheritedAxis(this.host!, axis, this.lines[axis], place)
        : this.axisFor(axis, this.spansIn(axis));
    }));
  }

  axisFor(axis: GridAxis, spans: readonly Span[]): OwnAxis {
    return new OwnAxis(this.box, axis, this.lines[axis], this.templates[axis], spans);
  }

  /** Null where the axis is subgridded. */
  own(axis: GridAxis): OwnAxis | null {
    const geometry = this.axes[axis];
    return geometry instanceof OwnAxis ? geometry : null;
  }

  suits(rooms: Rooms): boolean {
    const isSame = (axis: GridAxis): boolean =>
      templateIn(this.box, axis, rooms[axis]).every(({ end }, i) => end === this.templates[axis][i].end);
    return isSame('column') && isSame('row');
  }

  private spansIn(axis: GridAxis): Span[] {
    const spans: Span[] = [];
    for (const placed of this.items) {
      spans.push(placed.area[axis]);
      const place = placed.inheritanceIn(axis);
      if (place) for (const span of placed.subgrid().spansIn(axis)) spans.push(place.toParent(span));
    }
    return spans;
  }

  private requestOf({ box }: GridItem, axis: GridAxis): Placement {
    const placement = resolvePlacement(box.style, axis, this.lines[axis]);
    return typeof placement === 'number' ? Math.min(placement, this.inheritance[axis]?.count ?? placement) : placement;
  }

  /** A subgrid has no implicit tracks. Chromium moves items out of those only when all are placed. */
  private clamped(span: Span, axis: GridAxis): Span {
    const place = this.inheritance[axis];
    return place ? clampSpan(span.start, span.end, 0, place.count) : span;
  }

  private place(items: readonly GridItem[]): PlacedItem[] {
    const autoFlow = this.box.style.get('grid-auto-flow');
    const [major, minor]: GridAxis[] = autoFlow.startsWith('column') ? ['column', 'row'] : ['row', 'column'];
    const flow = {
      isDense: autoFlow.endsWith('dense'),
      explicitColumns: this.lines[minor].last,
      areColumnsFixed: !!this.inheritance[minor],
    };
    const requests = items.map((item) => ({ row: this.requestOf(item, major), column: this.requestOf(item, minor) }));
    // Either the two axes are swapped or neither is, so the same mapping leads back.
    return placeItems(this.box.scene, flow, requests).map(
      (area, i) =>
        new PlacedItem(items[i], this, {
          row: this.clamped(area[major], 'row'),
          column: this.clamped(area[minor], 'column'),
        }),
    );
  }
}
