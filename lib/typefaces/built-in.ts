// The typefaces that the package carries as tables of metrics. Each is decoded when it is first used.
import { memoize } from '../dom/optional-builtins.js';
import { MISSING, numberAt, NUMBERS_PER_GLYPH, placeOf, UNITS_PER_EM, type MetricTable } from './table-format.js';
import { TABLES } from './tables.js';
import type { Glyph, Typeface } from './typeface.js';

export type Generic = keyof typeof TABLES;

const pairKey = (first: number, second: number): number => first * 4096 + second;

const typefaceOf = memoize((table: MetricTable): Typeface => {
  const ascent = table.ascent / UNITS_PER_EM;
  const descent = table.descent / UNITS_PER_EM;
  const kerning = new Map<number, number>();
  for (let i = 0; i < table.kerning.length / 2; i += 3) {
    const [first, second, adjustment] = [0, 1, 2].map((k) => numberAt(table.kerning, i + k));
    kerning.set(pairKey(first, second), adjustment / UNITS_PER_EM);
  }
  const glyphs = new Array<Glyph | null | undefined>(table.glyphs.length / 2 / NUMBERS_PER_GLYPH);

  function glyphAt(place: number): Glyph | null {
    let glyph = place < 0 ? null : glyphs[place];
    if (glyph !== undefined) return glyph;
    const read = (k: number): number => numberAt(table.glyphs, place * NUMBERS_PER_GLYPH + k) / UNITS_PER_EM;
    const advance = read(0);
    const top = read(3) && -ascent - read(3);
    const bottom = read(4) && descent + read(4);
    glyph =
      advance === MISSING / UNITS_PER_EM ? null : { advance, left: read(1), right: advance + read(2), top, bottom };
    return (glyphs[place] = glyph);
  }

  return {
    ascent,
    descent,
    lineGap: table.lineGap / UNITS_PER_EM,
    xHeight: table.xHeight / UNITS_PER_EM,
    capHeight: table.capHeight / UNITS_PER_EM,
    has: (codePoint) => !!glyphAt(placeOf(codePoint)),
    shape: (codePoints, features) =>
      codePoints.map(placeOf).map((place, i, places) => {
        const glyph = glyphAt(place)!;
        const adjustment = features.kerning && i + 1 < places.length && kerning.get(pairKey(place, places[i + 1]));
        const { advance, left, right, top, bottom } = glyph;
        return adjustment ? { advance: advance + adjustment, left, right, top, bottom } : glyph;
      }),
  };
});

export function builtInTypeface(generic: Generic, weight: number, italic: boolean): Typeface {
  return typefaceOf(TABLES[generic][(weight > 500 ? 1 : 0) + (italic ? 2 : 0)]);
}
