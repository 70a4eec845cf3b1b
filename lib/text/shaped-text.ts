// Gives fragments their glyphs and their advances.
import { ARABIC } from '../typefaces/arabic-widths.js';
import { EMOJI_GLYPH, WIDE } from '../typefaces/guessed-glyphs.js';
import { scriptChangesIn } from '../typefaces/scripts.js';
import { blankGlyph, type Glyph } from '../typefaces/typeface.js';
import type { Fragment } from './fragments.js';
import type { Span } from './spans.js';
import { advancesOf, glyphsOf, isSameFont, type UsedFont } from './used-font.js';

export interface ShapedText {
  /** One for each code unit. */
  readonly glyphs: Glyph[];
  /** The sum of the advances before each code unit, and then of all. */
  readonly offsets: number[];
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

/** Chromium kerns from one text node to the next only in a font that it has neither scaled nor set upright. */
function isShapedWith(previous: Fragment, next: Fragment, text: string): boolean {
  if (next.startsChunk || next.level !== previous.level) return false;
  if (next.run === previous.run) return true;
  const { font, style } = next.span;
  const isPlain = font.scale === 1 && style.orientation === 'sideways';
  return (isPlain || ARABIC.test(text[next.start])) && isSameFont(previous.span.font, font);
}

/** Chromium lays out in 64ths of a pixel of the screen. */
const STEPS = 64;

/** Its advances are less exact than ours, so that it does not see so small a share of a step. */
const SLACK = 1e-3;

export const stepsUp = (length: number, { scale }: UsedFont): number =>
  Math.ceil(length * scale * STEPS - SLACK) / (scale * STEPS) + 0;

export const stepsDown = (length: number, { scale }: UsedFont): number =>
  Math.floor(length * scale * STEPS + SLACK) / (scale * STEPS);

const BEYOND_LATIN = /[\u02ea\u02eb\u0370-\u1dff\u1f00-\u1fff\u2126\u2800-\u28ff\u2c00-\uffff]/;

const MIRRORED = '()<>[]{}«»‹›';

const LEFT_TO_RIGHT = /^[\0-\u058f\u1e00-\u2bff]*$/;

/** Brackets are mirrored, and letters that only an override turns round are kerned as they then stand. */
function shapeLeftwards(text: string, font: UsedFont): Glyph[] {
  const mirrored = text.replace(/[()<>[\]{}«»‹›]/g, (bracket) => MIRRORED[MIRRORED.indexOf(bracket) ^ 1]);
  if (!LEFT_TO_RIGHT.test(text)) return glyphsOf(mirrored, font);
  return glyphsOf([...mirrored].reverse().join(''), font).reverse();
}

function shapePart(text: string, { span, level }: Fragment): Glyph[] {
  const glyphs = level % 2 ? shapeLeftwards(text, span.font) : glyphsOf(text, span.font);
  return span.style.orientation === 'sideways' ? glyphs : standUpright(text, glyphs, span);
}

/** `before` is taken over. It has all that comes before the fragments, the first of which then starts a chunk. */
export function shapeFragments(
  text: string,
  fragments: readonly Fragment[],
  before: ShapedText = { glyphs: [], offsets: [0] },
): ShapedText {
  const { offsets } = before;
  let { glyphs } = before;
  let sum = offsets[glyphs.length];
  const hasParts = fragments.length > 1 || glyphs.length > 0;
  // A part that is shaped by itself would not know the script of the spaces that it starts with.
  const scriptChanges = hasParts && BEYOND_LATIN.test(text) ? scriptChangesIn(text).reverse() : [];
  for (let first = 0, next = 1; first < fragments.length; first = next++) {
    const fragment = fragments[first];
    while (next < fragments.length && isShapedWith(fragments[next - 1], fragments[next], text)) next++;
    for (let { start } = fragment, end; start < fragments[next - 1].end; start = end) {
      while (scriptChanges.length && scriptChanges.at(-1)! <= start) scriptChanges.pop();
      end = Math.min(fragments[next - 1].end, scriptChanges.at(-1) ?? text.length);
      const part = text.slice(start, end);
      const shaped = shapePart(part, fragment);
      const advances = advancesOf(part, fragment.span.font, shaped);
      for (let i = 0; i < advances.length; i++) offsets.push((sum += advances[i]));
      if (start === 0) glyphs = shaped;
      else for (const glyph of shaped) glyphs.push(glyph);
    }
  }
  for (const fragment of fragments) {
    fragment.size = Math.max(0, stepsUp(offsets[fragment.end] - offsets[fragment.start], fragment.span.font));
  }
  return { glyphs, offsets };
}
