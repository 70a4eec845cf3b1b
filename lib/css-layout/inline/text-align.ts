// https://drafts.csswg.org/css-text/#justification
import type { Box } from '../box.js';
import { clamp, snap } from '../units.js';
import type { Line } from './line.js';
import type { Paragraph } from './paragraph.js';

const SEPARATORS = /[ \t\u00a0\u2e80-\ua4cf]/g;

/** The word separators and ideographs, after each of which justification adds room. */
export const countSeparators = (text: string, start: number, end: number): number =>
  text.slice(start, end).match(SEPARATORS)?.length ?? 0;

/** Widens the line's parts. Gives false if there is nowhere to do so. */
function justify({ text }: Paragraph, { parts }: Line, spare: number): boolean {
  const last = parts.findLastIndex(({ item, start, end }) => item.kind === 'atomic' || text.slice(start, end).trim());
  const counts = parts.map(({ item, start, end }, i) =>
    item.kind === 'text' && i <= last ? countSeparators(text, start, i === last ? end - 1 : end) : 0,
  );
  const total = counts.reduce((sum, count) => sum + count, 0);
  parts.forEach((part, i) => {
    if (!counts[i]) return;
    part.spacing = spare / total;
    part.width += snap(part.spacing * counts[i]);
  });
  return total > 0;
}

function alignmentOf({ style }: Box, { end }: Line): string {
  const align = style.get('text-align');
  const last = style.get('text-align-last');
  if (!end.isLast) return align;
  return last !== 'auto' ? last : align === 'justify' ? 'start' : align;
}

/** Gives how far from the left of its room the line's content begins. A justified line's parts are widened. */
export function alignLine(paragraph: Paragraph, line: Line, room: number): number {
  // Before a forced break, spaces hang only as far as they overflow.
  const hang = line.end.isLast ? clamp(line.width - room, 0, line.hang) : line.hang;
  const align = alignmentOf(paragraph.block, line);
  let spare = room - line.width + hang;
  if (align === 'justify' && spare > 0 && justify(paragraph, line, spare)) spare = 0;
  const isRtl = line.baseLevel === 1;
  // A line that is too long overflows at its end, whatever its alignment.
  let offset = isRtl ? spare : 0;
  if (spare > 0 && align !== 'start' && align !== 'justify') {
    const isRight = align.endsWith('right') || (align === 'end' && !isRtl);
    offset = align.endsWith('center') ? snap(spare / 2) : isRight ? spare : 0;
  }
  return offset + (isRtl ? -hang : line.indent);
}
