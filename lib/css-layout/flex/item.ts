// https://drafts.csswg.org/css-flexbox/#flex-items
import { baselineOf, startMarginOf, stretches, type Edge } from '../alignment.js';
import type { Box, Fragment } from '../box.js';
import { constraintsIn, type Constraints } from '../constraints.js';
import type { Edges } from '../edges.js';
import { autoMarginsOf, type AutoMargins } from '../items.js';
import { layOut } from '../layout.js';
import { resumableMap } from '../resume.js';
import { Sizer } from '../sizing.js';
import { clamp } from '../units.js';
import type { FlexContainer } from './container.js';
import { MainSizer, type MainSizes } from './main-size.js';

/** All that an item's place in the content box depends on. */
export interface Slot {
  readonly item: FlexItem;
  readonly targetSize: number;
  /** Of the margin box, in the main axis. */
  readonly position: number;
  /** Its `auto` margins in that axis. */
  readonly before: number;
  readonly after: number;
  readonly lineStart: number;
  readonly lineSize: number;
  /** That of its baseline-sharing group. */
  readonly ascent: number;
}

/** Its sizes are those of the border box, and `outer` ones those of the margin box. */
export class FlexItem {
  readonly grow: number;
  readonly shrink: number;
  readonly mainAutoMargins: AutoMargins;
  readonly crossAutoMargins: AutoMargins;
  readonly isStretched: boolean;
  readonly isSafe: boolean;
  /** The edge of the line that it goes to, or that its baseline-sharing group does. */
  readonly edge: Edge;
  readonly baseline: 'first' | 'last' | null;
  readonly margin: Edges;
  readonly mainMargin: number;
  readonly mainInset: number;
  readonly sizes: MainSizes;
  readonly hypotheticalSize: number;
  /** The main size that flexing arrives at. */
  targetSize: number;
  /** https://drafts.csswg.org/css-flexbox/#definite-sizes */
  private readonly isHeightIndefinite: boolean;
  private measured: Fragment | null = null;
  private measuredAt = NaN;
  private final: Fragment | null = null;
  private finalAt = NaN;
  private finalLineSize = NaN;
  private slot: Slot | null = null;

  /** `width` is forced on the items of a wrapping column while its own width is sought. */
  constructor(
    readonly container: FlexContainer,
    readonly box: Box,
    private readonly width: number | null = null,
  ) {
    const { style } = box;
    const { main, cross, isLegacy, isColumn } = container;
    this.grow = Math.max(0, style.get(isLegacy ? '-webkit-box-flex' : 'flex-grow'));
    this.shrink = isLegacy ? this.grow : style.get('flex-shrink');
    this.mainAutoMargins = autoMarginsOf(box, main, container.box);
    const { start, end } = (this.crossAutoMargins = autoMarginsOf(box, cross, container.box));
    const alignment = container.alignSelfOf(box);
    const position = start || end ? 'start' : alignment.position;
    this.isStretched = !start && !end && stretches(alignment);
    this.isSafe = alignment.modifier === 'safe';
    this.baseline = position === 'baseline' ? 'first' : position === 'last baseline' ? 'last' : null;
    this.edge = container.crossEdgeOf(
      this.baseline ? (position === 'baseline' ? 'flex-start' : 'flex-end') : position,
      box,
    );

    const measuring = this.constraintsFor(null, null, isColumn);
    const sizer = new MainSizer(container, box, measuring);
    this.margin = sizer.lengths.margin;
    this.mainMargin = this.margin[main];
    this.mainInset = sizer.lengths.inset[main];
    const { base, min, max, isContentBased } = (this.sizes = sizer.sizes(this.shrink > 0));
    this.targetSize = this.hypotheticalSize = clamp(base, min, max);
    const hasRatio = box.kind !== 'replaced' && sizer.lengths.ratio > 0;
    this.isHeightIndefinite = isColumn && container.height === null && isContentBased && !hasRatio;
  }

  private constraintsFor(mainSize: number | null, lineSize: number | null, isHeightIndefinite: boolean): Constraints {
    const { isColumn, isMultiLine, width, height, cross } = this.container;
    const isDefinite = lineSize !== null || (!isMultiLine && this.container[cross] !== null);
    const crossAuto = this.isStretched && isDefinite ? 'stretch' : 'fit-content';
    if (!isColumn) {
      return constraintsIn(mainSize ?? width ?? Infinity, lineSize ?? height, {
        percentWidth: width,
        percentHeight: height,
        width: mainSize,
        autoHeight: crossAuto,
      });
    }
    return constraintsIn(lineSize ?? width ?? Infinity, mainSize, {
      percentWidth: width,
      percentHeight: mainSize === null ? null : height,
      width: this.width,
      height: mainSize,
      autoWidth: crossAuto,
      isHeightIndefinite,
    });
  }

  /** At the target size, before the line has a cross size. */
  measure(): Fragment {
    if (!this.measured || this.measuredAt !== this.targetSize) {
      this.measured = layOut(this.box, this.constraintsFor(this.targetSize, null, this.isHeightIndefinite));
      this.measuredAt = this.targetSize;
    }
    return this.measured;
  }

  /** https://drafts.csswg.org/css-flexbox/#algo-cross-item */
  outerHypotheticalCrossSize(): number {
    if (!this.container.isColumn) return this.measure().height + this.margin.height;
    return (
      new Sizer(this.box, this.constraintsFor(this.targetSize, null, this.isHeightIndefinite)).usedWidth() +
      this.margin.width
    );
  }

  /** https://drafts.csswg.org/css-flexbox/#algo-stretch */
  layOutIn(lineSize: number): Fragment {
    if (!this.final || this.finalAt !== this.targetSize || this.finalLineSize !== lineSize) {
      this.final = layOut(this.box, this.constraintsFor(this.targetSize, lineSize, this.isHeightIndefinite));
      [this.finalAt, this.finalLineSize] = [this.targetSize, lineSize];
    }
    return this.final;
  }

  /** Gives the last slot again if that is equal, so that placing can resume. */
  slotAt(position: number, before: number, after: number, lineStart: number, lineSize: number, ascent: number): Slot {
    const { slot, targetSize } = this;
    const isSameAlong =
      slot?.position === position && slot.targetSize === targetSize && slot.before === before && slot.after === after;
    if (isSameAlong && slot.lineStart === lineStart && slot.lineSize === lineSize && slot.ascent === ascent) {
      return slot;
    }
    return (this.slot = { item: this, targetSize, position, before, after, lineStart, lineSize, ascent });
  }

  /** How far its baseline is from the margin edge at its `edge`. */
  ascentOf(fragment: Fragment): number {
    const { box, cross } = this.container;
    const fromStart =
      startMarginOf(this.margin, cross, box) + baselineOf(fragment, cross, box, this.baseline === 'last');
    return this.edge === 'start' ? fromStart : fragment[cross] + this.margin[cross] - fromStart;
  }
}

const keptItems = new WeakMap<Box, FlexItem[]>();

/** An item is sized once for its container's intrinsic widths, and once for each of a few sizes that it is tried at. */
const KEPT_PER_BOX = 3;

/** An item depends on its container's style and size alone, so it outlives changes to its siblings. */
function flexItemOf(container: FlexContainer, box: Box): FlexItem {
  const kept = keptItems.get(box) ?? [];
  const suits = ({ container: other }: FlexItem): boolean =>
    other.width === container.width && other.height === container.height && other.box.style === container.box.style;
  let item = kept.find(suits);
  if (!item) keptItems.set(box, [(item = new FlexItem(container, box)), ...kept.slice(0, KEPT_PER_BOX - 1)]);
  return item;
}

const itemsIn = resumableMap<FlexItem>();

export const flexItemsOf = (container: FlexContainer, children: readonly Box[]): readonly FlexItem[] =>
  itemsIn(children, [container.box.style, container.width, container.height], (i) =>
    flexItemOf(container, children[i]),
  );
