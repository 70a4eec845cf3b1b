// The inherited style that text and lines go by, worked out once. https://drafts.csswg.org/css-text-4/
import { perStyle, type ComputedStyle } from '../../style/computed-style.js';
import { lineHeightOf } from '../../style/font.js';
import type { BreakRules } from '../../text/line-breaking.js';
import { usedFontOf, type UsedFont } from '../../text/used-font.js';
import { snap, snapToNearest } from '../units.js';

/** How far something reaches above its baseline, and below it. */
export interface Reach {
  readonly above: number;
  readonly below: number;
}

/** As a reach, it is the font's with half the leading on each side. https://www.w3.org/TR/CSS22/visudet.html#leading */
export interface TextStyle extends Reach {
  readonly font: UsedFont;
  readonly transform: string;
  readonly collapses: boolean;
  readonly keepsNewlines: boolean;
  readonly wraps: boolean;
  /** Whether spaces at the end of a line may run over its edge. */
  readonly hangs: boolean;
  readonly rules: BreakRules;
  /** The value of `overflow-wrap`, which `word-break: break-word` overrules. */
  readonly overflowWrap: string;
}

/** Chromium rounds a length to the nearest unit, and a factor's product down. */
function usedLineHeightOf(style: ComputedStyle, font: UsedFont): number {
  const height = style.get('line-height');
  return height !== 'normal' && !height.unit
    ? snap(snapToNearest(font.size) * height.value)
    : snapToNearest(lineHeightOf(style));
}

const ofHeritage = perStyle((style): TextStyle => {
  const font = usedFontOf(style);
  const collapse = style.get('white-space-collapse');
  const wraps = style.get('text-wrap-mode') === 'wrap';
  const wordBreak = style.get('word-break');
  const lineHeight = usedLineHeightOf(style, font);
  const above = font.ascent + Math.floor(snap((lineHeight - font.ascent - font.descent) / 2));
  return {
    above,
    below: lineHeight - above,
    font,
    transform: style.get('text-transform'),
    collapses: collapse === 'collapse' || collapse === 'preserve-breaks',
    keepsNewlines: collapse !== 'collapse',
    wraps,
    hangs: wraps && collapse !== 'break-spaces',
    rules: {
      wordBreak,
      strictness: style.get('line-break'),
      breaksSpaces: collapse === 'break-spaces',
      breaksAtSoftHyphens: style.get('hyphens') !== 'none',
    },
    overflowWrap: wordBreak === 'break-word' ? 'anywhere' : style.get('overflow-wrap'),
  };
});

export const textStyleOf = (style: ComputedStyle): TextStyle => ofHeritage(style.heritage);
