// Characters to glyphs, through a list of typefaces.
import { advanceOf, blankGlyph, digitAdvanceOf, type Glyph, type Typeface } from './typeface.js';

const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}]/u;
const EMOJI = /\p{Emoji_Presentation}/u;

/** East Asian Wide and Fullwidth, by block. https://www.unicode.org/reports/tr11/ */
export const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;

const SOFT_HYPHEN = 0xad;
const ZERO_WIDTH_JOINER = 0x200d;

/** A guess at a character that no typeface has. */
function fallbackGlyph(codePoint: number, previous: number | undefined, primary: Typeface): Glyph {
  const character = String.fromCodePoint(codePoint);
  if (INVISIBLE.test(character) || (previous === ZERO_WIDTH_JOINER && /\p{Emoji}/u.test(character))) {
    return blankGlyph(0);
  }
  // Two regional indicators make one flag.
  if (/\p{Regional_Indicator}/u.test(character)) return blankGlyph(0.5);
  if (WIDE.test(character) || EMOJI.test(character)) return blankGlyph(1);
  const nearest = /\s/.test(character) ? ' ' : character.normalize('NFD');
  const like = nearest.codePointAt(0)!;
  return blankGlyph(primary.has(like) ? advanceOf(primary, like) : digitAdvanceOf(primary));
}

/** Gives one glyph for each code point. */
export function shapeText(
  codePoints: readonly number[],
  typefaces: readonly Typeface[],
  features: Parameters<Typeface['shape']>[1],
): Glyph[] {
  if (codePoints.every((codePoint) => codePoint !== SOFT_HYPHEN && typefaces[0].has(codePoint))) {
    return typefaces[0].shape(codePoints, features);
  }
  const chosen = codePoints.map((codePoint) =>
    codePoint === SOFT_HYPHEN ? undefined : typefaces.find((typeface) => typeface.has(codePoint)),
  );
  const glyphs: Glyph[] = [];
  for (let start = 0; start < codePoints.length; start = glyphs.length) {
    const typeface = chosen[start];
    let end = start + 1;
    while (typeface && chosen[end] === typeface) end++;
    if (!typeface) glyphs.push(fallbackGlyph(codePoints[start], codePoints[start - 1], typefaces[0]));
    else for (const glyph of typeface.shape(codePoints.slice(start, end), features)) glyphs.push(glyph);
  }
  return glyphs;
}
