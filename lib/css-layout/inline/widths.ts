// The min-content and max-content widths of inline content. https://drafts.csswg.org/css-sizing/#intrinsic-sizes
import { memoize } from '../../dom/optional-builtins.js';
import type { Box, IntrinsicWidths } from '../box.js';
import { contributionsOf } from '../sizing.js';
import { SPACE, type Item } from './item.js';
import type { Room } from './line-breaker.js';
import { BEGINNING, nextLine, openAfter, type Cursor, type Line } from './line.js';
import { isLong, paragraphOf, type Paragraph } from './paragraph.js';

/** How far the search for the widest line has come. */
interface Progress {
  readonly cursor: Cursor;
  /** The width of the line up to the cursor, where that is inside one. */
  readonly carried: number;
  readonly widest: number;
  /** The text in which the last line began, and the widest of its words so far. */
  readonly text: Item | null;
  readonly widestWord: number;
  /** The index of the furthest item that was read, and that item. */
  readonly horizon: number;
  readonly lastRead: Item | null;
}

type Widest = Pick<Progress, 'widest' | 'text' | 'widestWord'>;

interface Trails {
  readonly height: number | null;
  readonly min: Progress[];
  readonly max: Progress[];
}

const START: Progress = {
  cursor: BEGINNING,
  carried: 0,
  widest: 0,
  text: null,
  widestWord: 0,
  horizon: 0,
  lastRead: null,
};

/** By the first item of a long paragraph. As with its lines, each holds for as long as what it read is there. */
const searches = new WeakMap<Item, Trails>();

/** A line is taken up from its middle at every so many parts. */
const STRIDE = 32;

abstract class WidestLine implements Room {
  abstract readonly width: number;
  abstract readonly isMinContent: boolean;
  readonly basis = 0;
  inset = 0;
  private horizon = 0;

  constructor(
    protected readonly paragraph: Paragraph,
    protected readonly contributionsOf: (box: Box) => IntrinsicWidths,
  ) {}

  widthOf(box: Box): number {
    return this.contributionsOf(box)[this.isMinContent ? 'min' : 'max'];
  }

  noteRead(index: number): void {
    if (index > this.horizon) this.horizon = index;
  }

  protected abstract measure(line: Line, before: Progress, trail: Progress[] | undefined): Widest;

  /** `trail` has the steps of the last search, and gets those of this one. */
  find(trail?: Progress[]): number {
    const { items } = this.paragraph;
    while (trail?.length && items[trail.at(-1)!.horizon] !== trail.at(-1)!.lastRead) trail.pop();
    let progress = trail?.at(-1) ?? START;
    this.horizon = progress.horizon;
    while (progress.cursor.index < items.length) {
      this.inset = progress.carried;
      const line = nextLine(this.paragraph, progress.cursor, this);
      const { widest, text, widestWord } = this.measure(line, progress, trail);
      const { horizon } = this;
      progress = { cursor: line.end, carried: 0, widest, text, widestWord, horizon, lastRead: items[horizon] ?? null };
      trail?.push(progress);
    }
    return progress.widest;
  }
}

class MinContent extends WidestLine {
  readonly width = 0;
  readonly isMinContent = true;

  /** Chromium measures all the words of a text at once, so what follows the last is added to the widest. */
  protected measure({ parts, width, hang, indent }: Line, { widest, text, widestWord }: Progress): Widest {
    const { paragraph } = this;
    for (const { item } of parts) if (item.kind === 'float') widest = Math.max(widest, this.widthOf(item.box!));
    const first = parts.find((part) => part.width || part.item.kind === 'text');
    if (first?.item.kind !== 'text' || indent) return { widest: Math.max(widest, width - hang), text, widestWord };
    const { item, start, end } = first;
    // It rounds the word's two ends, and not its width.
    const word =
      paragraph.widthOf(item.start, end) -
      paragraph.widthOf(item.start, start) +
      first.width -
      paragraph.widthOf(start, end);
    widestWord = Math.max(word, text === item ? widestWord : 0);
    const isLastWord = end + 1 === item.end || end === paragraph.text.length;
    const counted = isLastWord ? widestWord : item.textStyle.wraps ? word : first.width;
    return { widest: Math.max(widest, width - hang - first.width + counted), text: item, widestWord };
  }
}

class MaxContent extends WidestLine {
  readonly width = Infinity;
  readonly isMinContent = false;

  protected measure(line: Line, before: Progress, trail: Progress[] | undefined): Widest {
    if (trail && !this.paragraph.hasClonedEdges) this.markInside(line, before, trail);
    const width = Math.max(0, before.carried + line.width) + this.widthOfFloats(line);
    return { widest: Math.max(before.widest, width), text: null, widestWord: 0 };
  }

  /** Floats stand beside their line, until one clears another. */
  private widthOfFloats({ parts }: Line): number {
    let [widest, floats, side] = [0, 0, 'none'];
    for (const { item } of parts) {
      if (item.kind !== 'float') continue;
      const clear = item.box!.style.get('clear');
      if (clear === side || clear === 'both') floats = 0;
      floats += Math.max(0, this.widthOf(item.box!));
      widest = Math.max(widest, floats);
      side = item.box!.style.get('float');
    }
    return widest;
  }

  /** Only forced breaks end these lines, so one may be all of the paragraph. No trimming reaches past a letter. */
  private markInside({ start, parts, indent }: Line, before: Progress, trail: Progress[]): void {
    const { items, text } = this.paragraph;
    let carried = before.carried + indent;
    let { index, open } = start;
    let marked = 0;
    for (let i = 0; i < parts.length && parts[i].item.kind !== 'float'; i++) {
      const { item, start: offset, width } = parts[i];
      const isSolid = item.kind === 'atomic' || (item.kind === 'text' && text.charCodeAt(offset) !== SPACE);
      if (isSolid && offset === item.start && i >= marked + STRIDE) {
        index = items.indexOf(item, index);
        open = openAfter(open, parts.slice(marked, i));
        marked = i;
        trail.push({ ...before, cursor: { index, offset, open }, carried, horizon: index, lastRead: item });
      }
      carried += width;
    }
  }
}

function trailsOf(block: Box, [first]: readonly Item[], height: number | null): Trails | undefined {
  if (!first || !isLong(block)) return undefined;
  let trails = searches.get(first);
  if (trails?.height !== height) searches.set(first, (trails = { height, min: [], max: [] }));
  return trails;
}

/** `height` is the content box's, where that is definite. */
export function inlineWidthsOf(block: Box, height: number | null): IntrinsicWidths {
  const paragraph = paragraphOf(block);
  const keptContributionsOf = memoize((box: Box) => contributionsOf(box, height));
  const trails = trailsOf(block, paragraph.items, height);
  const max = new MaxContent(paragraph, keptContributionsOf).find(trails?.max);
  // Text that cannot wrap has the same lines in any room.
  if (paragraph.items.every(({ kind, textStyle }) => kind === 'text' && !textStyle.wraps)) return { min: max, max };
  return { min: Math.min(new MinContent(paragraph, keptContributionsOf).find(trails?.min), max), max };
}
