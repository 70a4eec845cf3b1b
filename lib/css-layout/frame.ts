// A fragment in the making. Blink calls it a fragment builder.
import { sizeOf, withMargin } from './block/margins.js';
import type { Box, Content, Fragment, Frame, OutOfFlow, Placed, StaticPosition, TextPiece } from './box.js';
import type { Constraints } from './constraints.js';
import { containedSizeOf, isContained, isScrollContainer } from './containment.js';
import { NO_EDGES, relativeOffsetOf, type Edges, type Insets } from './edges.js';
import { fillsViewport, passesHeightOn } from './quirks.js';
import { Sizer } from './sizing.js';
import { clamp, saturate } from './units.js';

export class OpenFrame implements Frame {
  readonly margin: Edges;
  readonly border: Edges;
  readonly padding: Edges;
  readonly inset: Edges;
  readonly width: number;
  readonly contentWidth: number;
  readonly contentHeight: number | null;
  readonly percentHeight: number | null;
  readonly minContentHeight: number;
  readonly maxContentHeight: number;
  offersHeight = true;
  areaOf: Frame['areaOf'] = null;
  flow: Frame['flow'] = null;
  contentBounds: Frame['contentBounds'] = null;
  resolvedTemplate: Frame['resolvedTemplate'] = null;
  children: Placed[] = [];
  texts: TextPiece[] = [];
  outOfFlow: OutOfFlow[] = [];
  private readonly sizer: Sizer;

  constructor(
    readonly box: Box,
    readonly constraints: Constraints,
  ) {
    const sizer = (this.sizer = new Sizer(box, constraints));
    this.margin = sizer.margin;
    ({ border: this.border, padding: this.padding, inset: this.inset } = sizer.insets);
    this.width = saturate(sizer.usedWidth());
    this.contentWidth = Math.max(0, this.width - this.inset.width);
    const height = constraints.isHeightIndefinite ? null : (sizer.usedHeight(this.width, null) ?? this.quirkyHeight());
    this.contentHeight = height === null ? null : Math.max(0, height - this.inset.height);
    this.percentHeight = this.contentHeight ?? (passesHeightOn(box) ? constraints.percentHeight : null);
    const { min, max } = sizer.limits('height');
    this.minContentHeight = min - this.inset.height;
    this.maxContentHeight = max - this.inset.height;
  }

  private quirkyHeight(): number | null {
    return fillsViewport(this.box) ? this.sizer.stretched('height') : null;
  }

  /** Of the border box. */
  private intrinsicHeightFor(content: number): number {
    const height = (containedSizeOf(this.box, 'height') ?? content) + this.inset.height;
    const { flow, margin, constraints } = this;
    if (!fillsViewport(this.box) || constraints.availableHeight === null) return height;
    const margins = flow
      ? sizeOf(withMargin(flow.top, margin.top)) + sizeOf(withMargin(flow.bottom, margin.bottom))
      : margin.height;
    return Math.max(height, constraints.availableHeight - margins);
  }

  contentHeightFor(intrinsic: number): number {
    return Math.max(0, this.sizer.usedHeight(this.width, this.intrinsicHeightFor(intrinsic)) - this.inset.height);
  }

  hasOwnHeight(intrinsic: number): boolean {
    const height = this.intrinsicHeightFor(intrinsic);
    return this.sizer.usedHeight(this.width, null) !== null || this.sizer.usedHeight(this.width, height) !== height;
  }

  add(fragment: Fragment, x: number, y: number, margin = fragment.margin): void {
    const { box, constraints } = fragment;
    if (box.kind !== 'inline') {
      const offset = relativeOffsetOf(box.style, constraints.percentWidth, constraints.percentHeight);
      x += offset.x;
      y += offset.y;
    }
    this.addPlaced({ fragment, x: saturate(x), y: saturate(y), margin });
  }

  addPlaced(placed: Placed): void {
    const { fragment, x, y } = placed;
    this.children.push(placed);
    for (const pending of fragment.outOfFlow) {
      this.outOfFlow.push({
        ...pending,
        x: pending.x + x,
        y: pending.y + y,
        passed: fragment.box.node ?? pending.passed,
      });
    }
  }

  addText(piece: TextPiece): void {
    this.texts.push(piece);
  }

  addOutOfFlow(box: Box, { x, y, edgeX, edgeY, isSideways }: StaticPosition): void {
    this.outOfFlow.push({ box, x, y, edgeX, edgeY, isSideways, passed: box.node! });
  }

  shiftContent(x: number, y: number): void {
    if (!x && !y) return;
    const moved = <T extends { x: number; y: number }>(item: T): T => ({ ...item, x: item.x + x, y: item.y + y });
    this.children = this.children.map(moved);
    this.outOfFlow = this.outOfFlow.map(moved);
    this.texts = this.texts.map((piece) => ({ ...moved(piece), caretAt: (offset) => piece.caretAt(offset) }));
    this.contentBounds &&= moved(this.contentBounds);
  }

  heightFor(content: Content): number {
    return saturate(content.finalHeight ?? this.contentHeightFor(content.height) + this.inset.height);
  }

  close(content: Content, height: number): Fragment {
    const { box, constraints, width, margin, border, padding, inset } = this;
    const scrolls = isScrollContainer(box);
    const exported = (baseline: number | null = null): number | null => {
      if (baseline === null || isContained(box, 'layout')) return null;
      const shifted = baseline + constraints.contentShift;
      return scrolls ? clamp(shifted, 0, height) : shifted;
    };
    const { inlineBlockBaseline = content.firstBaseline } = content;
    return {
      box,
      constraints,
      width,
      height,
      margin,
      border,
      padding,
      inset,
      intrinsicHeight: saturate(this.intrinsicHeightFor(content.height)),
      firstBaseline: exported(content.firstBaseline),
      lastBaseline: exported(content.lastBaseline),
      inlineBlockBaseline: exported(inlineBlockBaseline),
      children: this.children,
      texts: this.texts,
      outOfFlow: this.outOfFlow,
      flow: this.flow,
      contentBounds: this.contentBounds,
      resolvedTemplate: this.resolvedTemplate,
    };
  }
}

const NOTHING: readonly never[] = [];

/** A fragment with nothing in it, such as an inline box's piece of one line. `frame` is that of its container. */
export function emptyFragment(
  frame: Frame,
  box: Box,
  width: number,
  height: number,
  { border, padding, inset }: Insets,
  margin = NO_EDGES,
): Fragment {
  return {
    box,
    constraints: frame.constraints,
    width: saturate(width),
    height: saturate(height),
    margin,
    border,
    padding,
    inset,
    intrinsicHeight: height,
    firstBaseline: null,
    lastBaseline: null,
    inlineBlockBaseline: null,
    children: NOTHING,
    texts: NOTHING,
    outOfFlow: NOTHING,
    flow: null,
    contentBounds: null,
    resolvedTemplate: null,
  };
}
