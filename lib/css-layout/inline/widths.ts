// The min-content and max-content widths of inline content. https://drafts.csswg.org/css-sizing/#intrinsic-sizes
import type { Box, IntrinsicWidths } from '../box.js';
import { contributionsOf } from '../sizing.js';
import type { Item } from './item.js';
import type { Room } from './line-breaker.js';
import { BEGINNING, nextLine, type Line } from './line.js';
import { paragraphOf, type Paragraph } from './paragraph.js';

function widestLine(paragraph: Paragraph, room: Room, widthOf: (line: Line) => number): number {
  let widest = 0;
  for (let cursor = BEGINNING; cursor.index < paragraph.items.length;) {
    const line = nextLine(paragraph, cursor, room);
    widest = Math.max(widest, widthOf(line));
    cursor = line.end;
  }
  return widest;
}

/** `height` is the content box's, where that is definite. */
export function inlineWidthsOf(block: Box, height: number | null): IntrinsicWidths {
  const paragraph = paragraphOf(block);
  const contributions = new Map<Box, IntrinsicWidths>();
  for (const { kind, box } of paragraph.items) {
    if (kind === 'atomic' || kind === 'float') contributions.set(box!, contributionsOf(box!, height));
  }
  const roomFor = (size: 'min' | 'max'): Room => ({
    width: size === 'min' ? 0 : Infinity,
    inset: 0,
    basis: 0,
    isMinContent: size === 'min',
    widthOf: (box) => contributions.get(box)![size],
  });

  /** Floats stand beside their line, until one clears another. */
  function withFloats({ width, parts }: Line): number {
    let [widest, floats, side] = [0, 0, 'none'];
    for (const { item } of parts) {
      if (item.kind !== 'float') continue;
      const clear = item.box!.style.get('clear');
      if (clear === side || clear === 'both') floats = 0;
      floats += Math.max(0, contributions.get(item.box!)!.max);
      widest = Math.max(widest, floats);
      side = item.box!.style.get('float');
    }
    return Math.max(0, width) + widest;
  }

  /** Chromium measures all the words of a text at once, so what follows the last is added to the widest. */
  let words: { item: Item | null; widest: number } = { item: null, widest: 0 };
  function withWidestWord({ parts, width, hang, indent }: Line): number {
    const first = parts.find((part) => part.width || part.item.kind === 'text');
    if (first?.item.kind !== 'text' || indent) return width - hang;
    const { item, start, end } = first;
    // It rounds the word's two ends, and not its width.
    const word =
      paragraph.widthOf(item.start, end) -
      paragraph.widthOf(item.start, start) +
      first.width -
      paragraph.widthOf(start, end);
    words = { item, widest: Math.max(word, words.item === item ? words.widest : 0) };
    const isLastWord = end + 1 === item.end || end === paragraph.text.length;
    return width - hang - first.width + (isLastWord ? words.widest : item.textStyle.wraps ? word : first.width);
  }

  const max = widestLine(paragraph, roomFor('max'), withFloats);
  // Text that cannot wrap has the same lines in any room.
  if (paragraph.items.every(({ kind, textStyle }) => kind === 'text' && !textStyle.wraps)) return { min: max, max };
  let min = widestLine(paragraph, roomFor('min'), withWidestWord);
  for (const [box, widths] of contributions) if (box.isFloat) min = Math.max(min, widths.min);
  return { min: Math.min(min, max), max };
}
