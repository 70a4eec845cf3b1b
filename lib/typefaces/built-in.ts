// The typefaces that the package carries as tables of metrics. Each glyph is decoded when it is first used.
import { memoize } from '../dom/optional-builtins.js';
import { MISSING, numberAt, NUMBERS_PER_GLYPH, placeOf, UNITS_PER_EM, type MetricTable } from './table-format.js';
import { TABLES } from './tables.js';
import type { Glyph, Typeface } from './typeface.js';

export type Generic = keyof typeof TABLES;

interface Entry {
  readonly place: number;
  readonly glyph: Glyph;
  /** The glyph as it is before others, by their place. */
  readonly kerned: ReadonlyMap<number, Glyph> | null;
}

function kernedForms({ kerning }: MetricTable, place: number, glyph: Glyph): Entry['kerned'] {
  const count = kerning.length / 6;
  let pair = 0;
  for (let end = count; pair < end;) {
    const middle = (pair + end) >> 1;
    if (numberAt(kerning, 3 * middle) < place) pair = middle + 1;
    else end = middle;
  }
  const forms = new Map<number, Glyph>();
  for (const { left, right, top, bottom } = glyph; pair < count && numberAt(kerning, 3 * pair) === place; pair++) {
    const advance = glyph.advance + numberAt(kerning, 3 * pair + 2) / UNITS_PER_EM;
    forms.set(numberAt(kerning, 3 * pair + 1), { advance, left, right, top, bottom });
  }
  return forms.size ? forms : null;
}

function decodeEntry(table: MetricTable, place: number): Entry | null {
  const read = (k: number): number => numberAt(table.glyphs, place * NUMBERS_PER_GLYPH + k) / UNITS_PER_EM;
  const advance = read(0);
  if (advance === MISSING / UNITS_PER_EM) return null;
  const glyph = { advance, left: read(1), right: advance + read(2), top: 0 - read(3), bottom: 0 - read(4) };
  return { place, glyph, kerned: kernedForms(table, place, glyph) };
}

const typefaceOf = memoize((table: MetricTable): Typeface => {
  const entries = new Map<number, Entry | null>();

  function entryOf(codePoint: number): Entry | null {
    let entry = entries.get(codePoint);
    if (entry !== undefined) return entry;
    // In the fonts that these stand for, the two spaces are one glyph, and so are kerned alike.
    const place = placeOf(codePoint === 0xa0 ? 0x20 : codePoint);
    if (place < 0) return null;
    entries.set(codePoint, (entry = decodeEntry(table, place)));
    return entry;
  }

  return {
    ascent: table.ascent / UNITS_PER_EM,
    descent: table.descent / UNITS_PER_EM,
    lineGap: table.lineGap / UNITS_PER_EM,
    xHeight: table.xHeight / UNITS_PER_EM,
    capHeight: table.capHeight / UNITS_PER_EM,
    emAscent: table.typoAscent / (table.typoAscent + table.typoDescent),
    averageWidth: table.averageWidth / UNITS_PER_EM,
    maxWidth: table.maxWidth / UNITS_PER_EM,
    has: (codePoint) => entryOf(codePoint) !== null,
    hasFeature: () => false,
    shape(text, features) {
      const glyphs: Glyph[] = [];
      const kerns = features.kern !== false;
      let previous: Entry | undefined;
      for (let i = 0; i < text.length; i++) {
        const code = text.charCodeAt(i);
        const entry = entries.get(code) ?? entryOf(code)!;
        const kerned = kerns && previous?.kerned?.get(entry.place);
        if (kerned) glyphs[i - 1] = kerned;
        glyphs.push(entry.glyph);
        previous = entry;
      }
      return glyphs;
    },
  };
});

export function builtInTypeface(generic: Generic, weight: number, italic: boolean): Typeface {
  return typefaceOf(TABLES[generic][(weight >= 550 ? 1 : 0) + (italic ? 2 : 0)]);
}
