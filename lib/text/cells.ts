// The boxes of laid-out text. They are worked out from its fragments when they are asked for.
// https://svgwg.org/svg2-draft/coords.html#BoundingBoxes
import { multiply, rotation, translation, type Matrix } from '../geometry/matrix.js';
import { rect, type Rect } from '../geometry/rect.js';
import type { Fragment } from './fragments.js';
import type { Orders } from './reordering.js';
import { stepsDown, stepsUp, type ShapedText } from './shaped-text.js';
import type { Span, TextContent } from './spans.js';

export interface TextLayout {
  readonly content: TextContent;
  readonly orders: Orders;
  readonly shaped: ShapedText;
}

const TURNS = { 90: rotation(90), [-90]: rotation(-90) };

/** From a fragment's own space, whose origin is the left end of its baseline, to that of its `text`. */
export function matrixOf({ along, across, angle }: Fragment, { style }: Span): Matrix {
  const move = translation(along, across);
  const inLine = angle ? multiply(move, rotation(angle)) : move;
  return style.lineAngle ? multiply(TURNS[style.lineAngle], inLine) : inLine;
}

export const runsLeftwards = ({ level }: Fragment): boolean => level % 2 === 1;

/** The glyph cells of some of a fragment's code units, in its own space. */
export function cellOf(fragment: Fragment, { offsets }: ShapedText, start: number, end: number): Rect {
  const { size, stretch } = fragment;
  const { font } = fragment.span;
  const height = font.ascent + font.descent;
  if (start <= fragment.start && end >= fragment.end) return rect(0, -font.ascent, size, height);
  const placeOf = (index: number): number => {
    const offset = offsets[Math.max(fragment.start, Math.min(fragment.end, index))];
    return runsLeftwards(fragment) ? offsets[fragment.end] - offset : offset - offsets[fragment.start];
  };
  const [from, to] = [placeOf(start), placeOf(end)];
  const left = stepsDown(Math.min(from, to), font);
  return rect(left * stretch, -font.ascent, (stepsUp(Math.max(from, to), font) - left) * stretch, height);
}

/** So that an edge that is on a pixel's does not pass it by a rounding error. */
const SLACK = 1e-6;

/**
 * Chromium's box holds the ink too, which it rounds outwards to the pixels of the screen. Its hinting has put the ends of
 * descenders on the nearest pixel before that.
 */
export function boxOf(fragment: Fragment, { glyphs, offsets }: ShapedText): Rect {
  const { start, end, size, stretch } = fragment;
  const { ascent, descent, glyphSize, scale } = fragment.span.font;
  const pixels = glyphSize * scale;
  const leftwards = runsLeftwards(fragment);
  let left = 0;
  let right = 0;
  let top = 0;
  let bottom = 0;
  for (let i = start; i < end; i++) {
    const glyph = glyphs[i];
    if (glyph.left === glyph.right) continue;
    const origin = (leftwards ? offsets[end] - offsets[i + 1] : offsets[i] - offsets[start]) * scale;
    left = Math.min(left, origin + Math.floor(glyph.left * pixels + SLACK));
    right = Math.max(right, origin + Math.ceil(glyph.right * pixels - SLACK));
    if (glyph.top < top) top = glyph.top;
    if (glyph.bottom > bottom) bottom = glyph.bottom;
  }
  const x = (left / scale) * stretch;
  const y = Math.min(-ascent, Math.floor(top * pixels + SLACK) / scale);
  const farX = Math.max(size, (right / scale) * stretch);
  return rect(x, y, farX - x, Math.max(descent, Math.round(bottom * pixels) / scale) - y);
}
