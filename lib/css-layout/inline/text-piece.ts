// The rectangle of some text on a line, and where its characters are within that.
import type { Rect } from '../../geometry/rect.js';
import type { TextPiece } from '../fragment.js';
import { clamp, saturate } from '../units.js';
import type { Part } from './line.js';
import type { Paragraph } from './paragraph.js';
import { offsetAtSource, sourceOffsetOf } from './source-offsets.js';
import { countSeparators } from './text-align.js';

export function textPieceOf({ text, sums }: Paragraph, part: Part, { x, y, width, height }: Rect): TextPiece {
  const { item, start, end } = part;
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
      const added = part.spacing && part.spacing * countSeparators(text, start, offset);
      const distance = offset === end ? width : clamp(sums[offset] - sums[start] + added, 0, width);
      return part.level % 2 ? width - distance : distance;
    },
  };
}
