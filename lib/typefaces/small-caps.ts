// Small capitals for a font that has none. https://drafts.csswg.org/css-fonts/#font-variant-caps-prop
import { scaledGlyph } from './adjusted.js';
import { shapeText } from './shaping.js';
import { blankGlyph, JOINED, type Features, type Glyph, type Typefaces } from './typeface.js';

const SMALL_LETTERS = /(\p{Changes_When_Uppercased}+)/u;

/** Each is its capital, `factor` times as large. With `c2sc`, so is all else. */
export function shapeSmallCaps(text: string, typefaces: Typefaces, features: Features, factor: number): Glyph[] {
  function shapeReduced(part: string): Glyph[] {
    const glyphs = shapeText(part.toUpperCase(), typefaces, features).map((glyph) => scaledGlyph(glyph, factor));
    if (glyphs.length === part.length) return glyphs;
    // The capital of a letter such as the sharp s is two.
    const characters = [...part];
    if (characters.length > 1) return characters.flatMap(shapeReduced);
    const whole = blankGlyph(glyphs.reduce((sum, { advance }) => sum + advance, 0));
    return [whole, JOINED].slice(0, part.length);
  }

  return text
    .split(SMALL_LETTERS)
    .flatMap((part, i) => (i % 2 || features.c2sc ? shapeReduced(part) : shapeText(part, typefaces, features)));
}
