// Writes lib/typefaces/tables.ts from Arimo, Tinos and Cousine, the metric twins of Arial, Times New Roman and
// Courier New. It reads whole fonts and not web subsets, which lose the kerning between scripts. It takes a minute.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openSync, type Font } from 'fontkit';
import { encode, MISSING, placeOf, RANGES, type MetricTable } from '../lib/typefaces/table-format.js';

const FAMILIES = { sans: 'Arimo', serif: 'Tinos', mono: 'Cousine' };
const STYLES = ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'];

/**
 * The em square's ascent and descent, the average width and the greatest, for each style. These differ among the twins,
 * since they follow from a font's whole repertoire. They are Liberation 1.07's, with which the specs are proved.
 */
// prettier-ignore
const WHOLE_FONT_METRICS: Record<string, number[][]> = {
  Arimo: [[1491, 431, 1208, 2567], [1491, 431, 1255, 2552], [1491, 425, 1210, 2733], [1491, 431, 1258, 2739]],
  Tinos: [[1420, 442, 1163, 2424], [1387, 442, 1217, 2595], [1422, 442, 1145, 2590], [1387, 442, 1185, 2721]],
  Cousine: [[1255, 386, 1229, 1297], [1297, 428, 1229, 1314], [1255, 386, 1229, 1636], [1297, 428, 1229, 1622]],
};

const codePoints = RANGES.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));

function glyphNumbers(font: Font, codePoint: number): number[] {
  if (!font.hasGlyphForCodePoint(codePoint)) return [MISSING, 0, 0, 0, 0];
  const { advanceWidth, bbox } = font.glyphForCodePoint(codePoint);
  if (!Number.isFinite(bbox.minX)) return [advanceWidth, 0, -advanceWidth, 0, 0];
  return [advanceWidth, bbox.minX, bbox.maxX - advanceWidth, bbox.maxY, bbox.minY];
}

/** Lays out the first code point before each of the others, and notes where its advance changes. */
function kerningNumbers(font: Font, first: number, all: number[]): number[] {
  const text = all.map((second) => String.fromCodePoint(first, second)).join('');
  const { positions, direction } = font.layout(text, { ccmp: false, liga: false });
  if (direction === 'rtl') positions.reverse();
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
  const isHebrew = (codePoint: number): boolean => /\p{sc=Hebrew}/u.test(String.fromCodePoint(codePoint));
  const alike = (first: number): number[] => spacing.filter((second) => isHebrew(second) === isHebrew(first));
  const [typoAscent, typoDescent, averageWidth, maxWidth] = WHOLE_FONT_METRICS[family][STYLES.indexOf(style)];
  const kerns = font.availableFeatures.includes('kern');
  return {
    ascent: font.ascent,
    descent: -font.descent,
    lineGap: font.lineGap,
    xHeight: font.xHeight,
    capHeight: font.capHeight,
    typoAscent,
    typoDescent,
    averageWidth,
    maxWidth,
    glyphs: encode(codePoints.flatMap((codePoint) => glyphNumbers(font, codePoint))),
    kerning: kerns ? encode(spacing.flatMap((first) => kerningNumbers(font, first, alike(first)))) : '',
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
