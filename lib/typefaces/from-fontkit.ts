// A typeface that fontkit shapes, with its own kerning, ligatures and script rules.
import type { Font as FontkitFont } from 'fontkit';
import { blankGlyph, type Glyph, type Typeface } from './typeface.js';

const NO_LIGATURES = { liga: false, clig: false };

const SCRIPTS = 'Latin Greek Cyrillic Arabic Hebrew Devanagari Bengali Tamil Thai Hangul'
  .split(' ')
  .map((name) => `\\p{sc=${name}}`);
const NEUTRAL = '\\p{sc=Common}\\p{sc=Inherited}';

/** fontkit shapes a whole text by the rules of its first script, so it is given one script at a time. */
const SCRIPT_RUN = new RegExp(
  [...SCRIPTS.map((script) => `[${NEUTRAL}]*${script}[${NEUTRAL}${script}]*`), `[^${SCRIPTS.join('')}]+`].join('|'),
  'gu',
);

export function typefaceOf(font: FontkitFont): Typeface {
  const em = (units: number): number => (isFinite(units) ? units / font.unitsPerEm : 0);
  const heightOf = (letter: string): number => font.glyphForCodePoint(letter.charCodeAt(0)).bbox.maxY;

  function shapeRun(text: string, features: Record<string, boolean>): Glyph[] {
    const run = font.layout(text, features);
    const pairs = run.glyphs.map((glyph, i) => ({ glyph, advance: em(run.positions[i].xAdvance) }));
    // The characters of a ligature share its advance, as in browsers.
    const glyphs = (run.direction === 'rtl' ? pairs.reverse() : pairs).flatMap(({ glyph, advance }) => {
      const { minX, maxX, minY, maxY } = glyph.bbox;
      const count = Math.max(1, glyph.codePoints.length);
      const first = {
        advance: advance / count,
        left: Math.min(0, em(minX)),
        right: em(maxX),
        top: -em(maxY),
        bottom: -em(minY),
      };
      return [first, ...Array.from({ length: count - 1 }, () => blankGlyph(advance / count))];
    });
    return fitCount(glyphs, [...text].length);
  }

  return {
    ascent: em(font.ascent),
    descent: em(-font.descent),
    lineGap: em(font.lineGap),
    xHeight: em(font.xHeight || heightOf('x')) || 0.5,
    capHeight: em(font.capHeight || heightOf('H')) || em(font.ascent),
    has: (codePoint) => font.hasGlyphForCodePoint(codePoint),
    shape(codePoints, { kerning, ligatures }) {
      const text = codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('');
      return (text.match(SCRIPT_RUN) ?? []).flatMap((run) =>
        shapeRun(run, { kern: kerning, ...(ligatures ? {} : NO_LIGATURES) }),
      );
    },
  };
}

/** Shaping can split a character into several glyphs. The total advance is kept, whatever their number. */
function fitCount(glyphs: Glyph[], count: number): Glyph[] {
  const surplus = glyphs.splice(count).reduce((sum, { advance }) => sum + advance, 0);
  while (glyphs.length < count) glyphs.push(blankGlyph(0));
  return glyphs.map((glyph, i) => (i === count - 1 ? { ...glyph, advance: glyph.advance + surplus } : glyph));
}
