// Writes lib/typefaces/tables.ts from Arimo, Tinos and Cousine, the metric twins of Arial, Times New Roman and
// Courier New. It reads whole fonts and not web subsets, which lose the kerning between scripts. It takes a minute.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openSync, type Font } from 'fontkit';
import { encode, MISSING, placeOf, RANGES, type MetricTable } from '../lib/typefaces/table-format.js';

const FAMILIES = { sans: 'Arimo', serif: 'Tinos', mono: 'Cousine' };
const STYLES = ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'];

const codePoints = RANGES.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));

function glyphNumbers(font: Font, codePoint: number): number[] {
  if (!font.hasGlyphForCodePoint(codePoint)) return [MISSING, 0, 0, 0, 0];
  const { advanceWidth, bbox } = font.glyphForCodePoint(codePoint);
  if (!Number.isFinite(bbox.minX)) return [advanceWidth, 0, -advanceWidth, 0, 0];
  const above = Math.max(0, bbox.maxY - font.ascent);
  const below = Math.max(0, font.descent - bbox.minY);
  return [advanceWidth, Math.min(0, bbox.minX), bbox.maxX - advanceWidth, above, below];
}

/** Lays out the first code point before each of the others, and notes where its advance changes. */
function kerningNumbers(font: Font, first: number, all: number[]): number[] {
  const text = all.map((second) => String.fromCodePoint(first, second)).join('');
  const { positions } = font.layout(text, { ccmp: false, liga: false });
  if (positions.length !== text.length) throw new Error(`Shaping U+${first.toString(16)} changed the number of glyphs`);
  const { advanceWidth } = font.glyphForCodePoint(first);
  return all.flatMap((second, i) => {
    const adjustment = positions[2 * i].xAdvance - advanceWidth;
    return adjustment ? [placeOf(first), placeOf(second), adjustment] : [];
  });
}

function tableOf(family: string, style: string): MetricTable {
  const file = import.meta.resolve(`@expo-google-fonts/${family.toLowerCase()}/${style}/${family}_${style}.ttf`);
  const font = openSync(fileURLToPath(file)) as Font;
  const SOFT_HYPHEN = 0xad;
  const spacing = codePoints.filter((codePoint) => {
    return (
      font.hasGlyphForCodePoint(codePoint) &&
      codePoint !== SOFT_HYPHEN &&
      !/\p{M}/u.test(String.fromCodePoint(codePoint))
    );
  });
  const kerns = font.availableFeatures.includes('kern');
  return {
    ascent: font.ascent,
    descent: -font.descent,
    lineGap: font.lineGap,
    xHeight: font.xHeight,
    capHeight: font.capHeight,
    glyphs: encode(codePoints.flatMap((codePoint) => glyphNumbers(font, codePoint))),
    kerning: kerns ? encode(spacing.flatMap((first) => kerningNumbers(font, first, spacing))) : '',
  };
}

const tables = Object.entries(FAMILIES).map(([key, family]) => [key, STYLES.map((style) => tableOf(family, style))]);

writeFileSync(
  new URL('../lib/typefaces/tables.ts', import.meta.url),
  `// Written by \`npm run font-tables\`. Do not edit. The fonts' notice is in THIRD-PARTY-NOTICES.md.
import type { MetricTable } from './table-format.js';

/** Regular, bold, italic and bold italic. */
export const TABLES: Record<'sans' | 'serif' | 'mono', MetricTable[]> = ${JSON.stringify(Object.fromEntries(tables), null, 2)};
`,
);
