// What an item asks of its tracks. https://drafts.csswg.org/css-grid-2/#algo-terms
import { isRtl, type IntrinsicWidths, type Fragment } from '../box.js';
import { Sizer } from '../sizing.js';
import { DIMENSIONS } from './axis.js';
import { shimOf } from './baselines.js';
import { crossesFlexibleTrack } from './intrinsic-tracks.js';
import type { PlacedItem } from './structure.js';
import type { GridAxis } from './template.js';
import type { Contributor, Track } from './track.js';

export type Measure = (placed: PlacedItem, width: number | null, height: number | null) => Fragment;

export class ItemContributor implements Contributor {
  readonly tracks: readonly Track[];
  readonly span: number;
  /** The area's size in the other axis. */
  readonly across: number | null;
  private sizes: IntrinsicWidths | null = null;
  private shim = 0;

  constructor(
    readonly placed: PlacedItem,
    private readonly axis: GridAxis,
    private readonly measure: Measure,
  ) {
    const geometry = placed.grid.axes[axis];
    const span = geometry.inOwner(placed.area[axis]);
    this.tracks = geometry.owner.tracksIn(span);
    this.span = span.end - span.start;
    this.across = placed.sizeIn(axis === 'row' ? 'column' : 'row');
  }

  private get extraMargin(): number {
    const { start, end } = this.placed.grid.axes[this.axis].extraMarginsOf(this.placed.area[this.axis]);
    return start + end;
  }

  private contentSizes(): IntrinsicWidths {
    if (this.sizes) return this.sizes;
    const { placed, axis, across, measure } = this;
    const { isBaseline, edge } = placed.item.alignment[axis];
    let sizes: IntrinsicWidths;
    let shim: number | null = null;
    if (axis === 'row') {
      const fragment = measure(placed, across, null);
      const height = fragment.height + fragment.margin.height;
      sizes = { min: height, max: height };
      if (isBaseline) shim = shimOf(placed, axis, fragment);
    } else {
      sizes = placed.item.contributionsIn(across);
      if (isBaseline) shim = shimOf(placed, axis, measure(placed, null, across));
      // A baseline across the text is at the left edge. From the right, Chromium takes it at the min-content width.
      if (shim !== null && (edge === 'end') !== isRtl(placed.grid.box)) sizes = { min: sizes.min, max: sizes.min };
    }
    this.shim = shim ?? 0;
    const extra = this.shim + this.extraMargin;
    return (this.sizes = extra ? { min: sizes.min + extra, max: sizes.max + extra } : sizes);
  }

  minContent(): number {
    return Math.max(0, this.contentSizes().min);
  }

  maxContent(): number {
    return Math.max(0, this.contentSizes().max);
  }

  /** https://drafts.csswg.org/css-grid-2/#min-size-auto */
  minimum(): number {
    const { placed, axis, tracks, across } = this;
    const { box, hasOwnSize, hasAutomaticMinimum } = placed.item;
    const dimension = DIMENSIONS[axis];
    if (hasOwnSize[axis]) return this.minContent();
    const isContentBased =
      hasAutomaticMinimum[axis] &&
      tracks.some(({ min }) => min === 'auto') &&
      !(this.span > 1 && crossesFlexibleTrack(this));
    const limit = isContentBased ? placed.sizeIn(axis) : null;
    if (isContentBased && limit === null) return this.minContent();
    const sizer = new Sizer(
      box,
      axis === 'row' ? placed.item.constraintsIn(across, null) : placed.item.constraintsIn(null, across),
    );
    const outer = sizer.minimum(dimension) + sizer.margin[dimension] + this.extraMargin;
    return Math.max(0, limit === null ? outer : Math.min(this.minContent(), Math.max(limit, outer + this.shim)));
  }
}
