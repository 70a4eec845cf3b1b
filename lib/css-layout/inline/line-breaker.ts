// Finds where a line ends. https://drafts.csswg.org/css-text/#line-breaking
import type { Box } from '../box.js';
import { clonesEdges, edgeWidthOf } from './inline-box.js';
import { SPACE, type Item, type Position } from './item.js';
import type { Paragraph } from './paragraph.js';
import { textStyleOf } from './text-style.js';

/** Chromium lets a line be this much too long, for the sake of rounding. */
export const SLACK = 1 / 64;

/** What a line is broken in. */
export interface Room {
  readonly width: number;
  /** How far floats push the line from the start of the content box. */
  readonly inset: number;
  /** The width that percentages refer to. */
  readonly basis: number;
  /** Whether this is for the min-content width, which `overflow-wrap: break-word` does not lessen. */
  readonly isMinContent: boolean;
  /** Of the margin box of an atomic inline. */
  widthOf(box: Box): number;
  /** Is told how far ahead the breaker looks. The index may be that after the last item. */
  noteRead?(index: number): void;
}

export interface LineStart extends Position {
  /** The indent, with the edges that inline boxes repeat on each line. */
  readonly used: number;
  /** The edges that the inline boxes now open would repeat at the line's end. */
  readonly reserved: number;
}

export interface LineEnd extends Position {
  /** Whether it ends at a forced break, or with the content. */
  readonly isLast: boolean;
  readonly overflows: boolean;
}

/** Goes along the items once, and remembers the last opportunity that fits. */
class LineBreaker {
  private used: number;
  private reserved: number;
  private fitting: Position | null = null;
  /** Whether not even a space fits after that. */
  private isTight = false;
  /** Whether the line may break here, once the inline boxes that end here have. */
  private mayBreak = false;
  private hasContent = false;
  /** The width of a collapsible space that ends the line so far. */
  private space = 0;
  /** Whether the line holds text that `overflow-wrap` would split. */
  private maySplit = false;

  constructor(
    private readonly paragraph: Paragraph,
    private readonly start: LineStart,
    private readonly room: Room,
    private readonly splitsWords: boolean,
  ) {
    this.used = start.used;
    this.reserved = start.reserved;
  }

  private get spare(): number {
    return this.room.width + SLACK - this.used - this.reserved;
  }

  findEnd(): LineEnd {
    const { items, text } = this.paragraph;
    for (let index = this.start.index; index < items.length; index++) {
      const item = items[index];
      const offset = Math.max(item.start, this.start.offset);
      this.room.noteRead?.(index + 1);
      if (item.kind === 'break') return this.rewind() ?? this.afterForcedBreak(index);
      this.mayBreak ||= item.kind === 'open' && this.hasContent && this.breaksBeforeBox(item, index);
      if (this.mayBreak && item.kind !== 'close') {
        this.mayBreak = false;
        if (this.spare + this.space < 0) return this.rewind() ?? this.endAt({ index, offset }, true);
        this.fitting = { index, offset };
        this.isTight = false;
      }
      const end = item.kind === 'text' ? this.addText(item, index, offset) : this.addItem(item, index);
      if (end) return end;
    }
    return this.rewind() ?? { index: items.length, offset: text.length, isLast: true, overflows: this.spare < 0 };
  }

  /** Where a line that has overflowed ends instead, if it has the choice. */
  private rewind(): LineEnd | null {
    return this.spare + this.space < 0 ? this.earlierEnd() : null;
  }

  private earlierEnd(): LineEnd | null {
    if (this.fitting) return this.endAt(this.fitting, false);
    return this.maySplit ? new LineBreaker(this.paragraph, this.start, this.room, true).findEnd() : null;
  }

  private addItem(item: Item, index: number): LineEnd | null {
    const { paragraph, room } = this;
    const { kind, box, textStyle } = item;
    if (kind === 'open' || kind === 'close') {
      this.used += edgeWidthOf(box!, kind, room.basis);
      if (paragraph.hasClonedEdges && clonesEdges(box!)) {
        this.reserved += (kind === 'open' ? 1 : -1) * edgeWidthOf(box!, 'close', room.basis);
      }
      if (kind === 'close') this.mayBreak ||= this.hasContent && this.breaksAfterBox(item);
    } else if (kind === 'opportunity') {
      this.mayBreak = true;
    } else if (kind === 'tab' || kind === 'atomic') {
      if (kind === 'tab' && textStyle.hangs) {
        if (this.spare < 0) return this.earlierEnd() ?? this.endAt({ index, offset: item.start }, true);
        this.fitting = { index, offset: item.start };
      }
      this.used += kind === 'tab' ? paragraph.tabWidthAt(item, room.inset + this.used) : room.widthOf(box!);
      this.mayBreak = textStyle.wraps;
      this.hasContent = true;
      this.space = 0;
    }
    return null;
  }

  /** The text in a box that wraps has had its say. Around one that does not, the parent's rules hold. */
  private breaksAfterBox({ style, textStyle, end }: Item): boolean {
    const outer = textStyleOf(style.parent!);
    const { text } = this.paragraph;
    if (textStyle.wraps) return outer.wraps && outer.collapses && text.charCodeAt(end) === SPACE;
    return outer.wraps && text.charCodeAt(end - 1) !== SPACE && this.paragraph.opportunitiesBy(outer.rules)[end] === 1;
  }

  /** A box that wraps may begin a line, even after text that does not wrap. */
  private breaksBeforeBox({ textStyle, start }: Item, index: number): boolean {
    const previous = this.paragraph.items[index - 1];
    const isSwitch = textStyle.wraps && previous.kind === 'text' && !previous.textStyle.wraps;
    return isSwitch && this.paragraph.opportunitiesBy(textStyle.rules)[start] === 1;
  }

  private addText(item: Item, index: number, start: number): LineEnd | null {
    const { paragraph } = this;
    const { end, textStyle } = item;
    if (!this.hasContent && textStyle.collapses && paragraph.text.charCodeAt(start) === SPACE) start++;
    if (start === end) return null;
    const width = paragraph.widthOf(start, end);
    const next = paragraph.items[index + 1] as Item | undefined;
    const endsLine = !next || next.kind === 'break';
    if (textStyle.wraps && !(endsLine && width <= this.spare)) {
      const lineEnd = this.breakText(item, index, start, width);
      if (lineEnd) return lineEnd;
    }
    this.used += width;
    this.hasContent = true;
    this.space = paragraph.spaceWidthBefore(item, end);
    return null;
  }

  /** Notes the last opportunity in the text that fits. Gives the end of the line, if that comes before the text's. */
  private breakText(item: Item, index: number, start: number, width: number): LineEnd | null {
    const { paragraph, spare } = this;
    const { text, sums } = paragraph;
    const { end, textStyle } = item;
    const splits =
      textStyle.overflowWrap === 'anywhere' || (textStyle.overflowWrap === 'break-word' && !this.room.isMinContent);
    this.maySplit ||= splits && !this.splitsWords;
    const breaks =
      splits && this.splitsWords ? paragraph.clusterBoundaries : paragraph.opportunitiesBy(textStyle.rules);
    // Spaces that hang need no room, so the opportunity after them counts as one before them.
    const isOpportunity = (offset: number): boolean =>
      (textStyle.hangs && text.charCodeAt(offset) === SPACE) || (offset > start && breaks[offset] === 1);

    let reach = width <= spare ? end : start;
    while (reach < end && sums[reach + 1] - sums[start] <= spare) reach++;
    for (let offset = Math.min(reach, end - 1); offset >= start && spare >= 0; offset--) {
      if (!isOpportunity(offset)) continue;
      const hyphen = paragraph.hyphenWidthAt(item, offset);
      if (hyphen && paragraph.widthOf(start, offset) + hyphen > spare) continue;
      this.fitting = { index, offset };
      this.isTight = offset === reach;
      break;
    }
    if (width > spare) {
      const earlier = this.earlierEnd();
      if (earlier) return earlier;
      for (let offset = reach; offset < end; offset++) {
        if (isOpportunity(offset)) return this.endAt({ index, offset }, true);
      }
    }
    const hyphenFits = width + paragraph.hyphenWidthAt(item, end) <= spare || !this.fitting;
    this.mayBreak = hyphenFits && breaks[end] === 1;
    return null;
  }

  /** The inline boxes that end just after a forced break end on its line. */
  private afterForcedBreak(index: number): LineEnd {
    const { items } = this.paragraph;
    const offset = items[index++].end;
    while (items[index]?.kind === 'close') index++;
    this.room.noteRead?.(index);
    return { index, offset, isLast: true, overflows: this.spare + this.space < 0 };
  }

  /** Takes along what trails an opportunity: spaces, the ends of inline boxes, and boxes with nothing else in them. */
  private endAt({ index, offset }: Position, overflows: boolean): LineEnd {
    const { items, text } = this.paragraph;
    const isFull = overflows || this.isTight;
    const first = items[index];
    if (
      !isFull &&
      first.kind === 'text' &&
      first.textStyle.collapses &&
      offset === first.start &&
      first.end > offset + 1
    ) {
      while (index > this.start.index && items[index - 1].kind === 'open') index--;
    }
    let end = { index, offset, isLast: false, overflows };
    for (let depth = 0; index < items.length; index++) {
      const item = items[index];
      const { kind, textStyle } = item;
      this.room.noteRead?.(index + 1);
      if (kind === 'break') return { ...this.afterForcedBreak(index), overflows };
      if (kind === 'atomic' || (kind === 'out-of-flow' && isFull) || (kind === 'tab' && !textStyle.hangs)) return end;
      if (kind === 'text') {
        const before = offset;
        while (textStyle.hangs && offset < item.end && text.charCodeAt(offset) === SPACE) offset++;
        if (offset < item.end) {
          return offset > before && !(depth && textStyle.collapses) ? { index, offset, isLast: false, overflows } : end;
        }
      }
      offset = item.end;
      depth += kind === 'open' ? 1 : kind === 'close' && depth ? -1 : 0;
      // A box begins on the next line, unless some white space stands alone at its start.
      if (kind === 'text' || (item.precedesSpace && isFull)) depth = 0;
      if (!depth) end = { index: index + 1, offset, isLast: false, overflows };
    }
    return { index, offset, isLast: true, overflows };
  }
}

export const findLineEnd = (paragraph: Paragraph, start: LineStart, room: Room): LineEnd =>
  new LineBreaker(paragraph, start, room, false).findEnd();
