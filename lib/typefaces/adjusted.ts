// A typeface as the descriptors of a face change it. https://drafts.csswg.org/css-fonts-5/#font-metrics-override-desc
import { JOINED, type Features, type Glyph, type Typeface } from './typeface.js';

export interface Adjustments {
  /** A factor for all of its lengths. */
  readonly size?: number;
  readonly ascent?: number;
  readonly descent?: number;
  readonly lineGap?: number;
  readonly features?: Features;
}

export function scaledGlyph(glyph: Glyph, factor: number): Glyph {
  if (factor === 1 || glyph === JOINED) return glyph;
  const { advance, left, right, top, bottom } = glyph;
  return {
    advance: advance * factor,
    left: left * factor,
    right: right * factor,
    top: top * factor,
    bottom: bottom * factor,
  };
}

export function adjustedTypeface(typeface: Typeface, adjustments: Adjustments): Typeface {
  if (Object.values(adjustments).every((value) => value === undefined)) return typeface;
  const { size = 1, ascent = typeface.ascent, descent = typeface.descent, lineGap = typeface.lineGap } = adjustments;
  return {
    ...typeface,
    ascent: ascent * size,
    descent: descent * size,
    lineGap: lineGap * size,
    xHeight: typeface.xHeight * size,
    capHeight: typeface.capHeight * size,
    averageWidth: typeface.averageWidth * size,
    maxWidth: typeface.maxWidth * size,
    shape: (text, features) =>
      typeface.shape(text, { ...adjustments.features, ...features }).map((glyph) => scaledGlyph(glyph, size)),
  };
}
