// Glyphs for the characters that no typeface has, where a browser would take one of the machine's fonts.
import { table } from '../syntax/syntax.js';
import { ARABIC, arabicWidthAt } from './arabic-widths.js';
import { advanceOf, blankGlyph, digitAdvanceOf, JOINED, type Glyph, type Shaper } from './typeface.js';

/** East Asian Wide and Fullwidth, by block. https://www.unicode.org/reports/tr11/ */
export const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;

/** The first that matches holds. Widths are in em. */
const KINDS: readonly [RegExp, Glyph][] = [
  // With the vowels and the final consonants of Hangul, which join the syllable's first letter.
  [/[\p{Mn}\p{Me}\p{Join_Control}\u1160-\u11ff]/u, JOINED],
  [/[\p{Cf}\p{Cc}\ufffc]/u, blankGlyph(0)],
  [WIDE, { advance: 1, left: 0.05, right: 0.95, top: -0.83, bottom: 0.08 }],
  [/[\uff61-\uffdc]/, blankGlyph(0.5)],
  [/\p{Mc}/u, blankGlyph(0.27)],
];

const SYMBOL = /[\u2190-\u2bff]/;
const BOX_DRAWING = /[\u2500-\u259f]/;

const PRIVATE_USE = /\p{Co}/u;

/** What Liberation, like Arial and Times, keeps at two private code points. */
const PRIVATE_LIGATURES = table({ '\uf001': 'fi', '\uf002': 'fl' });

/** Of Liberation 1.07's box for a missing glyph. */
const MISSING_GLYPH_ADVANCE = 0.365;

const isMonospace = (typeface: Shaper): boolean => advanceOf(typeface, 'i', 0) === advanceOf(typeface, 'M', 1);

/** Browsers look in no other font for a private character, such as an icon whose font has not loaded. */
function privateAdvanceOf(character: string, primary: Shaper): number {
  if (isMonospace(primary)) return digitAdvanceOf(primary);
  const letters = [...(PRIVATE_LIGATURES[character] ?? '')];
  return letters.reduce((sum, letter) => sum + advanceOf(primary, letter, 0), 0) || MISSING_GLYPH_ADVANCE;
}

/** As wide as in Noto Color Emoji. */
export const EMOJI_GLYPH: Glyph = { advance: 1.245, left: 0.05, right: 1.2, top: -0.83, bottom: 0.2 };

const ELEMENT = '\\p{Emoji}[\\ufe0f\\p{Emoji_Modifier}]?';

/** What is drawn as one coloured picture. https://www.unicode.org/reports/tr51/#EBNF_and_Regex */
const EMOJI_SEQUENCE = new RegExp(
  '\\p{RI}{2}|[#*\\d]\\ufe0f?\\u20e3|' +
    `(?=\\p{Emoji_Presentation}(?!\\ufe0e)|.[\\ufe0f\\p{Emoji_Modifier}])${ELEMENT}(?:\\u200d${ELEMENT}|[\\u{e0020}-\\u{e007f}]){0,16}`,
  'uy',
);

/** In code units. Gives 0 where none starts at the index. */
export function emojiLengthAt(text: string, index: number): number {
  EMOJI_SEQUENCE.lastIndex = index;
  return EMOJI_SEQUENCE.test(text) ? EMOJI_SEQUENCE.lastIndex - index : 0;
}

export function guessGlyph(text: string, index: number, primary: Shaper): Glyph {
  const character = String.fromCodePoint(text.codePointAt(index)!);
  for (const [pattern, glyph] of KINDS) if (pattern.test(character)) return glyph;
  if (PRIVATE_USE.test(character)) return blankGlyph(privateAdvanceOf(character, primary));
  if (ARABIC.test(character)) return blankGlyph(arabicWidthAt(text, index));
  if (SYMBOL.test(character) && !isMonospace(primary)) return blankGlyph(BOX_DRAWING.test(character) ? 0.71 : 0.85);
  const [nearest] = /\s/.test(character) ? ' ' : character.normalize('NFKD');
  const like = advanceOf(primary, nearest, 0);
  return blankGlyph(like || Math.max(0.55, digitAdvanceOf(primary)));
}
