// A typeface that fontkit shapes, with its own kerning, ligatures and script rules.
import type { Font as FontkitFont, Glyph as FontkitGlyph } from 'fontkit';
import { blankGlyph, JOINED, type Features, type Glyph, type Typeface } from './typeface.js';

/** A glyph of a bitmap font has no outline, and a damaged one has none that can be read. */
function extentOf(glyph: FontkitGlyph): Record<'minX' | 'maxX' | 'minY' | 'maxY', number> {
  try {
    return glyph.bbox;
  } catch {
    return { minX: 0, maxX: 0, minY: 0, maxY: 0 };
  }
}

function advanceOf(font: FontkitFont, character: string): number {
  try {
    return font.glyphForCodePoint(character.codePointAt(0)!).advanceWidth;
  } catch {
    return 0;
  }
}

function featuresOf(font: FontkitFont): string[] {
  try {
    return font.availableFeatures;
  } catch {
    return [];
  }
}

export function typefaceOf(font: FontkitFont): Typeface {
  const em = (units: number): number => (isFinite(units) ? units / font.unitsPerEm : 0);
  const { typoAscender = font.ascent, typoDescender = font.descent } = font['OS/2'] ?? {};
  const heightOf = (letter: string): number => extentOf(font.glyphForCodePoint(letter.charCodeAt(0))).maxY;

  function shapeRun(text: string, features: Features): Glyph[] {
    // fontkit writes to the features that it is given.
    const run = font.layout(text, { ...features } as Record<string, boolean>);
    const pairs = run.glyphs.map((glyph, i) => ({ glyph, advance: em(run.positions[i].xAdvance) }));
    // The characters of a ligature share its advance, as in browsers.
    const glyphs = (run.direction === 'rtl' ? pairs.reverse() : pairs).flatMap(({ glyph, advance }) => {
      const { minX, maxX, minY, maxY } = extentOf(glyph);
      const count = Math.max(1, glyph.codePoints.length);
      const first = {
        advance: advance / count,
        left: em(minX),
        right: em(maxX),
        top: -em(maxY),
        bottom: -em(minY),
      };
      return [first, ...Array.from({ length: count - 1 }, () => blankGlyph(advance / count))];
    });
    return fitCount(glyphs, [...text].length);
  }

  /** fontkit throws on some rules of sound fonts, and on a damaged glyph. The text is then set with no rules. */
  function shapeOrSet(text: string, features: Features): Glyph[] {
    try {
      return shapeRun(text, features);
    } catch {
      return [...text].map((character) => blankGlyph(em(advanceOf(font, character))));
    }
  }

  return {
    ascent: em(font.ascent),
    descent: em(-font.descent),
    lineGap: em(font.lineGap),
    xHeight: em(font.xHeight || heightOf('x')) || 0.5,
    capHeight: em(font.capHeight || heightOf('H')) || em(font.ascent),
    emAscent: typoAscender / (typoAscender - typoDescender) || 1,
    averageWidth: em(font['OS/2']?.xAvgCharWidth),
    maxWidth: em(font.bbox.maxX - font.bbox.minX),
    has: (codePoint) => font.hasGlyphForCodePoint(codePoint),
    hasFeature: (tag) => featuresOf(font).includes(tag),
    shape(text, features) {
      const glyphs = shapeOrSet(text, features);
      if (glyphs.length === text.length) return glyphs;
      return [...text].flatMap((character, i) => (character.length > 1 ? [glyphs[i], JOINED] : glyphs[i]));
    },
  };
}

/** Shaping can split a character into several glyphs. The total advance is kept, whatever their number. */
function fitCount(glyphs: Glyph[], count: number): Glyph[] {
  const surplus = glyphs.splice(count).reduce((sum, { advance }) => sum + advance, 0);
  while (glyphs.length < count) glyphs.push(blankGlyph(0));
  return glyphs.map((glyph, i) => (i === count - 1 ? { ...glyph, advance: glyph.advance + surplus } : glyph));
}
