// What SVG text reads of a style, beside its font. https://svgwg.org/svg2-draft/text.html#AlignmentProperties
import { perStyle } from '../style/computed-style.js';
import { usedLength } from '../style/property.js';
import type { Length } from '../syntax/length.js';
import { bidiControls } from './bidi.js';
import { xHeightOf, type UsedFont } from './used-font.js';

export interface SpanStyle {
  readonly collapsesSpaces: boolean;
  readonly textTransform: string;
  readonly direction: 'ltr' | 'rtl';
  readonly unicodeBidi: string;
  readonly bidiControls: readonly [start: string, end: string];
  /** The share of a chunk's length that lies before its position, from the left or the top. */
  readonly anchor: number;
  /** Clockwise from the x axis to the direction in which lines run. */
  readonly lineAngle: 0 | 90 | -90;
  /** Which characters stand upright in a vertical line. Elsewhere none is turned against its line. */
  readonly orientation: 'mixed' | 'upright' | 'sideways';
  /** The baseline on which the positions of characters are reported. */
  readonly dominantBaseline: string;
  /** The baseline that lies on the current text position. */
  readonly alignmentBaseline: string;
  readonly baselineShift: Length | string;
  /** Whether glyphs are measured at their size on the screen. */
  readonly followsScreen: boolean;
}

const ANCHORS = ['start', 'middle', 'end'];

export const spanStyleOf = perStyle((style): SpanStyle => {
  const direction = style.get('direction') as SpanStyle['direction'];
  const unicodeBidi = style.get('unicode-bidi');
  const share = ANCHORS.indexOf(style.get('text-anchor')) / 2;
  const mode = style.get('writing-mode');
  const isVertical = /^(vertical|tb)/.test(mode);
  const turning = isVertical ? style.get('text-orientation') : 'sideways';
  const orientation = turning === 'mixed' || turning === 'upright' ? turning : 'sideways';
  const dominant = style.get('dominant-baseline');
  const isAuto = /^(auto|no-change|reset-size|use-script)$/.test(dominant);
  const dominantBaseline = isAuto ? (orientation === 'sideways' ? 'alphabetic' : 'central') : dominant;
  const alignment = style.get('alignment-baseline');
  const collapse = style.get('white-space-collapse');
  return {
    collapsesSpaces: collapse === 'collapse' || collapse === 'preserve-breaks',
    textTransform: style.get('text-transform'),
    direction,
    unicodeBidi,
    bidiControls: bidiControls(unicodeBidi, direction),
    anchor: direction === 'rtl' ? 1 - share : share,
    lineAngle: isVertical || mode === 'sideways-rl' ? 90 : mode === 'sideways-lr' ? -90 : 0,
    orientation,
    dominantBaseline,
    alignmentBaseline: alignment === 'auto' || alignment === 'baseline' ? dominantBaseline : alignment,
    baselineShift: style.get('baseline-shift'),
    followsScreen: style.get('text-rendering') !== 'geometricprecision',
  };
});

/** How far above the alphabetic baseline another one is. The fonts' own tables of baselines are not read, as in Chromium. */
export function baselineHeight(baseline: string, font: UsedFont): number {
  const { ascent, descent } = font;
  if (baseline === 'alphabetic') return 0;
  if (baseline === 'middle') return xHeightOf(font) / 2;
  if (baseline === 'central') return (ascent - descent) / 2;
  if (baseline === 'hanging') return ascent * 0.8;
  if (baseline === 'mathematical') return ascent / 2;
  return baseline.endsWith('before-edge') ? ascent : -descent;
}

/** Down is positive. */
export function baselineShiftOf({ baselineShift }: SpanStyle, font: UsedFont): number {
  if (typeof baselineShift !== 'string') return 0 - usedLength(baselineShift, Math.round(font.size));
  return baselineShift === 'baseline' ? 0 : ((baselineShift === 'sub' ? 1 : -1) * (font.ascent + font.descent)) / 2;
}
