// All of an element's style that bears on the width and height of its text.
import type { ComputedStyle } from '../style/computed-style.js';
import { fontSizeOf, typefacesOf, verticalMetrics } from '../style/font.js';
import { usedLength } from '../style/property.js';
import type { StyledNode } from '../scene/styled-node.js';
import { shapeText } from '../typefaces/shaping.js';
import type { Glyph, Typeface } from '../typefaces/typeface.js';

/** Lengths are in px. */
export interface UsedFont {
  readonly typefaces: readonly Typeface[];
  readonly size: number;
  /** How many pixels of the screen make one px. */
  readonly scale: number;
  readonly ascent: number;
  readonly descent: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly kerning: boolean;
}

export function usedFontOf(node: StyledNode | ComputedStyle, scale = 1): UsedFont {
  const typefaces = typefacesOf(node);
  const size = fontSizeOf(node);
  const { ascent, descent } = verticalMetrics(typefaces[0], size, scale);
  const spacing = (name: 'letter-spacing' | 'word-spacing'): number => {
    const length = node.get(name);
    return typeof length === 'string' ? 0 : usedLength(length, size);
  };
  const kerning = node.get('font-kerning') !== 'none';
  return {
    typefaces,
    size,
    scale,
    ascent,
    descent,
    kerning,
    letterSpacing: spacing('letter-spacing'),
    wordSpacing: spacing('word-spacing'),
  };
}

/** Text in equal fonts is shaped as one, and so kerned across the elements that hold it. */
export const isSameFont = (a: UsedFont, b: UsedFont): boolean =>
  a === b || (Object.keys(a) as (keyof UsedFont)[]).every((key) => a[key] === b[key]);

export const xHeightOf = (font: UsedFont): number => font.typefaces[0].xHeight * font.size;

export interface Shaped {
  readonly glyph: Glyph;
  /** In px, with letter and word spacing. */
  readonly advance: number;
}

const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;

export function shapeRun(codePoints: readonly number[], font: UsedFont): Shaped[] {
  const features = { kerning: font.kerning, ligatures: font.letterSpacing === 0 };
  return shapeText(codePoints, font.typefaces, features).map((glyph, i) => {
    const betweenWords = codePoints[i] === SPACE || codePoints[i] === NO_BREAK_SPACE;
    const spacing = (glyph.advance ? font.letterSpacing : 0) + (betweenWords ? font.wordSpacing : 0);
    return { glyph, advance: glyph.advance * font.size + spacing };
  });
}

export function transformCase(text: string, mode: string): string {
  if (mode === 'uppercase') return text.toUpperCase();
  if (mode === 'lowercase') return text.toLowerCase();
  return mode === 'capitalize'
    ? text.replace(/(?<![\p{L}\p{N}'\u2019])\p{L}/gu, (letter) => letter.toUpperCase())
    : text;
}

export const isText = (child: object): child is Text => 'nodeType' in child;
