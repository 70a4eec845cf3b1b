import { NAMED_WEIGHTS, type Font } from './typeface.js';

/** These replace what a font says of itself, as those of `@font-face` do. */
export interface FontDescriptors {
  family?: string;
  /** From 1 to 1000. */
  weight?: number | 'normal' | 'bold';
  style?: 'normal' | 'italic';
}

const refuse = (cause: string): TypeError => new TypeError(`svg-dom-polyfill: loadFont() ${cause}.`);

export function checkDescriptors({ family, weight, style, ...rest }: FontDescriptors): Partial<Font> {
  const [unknown] = Object.keys(rest);
  const number = weight === undefined ? undefined : (NAMED_WEIGHTS[weight] ?? Number(weight));
  if (unknown) throw refuse(`has no descriptor '${unknown}'`);
  if (family !== undefined && typeof family !== 'string') throw refuse('needs a string as the family');
  if (number !== undefined && !(number >= 1 && number <= 1000)) throw refuse('needs a weight from 1 to 1000');
  if (![undefined, 'normal', 'italic'].includes(style)) throw refuse("needs a style of 'normal' or 'italic'");
  return { family, weight: number, style };
}
