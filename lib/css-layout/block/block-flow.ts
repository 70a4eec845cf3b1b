// Stacks block-level boxes, and collapses their margins. https://www.w3.org/TR/CSS22/visuren.html#block-formatting
import type { Box, Fragment, Frame, Placed } from '../box.js';

import { isScrollContainer, sharesFormattingContext } from '../containment.js';
import { insets, marginsOf, NO_EDGES, relativeOffsetOf } from '../edges.js';
import { emptyFragment } from '../frame.js';
import { outsideMarkerOf } from '../inline/marker.js';
import type { Reach } from '../inline/text-style.js';
import { layOut } from '../layout.js';
import { placeBesideFloats } from './beside-floats.js';
import { constraintsFor } from './child-constraints.js';
import { moved, type FloatContext } from './float-context.js';
import type { Exclusion } from './exclusion.js';
import type { Lines } from './floats.js';
import { offsetAcross, usedMargins } from './justify.js';
import { joined, NO_STRUT, sizeOf, withMargin, type Strut } from './margins.js';
import { staticPositionInFlow } from './static-position.js';

const NO_FLOATS: readonly Exclusion[] = [];
const NO_INSETS = insets(NO_EDGES, NO_EDGES);

export type FlowState = Pick<
  BlockFlow,
  | 'y'
  | 'strut'
  | 'top'
  | 'followsClearance'
  | 'highest'
  | 'marker'
  | 'firstBaseline'
  | 'lastBaseline'
  | 'inlineBlockBaseline'
>;

export class BlockFlow {
  /** The bottom of the last content that margins do not collapse through. */
  y: number;
  /** The margins since then. */
  strut = NO_STRUT;
  /** The margins that have collapsed with the container's top one. Null while more may. */
  top: Strut | null;
  /** Whether `strut` is that of an empty block with clearance, which does not collapse with the container's bottom. */
  followsClearance = false;
  highest = 0;
  lineBottoms: readonly number[] = [];
  firstBaseline: number | null = null;
  lastBaseline: number | null = null;
  inlineBlockBaseline: number | null = null;
  /** A list item's marker, until it has a baseline to stand beside. */
  marker: Reach | null;

  constructor(
    private readonly frame: Frame,
    private readonly floats: FloatContext,
  ) {
    this.y = frame.inset.top;
    this.top = frame.constraints.exclusions && !frame.inset.top ? null : NO_STRUT;
    this.marker = outsideMarkerOf(frame.box);
  }

  /** How far the marker pushes content down that has this baseline, from its own top. */
  private roomForMarker(baseline: number | null): number {
    if (!this.marker || baseline === null) return 0;
    const room = Math.max(0, this.marker.above - baseline);
    this.marker = null;
    return room;
  }

  /** An item with no line is as high as its marker. */
  fitMarker(): void {
    if (!this.marker) return;
    if (!this.top) [this.top, this.strut] = [this.strut, NO_STRUT];
    this.y = Math.max(this.y, this.frame.inset.top + this.marker.above + this.marker.below);
    this.firstBaseline = this.lastBaseline = this.inlineBlockBaseline = this.frame.inset.top + this.marker.above;
  }

  get state(): FlowState {
    const { y, strut, top, followsClearance, highest, marker, firstBaseline, lastBaseline, inlineBlockBaseline } = this;
    return { y, strut, top, followsClearance, highest, marker, firstBaseline, lastBaseline, inlineBlockBaseline };
  }

  set state(state: FlowState) {
    Object.assign(this, state);
  }

  addLines({ height, firstBaseline, lastBaseline, bottoms }: Lines): void {
    this.lineBottoms = bottoms;
    if (firstBaseline !== null || height) this.top ??= NO_STRUT;
    const room = this.roomForMarker(firstBaseline === null ? null : firstBaseline - this.y);
    this.frame.shiftContent(0, room);
    this.y += room + height;
    this.firstBaseline = firstBaseline === null ? null : firstBaseline + room;
    this.lastBaseline = this.inlineBlockBaseline = lastBaseline === null ? null : lastBaseline + room;
  }

  add(child: Box): void {
    if (child.isOutOfFlow) {
      this.frame.addOutOfFlow(child, staticPositionInFlow(this.frame, this.floats, child, this.edgeAfter(this.strut)));
    } else if (child.isFloat) this.floats.place(this.floats.measure(child), this.edgeAfter(this.strut));
    else if (sharesFormattingContext(child)) this.addBlock(child);
    else this.addRoot(child);
  }

  /** Margins that collapse with the container's are outside it. */
  private edgeAfter(strut: Strut): number {
    return this.top ? this.y + sizeOf(strut) : this.y;
  }

  private addRoot(child: Box): void {
    const margin = marginsOf(child.style, this.frame.contentWidth);
    const strut = withMargin(this.strut, margin.top);
    const edge = this.edgeAfter(strut);
    const placed = placeBesideFloats(this.frame, this.floats, child, Math.max(edge, this.floats.clearanceOf(child)));
    // Floats that push it down part its margin from the container's.
    this.top ??= placed.y > edge ? this.strut : strut;
    this.settle(placed, withMargin(NO_STRUT, margin.bottom));
  }

  private layOutBlock(child: Box, exclusions: readonly Exclusion[]): Fragment {
    return layOut(child, constraintsFor(this.frame, child, this.frame.contentWidth, exclusions));
  }

  /**
   * Where it goes depends on the margins inside it, and its content on where it is among the floats. So it is laid out
   * without floats first, then among them, and once more if clearance inside it has changed those margins.
   */
  private addBlock(child: Box): void {
    const { frame, floats } = this;
    let fragment = this.layOutBlock(child, NO_FLOATS);
    const margin = usedMargins(fragment, frame.box, frame.contentWidth);
    const x = frame.inset.left + offsetAcross(fragment, margin, frame.box, frame.contentWidth);
    const clearance = floats.clearanceOf(child);
    const before = withMargin(this.strut, margin.top);
    const edgeOf = ({ flow }: Fragment): number => this.edgeAfter(joined(before, flow!.top));
    let y = Math.max(edgeOf(fragment), clearance);
    for (let pass = 0; pass < 2 && floats.bottom > y + fragment.flow!.highest; pass++) {
      const reaching = floats.below(y + fragment.flow!.highest);
      fragment = this.layOutBlock(
        child,
        reaching.map((float) => moved(float, -x, -y)),
      );
      const estimate = y;
      y = Math.max(edgeOf(fragment), clearance);
      if (y === estimate) break;
    }
    const flow = fragment.flow!;
    for (const float of flow.floats) floats.exclude(moved(float, x, y));
    const hasClearance = y > edgeOf(fragment);
    const placed = { fragment, x, y, margin };
    if (hasClearance) this.top ??= this.strut;
    if (!flow.collapsesThrough) {
      this.top ??= joined(before, flow.top);
      return this.settle(placed, withMargin(flow.bottom, margin.bottom));
    }
    this.put(placed);
    const above = joined(hasClearance ? withMargin(NO_STRUT, margin.top) : before, flow.top);
    if (hasClearance) this.y = y - sizeOf(above);
    this.followsClearance ||= hasClearance;
    this.strut = withMargin(above, margin.bottom);
  }

  private settle(placed: Placed, strut: Strut): void {
    const { fragment } = placed;
    const y = placed.y + this.roomForMarker(fragment.firstBaseline);
    this.put(y === placed.y ? placed : { ...placed, y });
    this.y = y + fragment.height;
    this.strut = strut;
    this.followsClearance = false;
    const { box, firstBaseline, lastBaseline, inlineBlockBaseline } = fragment;
    if (firstBaseline !== null) this.firstBaseline ??= y + firstBaseline;
    if (lastBaseline !== null) this.lastBaseline = y + lastBaseline;
    if (box.kind === 'flow' && isScrollContainer(box)) this.inlineBlockBaseline = this.y + fragment.margin.bottom;
    else if (inlineBlockBaseline !== null && box.kind !== 'table') this.inlineBlockBaseline = y + inlineBlockBaseline;
  }

  /** The inline boxes around a block each have a piece of its size, and move it by their relative offsets. */
  private put({ fragment, x, y, margin }: Placed): void {
    const { frame } = this;
    this.highest = Math.min(this.highest, y + (fragment.flow?.highest ?? 0));
    for (const inline of fragment.box.inlineAncestors) {
      const offset = relativeOffsetOf(inline.style, frame.contentWidth, frame.percentHeight);
      x += offset.x;
      y += offset.y;
      frame.add(emptyFragment(frame, inline, fragment.width, fragment.height, NO_INSETS), x, y);
    }
    frame.add(fragment, x, y, margin);
  }
}
