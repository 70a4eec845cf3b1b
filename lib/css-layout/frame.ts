// A fragment in the making. Blink calls it a fragment builder.
import type { Box, Content } from './box.js';
import type { Constraints } from './constraints.js';
import { NO_EDGES, relativeOffsetOf, type Edges, type Insets } from './edges.js';
import type { Fragment, Frame, OutOfFlow, Placed, StaticPosition, TextPiece } from './fragment.js';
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
  readonly minContentHeight: number;
  readonly maxContentHeight: number;
  areaOf: Frame['areaOf'] = null;
  flow: Frame['flow'] = null;
  contentBounds: Frame['contentBounds'] = null;
  tracks: Frame['tracks'] = null;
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
    const height = constraints.isHeightIndefinite ? null : sizer.definiteHeight();
    this.contentHeight = height === null ? null : Math.max(0, height - this.inset.height);
    const { min, max } = sizer.limits('height');
    this.minContentHeight = min - this.inset.height;
    this.maxContentHeight = max - this.inset.height;
  }

  contentHeightFor(intrinsic: number): number {
    const height = this.sizer.definiteHeight();
    return height === null
      ? clamp(intrinsic, this.minContentHeight, this.maxContentHeight)
      : height - this.inset.height;
  }

  add(fragment: Fragment, x: number, y: number, margin = fragment.margin): void {
    const { box, constraints } = fragment;
    if (box.kind !== 'inline') {
      const offset = relativeOffsetOf(box.style, constraints.percentWidth, constraints.percentHeight);
      x += offset.x;
      y += offset.y;
    }
    this.children.push({ fragment, x: saturate(x), y: saturate(y), margin });
    for (const pending of fragment.outOfFlow) this.outOfFlow.push({ ...pending, x: pending.x + x, y: pending.y + y });
  }

  addText(piece: TextPiece): void {
    this.texts.push(piece);
  }

  addOutOfFlow(box: Box, { x, y, edgeX, edgeY }: StaticPosition): void {
    this.outOfFlow.push({ box, x, y, edgeX, edgeY });
  }

  shiftContent(x: number, y: number): void {
    if (!x && !y) return;
    const moved = <T extends { x: number; y: number }>(item: T): T => ({ ...item, x: item.x + x, y: item.y + y });
    this.children = this.children.map(moved);
    this.outOfFlow = this.outOfFlow.map(moved);
    this.texts = this.texts.map((piece) => ({ ...moved(piece), caretAt: (offset) => piece.caretAt(offset) }));
    this.contentBounds &&= moved(this.contentBounds);
  }

  close(content: Content): Fragment {
    const { box, constraints, width, margin, border, padding, inset } = this;
    const shifted = (baseline: number | null = null): number | null =>
      baseline === null ? null : baseline + constraints.contentShift;
    return {
      box,
      constraints,
      width,
      height: saturate(content.finalHeight ?? this.contentHeightFor(content.height) + inset.height),
      margin,
      border,
      padding,
      inset,
      intrinsicHeight: saturate(content.height + inset.height),
      firstBaseline: shifted(content.firstBaseline),
      lastBaseline: shifted(content.lastBaseline),
      children: this.children,
      texts: this.texts,
      outOfFlow: this.outOfFlow,
      flow: this.flow,
      contentBounds: this.contentBounds,
      tracks: this.tracks,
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
    children: NOTHING,
    texts: NOTHING,
    outOfFlow: NOTHING,
    flow: null,
    contentBounds: null,
    tracks: null,
  };
}
