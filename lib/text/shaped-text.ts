// Gives fragments their glyphs and their advances.
import { EMOJI_GLYPH, WIDE } from '../typefaces/guessed-glyphs.js';
import { blankGlyph, type Glyph } from '../typefaces/typeface.js';
import type { Fragment } from './fragments.js';
import type { Span } from './spans.js';
import { advancesOf, glyphsOf, isSameFont, type UsedFont } from './used-font.js';

export interface ShapedText {
  /** One for each code unit. */
  readonly glyphs: readonly Glyph[];
  /** The sum of the advances before each code unit, and then of all. */
  readonly offsets: readonly number[];
}

/** Beside the wide ones, those whose Vertical_Orientation is U or Tu. https://www.unicode.org/reports/tr50/ */
const UPRIGHT =
  /[§©®±¼-¾×÷‖†‡‰‱※‼⁂⁇-⁉℀℁℃-℉ℏℓ№℗℞-℣℥℧℩℮\u2150-\u2189∞∴∵\u2460-\u24ff\u25a0-\u2619\u2620-\u2767\u2776-\u2793\u2b50-\u2b59\ue000-\uf8ff\u{1f000}-\u{1faff}]/u;

/** https://drafts.csswg.org/css-writing-modes/#text-orientation */
export function isUprightAt(text: string, index: number, { style }: Span): boolean {
  if (style.orientation !== 'mixed') return style.orientation === 'upright';
  const character = String.fromCodePoint(text.codePointAt(index)!);
  return WIDE.test(character) || UPRIGHT.test(character);
}

/** A font with no vertical metrics gives an upright glyph the height of its line. The ink stays inside that. */
function standUpright(text: string, glyphs: Glyph[], span: Span): Glyph[] {
  const { ascent, descent, glyphSize } = span.font;
  const [square, line] = [blankGlyph(1), blankGlyph(glyphSize && (ascent + descent) / glyphSize)];
  return glyphs.map((glyph, i) => {
    if (!glyph.advance || !isUprightAt(text, i, span)) return glyph;
    if (glyph === EMOJI_GLYPH) return blankGlyph(glyph.advance);
    return WIDE.test(String.fromCodePoint(text.codePointAt(i)!)) ? square : line;
  });
}

const isShapedWith = (first: Fragment, next: Fragment): boolean =>
  !next.startsChunk &&
  next.level === first.level &&
  next.span.style.orientation === first.span.style.orientation &&
  isSameFont(first.span.font, next.span.font);

/** Chromium lays out in 64ths of a pixel of the screen. */
const STEPS = 64;

/** Its advances are less exact than ours, so that it does not see so small a share of a step. */
const SLACK = 1e-3;

export const stepsUp = (length: number, { scale }: UsedFont): number =>
  Math.ceil(length * scale * STEPS - SLACK) / (scale * STEPS) + 0;

export const stepsDown = (length: number, { scale }: UsedFont): number =>
  Math.floor(length * scale * STEPS + SLACK) / (scale * STEPS);

export function shapeFragments(text: string, fragments: readonly Fragment[]): ShapedText {
  let glyphs: Glyph[] = [];
  const offsets = [0];
  let sum = 0;
  for (let first = 0, next = 1; first < fragments.length; first = next++) {
    const { span, start } = fragments[first];
    while (next < fragments.length && isShapedWith(fragments[first], fragments[next])) next++;
    const part = text.slice(start, fragments[next - 1].end);
    let shaped = glyphsOf(part, span.font);
    if (span.style.orientation !== 'sideways') shaped = standUpright(part, shaped, span);
    const advances = advancesOf(part, span.font, shaped);
    for (let i = 0; i < advances.length; i++) offsets.push((sum += advances[i]));
    if (first === 0) glyphs = shaped;
    else for (const glyph of shaped) glyphs.push(glyph);
  }
  for (const fragment of fragments) {
    fragment.size = Math.max(0, stepsUp(offsets[fragment.end] - offsets[fragment.start], fragment.span.font));
  }
  return { glyphs, offsets };
}
