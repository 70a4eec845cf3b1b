import { table } from '../syntax/syntax.js';

/** All lengths here are in em. */
export interface Glyph {
  /** With any kerning against the next glyph. */
  readonly advance: number;
  /** How far the ink reaches from the glyph's origin. Left and top are negative. */
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Typeface {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly capHeight: number;
  has(codePoint: number): boolean;
  /** Gives one glyph for each code point. */
  shape(codePoints: readonly number[], features: { kerning: boolean; ligatures: boolean }): Glyph[];
}

/** A font that `loadFont` of `svg-dom-polyfill/fonts` has read. */
export interface Font {
  readonly family: string;
  readonly weight: number;
  readonly style: 'normal' | 'italic';
}

export interface LoadedFont extends Font {
  readonly typeface: Typeface;
}

export const blankGlyph = (advance: number): Glyph => ({ advance, left: 0, right: 0, top: 0, bottom: 0 });

export const NAMED_WEIGHTS = table({ normal: 400, bold: 700 });

const DIGIT_ZERO = 0x30;

export const advanceOf = (typeface: Typeface, codePoint: number): number =>
  typeface.shape([codePoint], { kerning: false, ligatures: false })[0].advance;

/** https://drafts.csswg.org/css-values/#ch */
export const digitAdvanceOf = (typeface: Typeface): number =>
  typeface.has(DIGIT_ZERO) ? advanceOf(typeface, DIGIT_ZERO) : 0.5;
