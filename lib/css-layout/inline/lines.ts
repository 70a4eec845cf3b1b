// Stacks a block container's lines, beside its floats. https://drafts.csswg.org/css-inline/#model
import { ORIGIN, type Point } from '../../geometry/point.js';
import { Bounds, rect } from '../../geometry/rect.js';
import type { Band, Floats, Lines } from '../block/floats.js';
import type { Box, Fragment, Frame } from '../box.js';
import { constraintsIn, type Constraints } from '../constraints.js';
import { relativeOffsetOf } from '../edges.js';
import { layOut } from '../layout.js';
import { balancedWidthOf } from './balance.js';
import { isTransparent } from './item.js';
import { buildLineBox, type LineBox } from './line-box.js';
import { SLACK, type Room } from './line-breaker.js';
import { BEGINNING, nextLine, type Cursor, type Line } from './line.js';
import { isLong, paragraphOf, type Paragraph } from './paragraph.js';
import { placeLine, type LineContext } from './place.js';
import { inputsOf, keepLines, resumeLines, type StackedLine } from './resume.js';
import { alignLine } from './text-align.js';
import { textStyleOf } from './text-style.js';

/** How far the relatively positioned inline boxes around each float move it. */
function floatOffsetsIn(
  frame: Frame,
  parent = frame.box,
  offset = ORIGIN,
  offsets = new Map<Box, Point>(),
): Map<Box, Point> {
  for (const child of parent.children) {
    if (child.kind === 'inline') {
      const { x, y } = relativeOffsetOf(child.style, frame.contentWidth, frame.percentHeight);
      floatOffsetsIn(frame, child, { x: offset.x + x, y: offset.y + y }, offsets);
    } else if (child.kind !== 'text' && child.isFloat) offsets.set(child, offset);
  }
  return offsets;
}

class LineStack implements Room, LineContext {
  readonly paragraph: Paragraph;
  readonly basis: number;
  readonly isMinContent = false;
  /** The top of the line in the making, and the height over which floats have been looked for. */
  private y: number;
  private height = SLACK;
  private band!: Band;
  /** Whether the line holds a float, and so stays beside it even if it overflows. */
  private isPinned = false;
  /** What balancing narrows the lines to. */
  private limit = Infinity;
  private horizon = 0;
  private readonly placedFloats = new Set<Box>();
  private readonly atomics = new Map<Box, Fragment>();
  private floatOffsets: Map<Box, Point> | undefined;
  private constraints: Constraints | undefined;

  constructor(
    readonly frame: Frame,
    private readonly floats: Floats,
  ) {
    this.paragraph = paragraphOf(frame.box);
    this.basis = frame.contentWidth;
    this.y = frame.inset.top;
  }

  get width(): number {
    return Math.min(this.limit, this.bandWidth);
  }

  private get bandWidth(): number {
    return Math.max(0, this.band.right - this.band.left);
  }

  get inset(): number {
    return this.band.left - this.frame.inset.left;
  }

  fragmentOf(atomic: Box): Fragment {
    let fragment = this.atomics.get(atomic);
    const { contentHeight, percentHeight } = this.frame;
    this.constraints ??= constraintsIn(this.basis, contentHeight, { percentHeight });
    if (!fragment) this.atomics.set(atomic, (fragment = layOut(atomic, this.constraints)));
    return fragment;
  }

  widthOf(atomic: Box): number {
    const { width, margin } = this.fragmentOf(atomic);
    return width + margin.width;
  }

  noteRead(index: number): void {
    if (index > this.horizon) this.horizon = index;
  }

  /** Places the line's floats as far as they fit beside what precedes them. Gives whether any has, to narrow it. */
  private placeFloatsOn({ start, parts, indent }: Line): boolean {
    const { floats, paragraph } = this;
    const count = this.placedFloats.size;
    let used = indent;
    let space = 0;
    for (const { item, width, end, followsContent } of parts) {
      used += width;
      if (!isTransparent(item)) space = paragraph.spaceWidthBefore(item, end);
      if (item.kind !== 'float' || this.placedFloats.has(item.box!)) continue;
      const { width: floatWidth, margin } = floats.measure(item.box!);
      const fits =
        used - space + floatWidth + margin.width <= this.bandWidth + SLACK && floats.clearanceOf(item.box!) <= this.y;
      const isLeading = !followsContent && used === indent && start === BEGINNING;
      if (!fits && !isLeading) break;
      this.isPinned ||= !isLeading;
      this.placeFloat(item.box!, this.y);
    }
    return this.placedFloats.size > count;
  }

  private placeFloat(box: Box, y: number): void {
    this.placedFloats.add(box);
    this.floatOffsets ??= floatOffsetsIn(this.frame);
    this.floats.place(this.floats.measure(box), y, this.floatOffsets.get(box));
    this.band = this.floats.bandAt(this.y, this.height);
  }

  /** Tries lower, or in less room, until the line clears the floats. */
  private fitLine(cursor: Cursor): { line: Line; lineBox: LineBox } {
    const { frame, floats, paragraph } = this;
    this.isPinned = false;
    for (this.height = SLACK; ;) {
      this.band = floats.bandAt(this.y, this.height);
      const line = nextLine(paragraph, cursor, this);
      if (this.placeFloatsOn(line)) continue;
      if (line.end.overflows && this.band.next !== null && !this.isPinned && textStyleOf(frame.box.style).wraps) {
        this.y = this.band.next;
        this.height = SLACK;
        continue;
      }
      const lineBox = buildLineBox(frame.box, line, (atomic) => this.fragmentOf(atomic));
      const height = lineBox.above + lineBox.below;
      const { left, right } = height > this.height ? floats.bandAt(this.y, height) : this.band;
      if (left === this.band.left && right === this.band.right) return { line, lineBox };
      this.height = height;
    }
  }

  private balance(): void {
    const { paragraph, basis, frame } = this;
    if (frame.box.style.get('text-wrap-style') !== 'balance' || this.floats.bandAt(this.y, SLACK).next !== null) return;
    this.limit = balancedWidthOf(paragraph, {
      width: basis,
      inset: 0,
      basis,
      isMinContent: false,
      widthOf: (box) => this.widthOf(box),
    });
  }

  private stackLine(cursor: Cursor): StackedLine {
    const { frame, paragraph, floats } = this;
    const { line, lineBox } = this.fitLine(cursor);
    frame.box.scene.spend(70 + 15 * line.parts.length);
    const { above, below, isPhantom } = lineBox;
    const x = this.band.left + alignLine(paragraph, line, this.bandWidth);
    const right = placeLine(this, lineBox, { x, y: this.y });
    const baseline = this.y + above;
    let bottom = baseline + below;
    for (const { item } of line.parts) {
      if (item.kind === 'float' && !this.placedFloats.has(item.box!)) this.placeFloat(item.box!, bottom);
      if (item.kind === 'break' && item.box) bottom = Math.max(bottom, floats.clearanceOf(item.box));
    }
    return {
      end: line.end,
      bounds: isPhantom ? null : rect(x, this.y, Math.max(0, right - x), above + below),
      baseline,
      bottom,
      horizon: this.horizon,
      lastRead: this.placedFloats.size ? null : (paragraph.items[this.horizon] ?? null),
      children: frame.children.length,
      texts: frame.texts.length,
      outOfFlow: frame.outOfFlow.length,
    };
  }

  stackLines(): StackedLine[] {
    const { frame } = this;
    const { items } = this.paragraph;
    this.balance();
    const inputs = isLong(frame.box) && items.length ? inputsOf(frame, this.limit) : null;
    const lines = inputs ? resumeLines(frame, items, inputs) : [];
    let last = lines.at(-1);
    this.horizon = last?.horizon ?? 0;
    while ((last?.end ?? BEGINNING).index < items.length) {
      this.y = last?.bottom ?? frame.inset.top;
      lines.push((last = this.stackLine(last?.end ?? BEGINNING)));
    }
    if (inputs) keepLines(frame, items, inputs, lines);
    return lines;
  }
}

export function layOutLines(frame: Frame, floats: Floats): Lines {
  const all = new Bounds();
  const bottoms: number[] = [];
  let firstBaseline: number | null = null;
  let lastBaseline: number | null = null;
  for (const { bounds, baseline, bottom } of new LineStack(frame, floats).stackLines()) {
    if (!bounds) continue;
    all.addRect(bounds);
    firstBaseline ??= baseline;
    lastBaseline = baseline;
    bottoms.push(bottom);
  }
  frame.contentBounds = all.toRect();
  return { height: (bottoms.at(-1) ?? frame.inset.top) - frame.inset.top, firstBaseline, lastBaseline, bottoms };
}
