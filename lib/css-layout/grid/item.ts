// https://drafts.csswg.org/css-grid-2/#grid-items
import { edgeOf, selfAlignmentOf, type Edge } from '../alignment.js';
import type { Box, Fragment, IntrinsicWidths } from '../box.js';
import { constraintsIn, type AutoSize, type Constraints } from '../constraints.js';
import { marginsOf } from '../edges.js';
import { autoMarginsOf, hasScrollingOverflow } from '../items.js';
import { layOut } from '../layout.js';
import { contributionsOf } from '../sizing.js';
import { isPercentage } from '../units.js';
import { DIMENSIONS } from './axis.js';
import { isSubgridded } from './subgrid.js';
import { byAxis, type GridAxis } from './template.js';

export interface SelfAlignment {
  /** The edge of the area that the item goes to, or that its baseline-sharing group does. */
  readonly edge: Edge;
  readonly isSafe: boolean;
  readonly isBaseline: boolean;
  readonly auto: AutoSize;
}

/** https://drafts.csswg.org/css-grid-2/#alignment */
export function alignmentOf(box: Box, container: Box, axis: GridAxis): SelfAlignment {
  const { position, modifier } = selfAlignmentOf(box, container, axis === 'row' ? 'align-self' : 'justify-self');
  if (!box.isOutOfFlow) {
    if (isSubgridded(box, axis)) return { edge: 'start', isSafe: true, isBaseline: false, auto: 'stretch' };
    const { start, end } = autoMarginsOf(box, DIMENSIONS[axis], container);
    const edge = start && end ? 'center' : start ? 'end' : 'start';
    if (start || end) return { edge, isSafe: true, isBaseline: false, auto: 'fit-content' };
  }
  const fills = position === 'normal' && box.kind !== 'replaced';
  return {
    edge: edgeOf(position, DIMENSIONS[axis], container, box),
    isSafe: modifier === 'safe',
    isBaseline: position.endsWith('baseline'),
    auto: position === 'stretch' || (fills && box.algorithm.shrinksToFit) ? 'stretch' : fills ? 'fill' : 'fit-content',
  };
}

/** What an item is wherever it is placed. It outlives changes to its siblings, and remembers its last answers. */
export class GridItem {
  readonly alignment: Record<GridAxis, SelfAlignment>;
  readonly subgrids: Record<GridAxis, boolean>;
  /** Whether its minimum contribution is its min-content one, since it has a size of its own. */
  readonly hasOwnSize: Record<GridAxis, boolean>;
  readonly hasAutomaticMinimum: Record<GridAxis, boolean>;
  private widths: { readonly height: number | null; readonly widths: IntrinsicWidths } | null = null;
  /** The last layout in an area of indefinite height, and the last in one of definite height. */
  private readonly layouts: ({ width: number | null; height: number | null; fragment: Fragment } | undefined)[] = [];

  constructor(
    readonly box: Box,
    readonly containerStyle: Box['style'],
    container: Box,
  ) {
    this.alignment = byAxis((axis) => alignmentOf(box, container, axis));
    this.subgrids = byAxis((axis) => isSubgridded(box, axis));
    this.hasOwnSize = byAxis((axis) => {
      const size = box.style.get(DIMENSIONS[axis]);
      return typeof size === 'string' ? size === 'min-content' || size === 'max-content' : !isPercentage(size);
    });
    this.hasAutomaticMinimum = byAxis(
      (axis) => box.style.get(`min-${DIMENSIONS[axis]}`) === 'auto' && !hasScrollingOverflow(box),
    );
  }

  /** The sizes are those of the grid area. */
  constraintsIn(width: number | null, height: number | null): Constraints {
    const { box, alignment, subgrids } = this;
    const margin = marginsOf(box.style, width);

    return constraintsIn(width ?? 0, height, {
      percentWidth: width,
      width: subgrids.column && width !== null ? Math.max(0, width - margin.width) : null,
      height: subgrids.row && height !== null ? Math.max(0, height - margin.height) : null,
      autoWidth: width === null ? 'fit-content' : alignment.column.auto,
      autoHeight: alignment.row.auto,
    });
  }

  contributionsIn(height: number | null): IntrinsicWidths {
    if (this.widths?.height !== height) {
      this.widths = { height, widths: contributionsOf(this.box, height, { autoHeight: this.alignment.row.auto }) };
    }
    return this.widths.widths;
  }

  layOutIn(width: number | null, height: number | null): Fragment {
    const slot = height === null ? 0 : 1;
    const last = this.layouts[slot];
    if (last?.width === width && last.height === height) return last.fragment;
    const fragment = layOut(this.box, this.constraintsIn(width, height));
    this.layouts[slot] = { width, height, fragment };
    return fragment;
  }
}

const keptItems = new WeakMap<Box, GridItem>();

export function gridItemOf(box: Box, container: Box): GridItem {
  let item = keptItems.get(box);
  if (item?.containerStyle !== container.style) {
    keptItems.set(box, (item = new GridItem(box, container.style, container)));
  }
  return item;
}
