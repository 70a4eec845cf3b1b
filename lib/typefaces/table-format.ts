// How the built-in metric tables are spelled. scripts/font-tables.ts writes them, and built-in.ts reads them.

/** Every length is in font units, of which these fonts have 2048 to the em. */
export interface MetricTable {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly capHeight: number;
  readonly typoAscent: number;
  readonly typoDescent: number;
  readonly averageWidth: number;
  readonly maxWidth: number;
  /**
   * For each code point of RANGES: the advance, then the ink's left edge, its right edge less the advance, and the
   * heights of its top and its bottom. A code point that the font lacks has the advance MISSING.
   */
  readonly glyphs: string;
  /** For each pair, in order: the places of the two code points in RANGES, and the adjustment. */
  readonly kerning: string;
}

export const UNITS_PER_EM = 2048;
export const NUMBERS_PER_GLYPH = 5;
export const MISSING = -1;

/** Latin, Greek, Cyrillic, Hebrew, and the punctuation and symbols that labels use. The ends are inclusive. */
export const RANGES = [
  [0x20, 0x7e],
  [0xa0, 0x2dd],
  [0x384, 0x3ce],
  [0x400, 0x4ff],
  [0x5be, 0x5be],
  [0x5d0, 0x5f4],
  [0x1e00, 0x1ef9],
  [0x2000, 0x200a],
  [0x2010, 0x2027],
  [0x202f, 0x2044],
  [0x2070, 0x208e],
  [0x20a0, 0x20bf],
  [0x2103, 0x2126],
  [0x2153, 0x215e],
  [0x2190, 0x2195],
  [0x2202, 0x222b],
  [0x2248, 0x2248],
  [0x2260, 0x2265],
  [0x25a0, 0x25cf],
  [0x2660, 0x266b],
  [0xfb01, 0xfb04],
];

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const LOWEST = -1024;

/** Two base-64 digits a number. The few numbers that do not fit are clamped. */
export function encode(numbers: number[]): string {
  const shifted = numbers.map((number) => Math.max(0, Math.min(4095, Math.round(number) - LOWEST)));
  return shifted.map((number) => DIGITS[number >> 6] + DIGITS[number & 63]).join('');
}

export const numberAt = (text: string, index: number): number =>
  DIGITS.indexOf(text[2 * index]) * 64 + DIGITS.indexOf(text[2 * index + 1]) + LOWEST;

/** Gives -1 for a code point outside the ranges. */
export function placeOf(codePoint: number): number {
  let place = 0;
  for (const range of RANGES) {
    if (codePoint <= range[1]) return codePoint < range[0] ? -1 : place + codePoint - range[0];
    place += range[1] - range[0] + 1;
  }
  return -1;
}
