// The rectangle of some text on a line, and where its characters are within that.
import type { Rect } from '../../geometry/rect.js';
import type { TextPiece } from '../box.js';
import { clamp, saturate } from '../units.js';
import type { Part } from './line.js';
import type { Paragraph } from './paragraph.js';
import { offsetAtSource, sourceOffsetOf } from './source-offsets.js';
import { countSeparators } from './text-align.js';

/** How far each offset is from the start. It is a copy, since the paragraph may pass to another box. */
function distancesIn({ text, sums }: Paragraph, { start, end, spacing }: Part): number[] {
  const distances = sums.slice(start, end);
  for (let i = 0, separators = 0; i < distances.length; i++) {
    distances[i] = distances[i] - sums[start] + spacing * separators;
    if (spacing) separators += countSeparators(text, start + i, start + i + 1);
  }
  return distances;
}

export function textPieceOf(paragraph: Paragraph, part: Part, { x, y, width, height }: Rect): TextPiece {
  const { item, start, end, level } = part;
  const distances = distancesIn(paragraph, part);
  return {
    x: saturate(x),
    y: saturate(y),
    width: saturate(width),
    height,
    run: item.run!,
    start: sourceOffsetOf(item, start),
    end: sourceOffsetOf(item, end),
    caretAt(source) {
      const offset = offsetAtSource(item, source, start, end);
      const distance = offset === end ? width : clamp(distances[offset - start], 0, width);
      return level % 2 ? width - distance : distance;
    },
  };
}
