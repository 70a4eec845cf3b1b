// All of a style that bears on the width and height of its text.
import { perStyle, type ComputedStyle } from '../style/computed-style.js';
import { featuresOf, glyphSizeOf, typefacesOf, usedFontSizeOf, verticalMetrics } from '../style/font.js';
import { usedLength } from '../style/property.js';
import { ARABIC } from '../typefaces/arabic-widths.js';
import { shapeText } from '../typefaces/shaping.js';
import { shapeSmallCaps } from '../typefaces/small-caps.js';
import type { Features, Glyph, Typefaces } from '../typefaces/typeface.js';

/** Lengths are in px. */
export interface UsedFont {
  readonly typefaces: Typefaces;
  readonly size: number;
  /** How many pixels of the screen make one px. */
  readonly scale: number;
  /** What an em of its glyphs comes to: the size, in the steps that Chromium scales glyphs by. */
  readonly glyphSize: number;
  readonly ascent: number;
  readonly descent: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly features: Features;
}

function resolveFont(style: ComputedStyle, scale: number): UsedFont {
  const typefaces = typefacesOf(style);
  const size = usedFontSizeOf(style);
  let { ascent, descent } = verticalMetrics(typefaces[0], size, scale);
  // For glyphs that it does not hint, Chromium makes sure of room below.
  if (style.get('text-rendering') === 'geometricprecision' && descent < typefaces[0].descent * size && ascent >= 1) {
    [ascent, descent] = [ascent - 1, descent + 1];
  }
  const spacing = (name: 'letter-spacing' | 'word-spacing'): number => {
    const length = style.get(name);
    return typeof length === 'string' ? 0 : usedLength(length, size);
  };
  const letterSpacing = spacing('letter-spacing');
  return {
    typefaces,
    size,
    scale,
    glyphSize: glyphSizeOf(size * scale) / scale,
    ascent,
    descent,
    letterSpacing,
    wordSpacing: spacing('word-spacing'),
    features: featuresOf(style, letterSpacing !== 0),
  };
}

/** At the page's own scale, and at the last other one. */
const fontsOf = perStyle((): { unscaled?: UsedFont; scaled?: UsedFont } => ({}));

export function usedFontOf(style: ComputedStyle, scale = 1): UsedFont {
  // A font is inherited whole, so styles that differ only in other ways share one.
  const fonts = fontsOf(style.heritage);
  if (scale === 1) return (fonts.unscaled ??= resolveFont(style, 1));
  return fonts.scaled?.scale === scale ? fonts.scaled : (fonts.scaled = resolveFont(style, scale));
}

/** Text in equal fonts is shaped as one, and so kerned across the elements that hold it. */
export const isSameFont = (a: UsedFont, b: UsedFont): boolean =>
  a === b || (Object.keys(a) as (keyof UsedFont)[]).every((key) => a[key] === b[key]);

export const xHeightOf = (font: UsedFont): number => font.typefaces[0].xHeight * font.size;

const SMALL_CAPS_SIZE = 0.7;

/** Gives one glyph for each UTF-16 code unit. */
export function glyphsOf(text: string, { typefaces, features, size, scale }: UsedFont): Glyph[] {
  if (!features.smcp || typefaces[0].hasFeature('smcp')) return shapeText(text, typefaces, features);
  const pixels = size * scale;
  return shapeSmallCaps(text, typefaces, features, pixels && Math.round(pixels * SMALL_CAPS_SIZE) / pixels);
}

const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;

/** What follows the code unit at the index. Letters that join are not spaced. https://drafts.csswg.org/css-text/#spacing */
function spacingAt(text: string, index: number, glyph: Glyph, font: UsedFont): number {
  const code = text.charCodeAt(index);
  if (code === SPACE || code === NO_BREAK_SPACE) return font.letterSpacing + font.wordSpacing;
  return glyph.advance && !ARABIC.test(text[index]) ? font.letterSpacing : 0;
}

/** In px for each UTF-16 code unit, with kerning against the next, and with letter and word spacing. */
export function advancesOf(text: string, font: UsedFont, glyphs = glyphsOf(text, font)): number[] {
  const { glyphSize } = font;
  const isSpaced = font.letterSpacing !== 0 || font.wordSpacing !== 0;
  const advances: number[] = [];
  for (let i = 0; i < glyphs.length; i++) {
    advances.push(glyphs[i].advance * glyphSize + (isSpaced ? spacingAt(text, i, glyphs[i], font) : 0));
  }
  return advances;
}

/** A word that is capitalized may have begun in the text `before`. */
export function transformCase(text: string, mode: string, before = ''): string {
  if (mode === 'uppercase') return text.toUpperCase();
  if (mode === 'lowercase') return text.toLowerCase();
  if (mode !== 'capitalize') return text;
  const continuesWord = /\p{L}$/u.test(before.slice(-2));
  return text.replace(/(?<![\p{L}\p{N}'\u2019])\p{L}/gu, (letter, index: number) =>
    continuesWord && index === 0 ? letter : letter.toUpperCase(),
  );
}
