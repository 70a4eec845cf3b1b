// https://drafts.csswg.org/css-text-4/#valdef-text-wrap-style-balance
import { snap } from '../units.js';
import type { Room } from './line-breaker.js';
import { BEGINNING, nextLine } from './line.js';
import type { Paragraph } from './paragraph.js';

/** Chromium balances no more. */
const MAX_LINES = 6;

/** Infinity where there are too many, or where one overflows. */
function countLines(paragraph: Paragraph, room: Room): number {
  let count = 0;
  for (let cursor = BEGINNING; cursor.index < paragraph.items.length; count++) {
    const { end } = nextLine(paragraph, cursor, room);
    if (count === MAX_LINES || end.overflows) return Infinity;
    cursor = end;
  }
  return count;
}

/** The least width, to a pixel, that needs no more lines than the room does. */
export function balancedWidthOf(paragraph: Paragraph, room: Room): number {
  const count = countLines(paragraph, room);
  let [least, most] = [0, room.width];
  while (count > 1 && count <= MAX_LINES && most - least > 1) {
    const width = snap((least + most) / 2);
    if (countLines(paragraph, { ...room, width }) > count) least = width;
    else most = width;
  }
  return most;
}
