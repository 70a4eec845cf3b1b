// Adds all that is on a line to its container's frame, from left to right.
// https://drafts.csswg.org/css-writing-modes/#bidi-box-model
import type { Point } from '../../geometry/point.js';
import { isRtl, type Box, type Fragment, type Frame } from '../box.js';
import { isInlineDisplay } from '../display.js';
import {
  edges,
  insets,
  marginsOf,
  NO_EDGES,
  relativeOffsetOf,
  styleInsetsOf,
  type Edges,
  type Insets,
} from '../edges.js';
import { emptyFragment } from '../frame.js';
import { isCulled } from './culling.js';
import type { BoxOnLine, Leaf, LineBox } from './line-box.js';
import type { Part } from './line.js';
import type { Paragraph } from './paragraph.js';
import { textPieceOf } from './text-piece.js';
import { textStyleOf } from './text-style.js';

const NO_INSETS = insets(NO_EDGES, NO_EDGES);

/** The work that is counted for an item covers its first few. */
const FREE_PIECES = 2;
const WORK_PER_PIECE = 30;

/** What all the lines of a block container share. */
export interface LineContext {
  readonly frame: Frame;
  readonly paragraph: Paragraph;
  fragmentOf(atomic: Box): Fragment;
}

/** A rectangle that grows until its inline box has no more leaves next to each other. */
interface Span {
  readonly x: number;
  readonly y: number;
  width: number;
  readonly height: number;
  insets: Insets;
  margin: Edges;
}

const spanOf = (x: number, y: number, width: number, height: number): Span => ({
  x,
  y,
  width,
  height,
  insets: NO_INSETS,
  margin: NO_EDGES,
});

/** Keeps the left and right only where the box has them on this line. */
const sliced = (all: Edges, left: boolean, right: boolean): Edges =>
  left && right ? all : edges((side) => ((side === 'left' && !left) || (side === 'right' && !right) ? 0 : all[side]));

class LinePlacer {
  /** In the order of painting. */
  private readonly placed: { readonly content: Box | Fragment; readonly span: Span }[] = [];
  /** The inline boxes around the last leaf, by depth. */
  private readonly open: { box: BoxOnLine; span: Span | null; hasLeft: boolean }[] = [];

  constructor(
    private readonly context: LineContext,
    private readonly lineBox: LineBox,
    private x: number,
    private readonly top: number,
  ) {}

  place(): number {
    const { boxes, leaves } = this.lineBox;
    const { frame } = this.context;
    leaves.forEach(({ parent }, i) => (parent.lastLeaf = i));
    for (let i = boxes.length - 1; i > 0; i--) {
      boxes[i].parent!.lastLeaf = Math.max(boxes[i].parent!.lastLeaf, boxes[i].lastLeaf);
    }
    boxes[0].baseline = this.top + this.lineBox.above;
    for (const box of boxes) {
      if (!box.parent) continue;
      const { x, y } = relativeOffsetOf(box.style, frame.contentWidth, frame.percentHeight);
      box.baseline = box.parent.baseline + (this.lineBox.isPhantom ? 0 : box.shift);
      box.offset = x || y ? { x: box.parent.offset.x + x, y: box.parent.offset.y + y } : box.parent.offset;
    }
    leaves.forEach((leaf, i) => {
      this.enter(leaf.parent, i);
      this.addLeaf(leaf);
    });
    this.enter(boxes[0], leaves.length);
    for (const { content, span } of this.placed) {
      const fragment =
        'kind' in content ? emptyFragment(frame, content, span.width, span.height, span.insets, span.margin) : content;
      frame.add(fragment, span.x, span.y);
    }
    return this.x;
  }

  /** Ends and begins pieces of inline boxes, until those that are open are the ones around a leaf. */
  private enter(parent: BoxOnLine, index: number): void {
    const entered: BoxOnLine[] = [];
    let common = parent;
    for (; common.parent && this.open[common.depth - 1]?.box !== common; common = common.parent) entered.push(common);
    while (this.open.length > common.depth) this.endPiece(index);
    for (let i = entered.length - 1; i >= 0; i--) this.beginPiece(entered[i]);
  }

  private beginPiece(onLine: BoxOnLine): void {
    const { box, offset } = onLine;
    const hasLeft = !onLine.isBegun && (isRtl(box) ? onLine.hasEnd : onLine.hasStart);
    onLine.isBegun = true;
    if (isCulled(box)) return void this.open.push({ box: onLine, span: null, hasLeft });
    const basis = this.context.frame.contentWidth;
    const { inset } = styleInsetsOf(box.style, basis);
    const { ascent, descent } = textStyleOf(box.style).font;
    if (hasLeft) this.x += marginsOf(box.style, basis).left;
    const span = this.lineBox.isPhantom
      ? spanOf(this.x + offset.x, this.top + offset.y, 0, 0)
      : spanOf(this.x + offset.x, onLine.baseline + offset.y - ascent - inset.top, 0, ascent + descent + inset.height);
    if (hasLeft) this.x += inset.left;
    this.add(box, span, onLine.parent!);
    this.open.push({ box: onLine, span, hasLeft });
  }

  private endPiece(index: number): void {
    const { box: onLine, span, hasLeft } = this.open.pop()!;
    if (!span) return;
    const { box } = onLine;
    const hasRight = onLine.lastLeaf < index && (isRtl(box) ? onLine.hasStart : onLine.hasEnd);
    const basis = this.context.frame.contentWidth;
    const { border, padding } = styleInsetsOf(box.style, basis);
    span.insets = insets(sliced(border, hasLeft, hasRight), sliced(padding, hasLeft, hasRight));
    span.margin = sliced(marginsOf(box.style, basis), hasLeft, hasRight);
    this.x += span.insets.inset.right;
    span.width = Math.max(0, this.x + onLine.offset.x - span.x);
    this.x += span.margin.right;
  }

  /** The culled boxes around it get its rectangle too. */
  private add(content: Box | Fragment | null, span: Span, parent: BoxOnLine): void {
    let outer = parent.depth;
    while (outer > 0 && !this.open[outer - 1].span) outer--;
    this.context.frame.box.scene.spend(WORK_PER_PIECE * Math.max(0, parent.depth - outer - FREE_PIECES));
    for (; outer < parent.depth; outer++) this.placed.push({ content: this.open[outer].box.box, span });
    if (content) this.placed.push({ content, span });
  }

  private addLeaf({ part, parent, atomic }: Leaf): void {
    if (!part || part.item.kind === 'float') return;
    const { item, width } = part;
    const { baseline, offset } = parent;
    if (item.kind === 'out-of-flow') return this.addOutOfFlow(part, offset);
    if (atomic) {
      const fragment = this.context.fragmentOf(atomic.box);
      const { left, top } = fragment.margin;
      this.add(
        fragment,
        spanOf(this.x + offset.x + left, baseline + atomic.shift - atomic.above + offset.y + top, 0, 0),
        parent,
      );
    } else {
      const { ascent, descent } = item.textStyle.font;
      const span = spanOf(this.x + offset.x, baseline + offset.y - ascent, width, ascent + descent);
      this.add(item.kind === 'break' ? item.box : null, span, parent);
      if (item.run) this.context.frame.addText(textPieceOf(this.context.paragraph, part, span));
    }
    this.x += width;
  }

  /** A box that was to be a block goes where the next line would. https://www.w3.org/TR/CSS22/visudet.html#static-position */
  private addOutOfFlow(part: Part, offset: Point): void {
    const { frame } = this.context;
    const box = part.item.box!;
    const isInline = isInlineDisplay(box.style.get('display'));
    const fromRight = isInline ? part.level % 2 === 1 : isRtl(frame.box);
    const x = isInline ? this.x : frame.inset.left + (fromRight ? frame.contentWidth : 0);
    const y = this.top + (!isInline && part.followsContent ? this.lineBox.above + this.lineBox.below : 0);
    frame.addOutOfFlow(box, { x: x + offset.x, y: y + offset.y, edgeX: fromRight ? 'end' : 'start', edgeY: 'start' });
  }
}

/** `corner` is where the content's left edge and the line's top meet. Gives the content's right edge. */
export function placeLine(context: LineContext, lineBox: LineBox, corner: Point): number {
  return new LinePlacer(context, lineBox, corner.x, corner.y).place();
}
