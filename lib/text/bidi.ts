// The Unicode bidirectional algorithm, as CSS drives it. https://drafts.csswg.org/css-writing-modes/#text-direction
import bidiFactory, { type Bidi } from 'bidi-js';

let library: Bidi | undefined;

/** Its types describe the CommonJS build, and the bundle takes the module. */
const bidi = (): Bidi => (library ??= (bidiFactory as unknown as () => Bidi)());

/** The right-to-left blocks, with those of the supplementary planes by their high surrogates, and the controls. */
const MAY_REORDER = /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2068\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;

/** A character of the basic plane for each class that the other planes have, other than that of marks. */
const STAND_INS: Partial<Record<string, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  AN: '\u0660',
  EN: '0',
  ET: '$',
  ON: '!',
  BN: '\u200b',
};

/** bidi-js reads code units, so it would take an emoji for two letters. */
const withoutSurrogates = (text: string): string =>
  text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, (pair) =>
    (STAND_INS[bidi().getBidiCharTypeName(pair)] ?? '\u0300').repeat(2),
  );

const NO_CONTROLS = ['', ''] as const;

/** What stands for the start and the end of an inline box. https://drafts.csswg.org/css-writing-modes/#bidi-control */
export function bidiControls(unicodeBidi: string, direction: string): readonly [start: string, end: string] {
  if (unicodeBidi === 'normal') return NO_CONTROLS;
  const [embed, override, isolate] = direction === 'rtl' ? '\u202b\u202e\u2067' : '\u202a\u202d\u2066';
  if (unicodeBidi === 'embed') return [embed, '\u202c'];
  if (unicodeBidi === 'bidi-override') return [override, '\u202c'];
  if (unicodeBidi === 'isolate-override') return [`\u2068${override}`, '\u202c\u2069'];
  return [unicodeBidi === 'isolate' ? isolate : '\u2068', '\u2069'];
}

export interface BidiLevels {
  /** The embedding level of each code unit. An odd one runs from right to left. */
  readonly levels: Uint8Array;
  /** `end` is the index of a paragraph's last code unit. */
  readonly paragraphs: readonly { readonly start: number; readonly end: number; readonly level: number }[];
}

/** False where all of the text plainly runs from left to right. */
export const mayReorder = (text: string, direction: string): boolean => direction === 'rtl' || MAY_REORDER.test(text);

/** Whether the character has a direction of its own. */
export const isStrong = (character: string): boolean =>
  /^(L|R|AL)$/.test(bidi().getBidiCharTypeName(character)) && /\p{L}/u.test(character);

const SIMPLE_BRACKETS = /\([^\p{Ps}\p{Pe}]*\)|\[[^\p{Ps}\p{Pe}]*\]/gu;

export const hasControls = (text: string): boolean => /[\u202a-\u202e\u2066-\u2068]/.test(text);

export const hasBrackets = (text: string): boolean => /\p{Ps}/u.test(text);

/** In a text with no controls, which would part a pair. */
export const mayLeaveBracketOpen = (text: string): boolean => hasBrackets(text.replace(SIMPLE_BRACKETS, ''));

/** Gives null where all of the text plainly runs from left to right. With `auto`, each paragraph's letters decide. */
export function embeddingLevels(text: string, direction: 'ltr' | 'rtl' | 'auto'): BidiLevels | null {
  if (!mayReorder(text, direction)) return null;
  return bidi().getEmbeddingLevels(withoutSurrogates(text), direction);
}

/** The indices of a line's runs from left to right, given their levels. https://www.unicode.org/reports/tr9/#L2 */
export function visualOrder(levels: ArrayLike<number>): number[] {
  const order = Array.from(levels, (_, i) => i);
  const highest = order.reduce((most, i) => Math.max(most, levels[i]), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < order.length; start = ++end) {
      while (end < order.length && levels[order[end]] >= level) end++;
      for (let i = start, k = end - 1; i < k; i++, k--) [order[i], order[k]] = [order[k], order[i]];
    }
  }
  return order;
}
