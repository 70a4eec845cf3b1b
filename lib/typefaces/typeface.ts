import { table } from '../syntax/syntax.js';

/** All lengths here are in em. */
export interface Glyph {
  /** With any kerning against the next glyph. */
  readonly advance: number;
  /** The box of the ink, from the glyph's origin, with down as positive. Without ink, all four are 0. */
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The OpenType features that are switched on or off, by tag. The others are as the font has them. */
export type Features = Readonly<Partial<Record<string, boolean>>>;

/** What is needed of a typeface that only stands in for another. */
export interface Shaper {
  has(codePoint: number): boolean;
  hasFeature(tag: string): boolean;
  /** Gives one glyph for each UTF-16 code unit. It must have all of the characters, and they are of one script. */
  shape(text: string, features: Features): Glyph[];
}

export interface Typeface extends Shaper {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly capHeight: number;
  /** How much of the em square is above the baseline. */
  readonly emAscent: number;
  /** As the font states it, or 0. */
  readonly averageWidth: number;
  /** Of the box that holds all of its glyphs. */
  readonly maxWidth: number;
}

/** To be tried for each character, in order. The first gives the line its metrics. */
export type Typefaces = readonly [Typeface, ...Shaper[]];

/** A font that `loadFont` of `svg-dom-polyfill/fonts` has read. */
export interface Font {
  readonly family: string;
  readonly weight: number;
  readonly style: 'normal' | 'italic';
}

/** The least and the greatest value, both included. */
export type Range = readonly [number, number];

/** What text asks of a face. A variable font takes the numbers for its axes. */
export interface FontRequest {
  readonly weight: number;
  /** In percent. */
  readonly stretch: number;
  readonly italic: boolean;
  /** In px. */
  readonly size: number;
  /** By the tag of their axis. They prevail over the others. */
  readonly variations: Readonly<Record<string, number>>;
}

/** A font that text can choose: one given to `install`, an `@font-face` rule or a FontFace. */
export interface Face extends Omit<Font, 'weight'> {
  readonly weights: Range;
  readonly stretches: Range;
  /** The code points that it is for, in order and with no overlap, or null for all. */
  readonly unicodeRange: readonly Range[] | null;
  /** Reads the font, if that has not been done. Gives null where it cannot be read. */
  typefaceFor(request: FontRequest): Typeface | null;
}

export interface LoadedFont extends Font, Face {}

export const blankGlyph = (advance: number): Glyph => ({ advance, left: 0, right: 0, top: 0, bottom: 0 });

/** For a code unit that is a further part of the character before it. */
export const JOINED = blankGlyph(0);

export const NAMED_WEIGHTS = table({ normal: 400, bold: 700 });

/** Gives `otherwise` where the typeface lacks the character. */
export const advanceOf = (typeface: Shaper, character: string, otherwise: number): number =>
  typeface.has(character.codePointAt(0)!) ? typeface.shape(character, {})[0].advance : otherwise;

/** https://drafts.csswg.org/css-values/#ch */
export const digitAdvanceOf = (typeface: Shaper): number => advanceOf(typeface, '0', 0.5);
