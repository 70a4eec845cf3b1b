// https://drafts.csswg.org/css-images/#natural-dimensions
import type { Box } from '../box.js';

/** Of the content box. */
export interface NaturalSize {
  readonly width: number | null;
  readonly height: number | null;
  /** The width over the height, or zero. */
  readonly ratio: number;
}

export function naturalSizeOf(_box: Box): NaturalSize {
  return { width: null, height: null, ratio: 0 };
}
