// https://www.w3.org/TR/CSS22/box.html#collapsing-margins
import type { Exclusion } from './exclusion.js';

/** Adjoining margins: the largest, and the most negative. */
export interface Strut {
  readonly positive: number;
  readonly negative: number;
}

export const NO_STRUT: Strut = { positive: 0, negative: 0 };

export const withMargin = (strut: Strut, margin: number): Strut =>
  margin > strut.positive
    ? { positive: margin, negative: strut.negative }
    : margin < strut.negative
      ? { positive: strut.positive, negative: margin }
      : strut;

export const joined = (a: Strut, b: Strut): Strut => withMargin(withMargin(a, b.positive), b.negative);

export const sizeOf = (strut: Strut): number => strut.positive + strut.negative;

/** What a block hands to the formatting context that it shares with its parent. */
export interface Flow {
  /** The margins of descendants that collapse with its own top margin, and with its bottom one. */
  readonly top: Strut;
  readonly bottom: Strut;
  readonly collapsesThrough: boolean;
  /** The top of its highest descendant, which negative margins may pull up among floats. At most zero. */
  readonly highest: number;
  /** The floats within it, from the corner of its border box. */
  readonly floats: readonly Exclusion[];
  /** Of its own lines, which an ancestor may clamp. */
  readonly lineBottoms: readonly number[];
}
