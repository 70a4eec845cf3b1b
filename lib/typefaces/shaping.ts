// Characters to glyphs, through a list of typefaces. https://drafts.csswg.org/css-fonts/#cluster-matching
import { EMOJI_GLYPH, emojiLengthAt, guessGlyph } from './guessed-glyphs.js';
import { scriptChangesIn } from './scripts.js';
import { JOINED, type Features, type Glyph, type Shaper, type Typefaces } from './typeface.js';

const SOFT_HYPHEN = 0xad;

/** Below this there is no script but Latin, no emoji, and no further part of a character. */
const FIRST_MARK = 0x300;

function isPlainlyIn(typeface: Shaper, text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= FIRST_MARK || code === SOFT_HYPHEN || !typeface.has(code)) return false;
  }
  return true;
}

/** A picture is taken only from a typeface that has all of its parts, and not the letter that it starts with alone. */
function emojiTypefaceOf(sequence: string, typefaces: Typefaces): Shaper | undefined {
  const parts = [...sequence].map((part) => part.codePointAt(0)!);
  return typefaces.find((typeface) => parts.every((part) => typeface.has(part)));
}

/** Gives one glyph for each UTF-16 code unit. Glyphs are shared, so that a character costs no object. */
export function shapeText(text: string, typefaces: Typefaces, features: Features): Glyph[] {
  if (isPlainlyIn(typefaces[0], text)) return typefaces[0].shape(text, features);
  const glyphs: Glyph[] = [];
  const scriptChanges = new Set(scriptChangesIn(text));
  const chosen = new Map<number, Shaper | undefined>([[SOFT_HYPHEN, undefined]]);
  let current: Shaper | undefined;

  function typefaceOf(codePoint: number): Shaper | undefined {
    if (!chosen.has(codePoint)) {
      chosen.set(
        codePoint,
        typefaces.find((typeface) => typeface.has(codePoint)),
      );
    }
    return chosen.get(codePoint);
  }

  function shapeUpTo(end: number): void {
    if (current) for (const glyph of current.shape(text.slice(glyphs.length, end), features)) glyphs.push(glyph);
  }

  for (let start = 0, end; start < text.length; start = end) {
    const codePoint = text.codePointAt(start)!;
    const emojiLength = emojiLengthAt(text, start);
    end = start + (emojiLength || (codePoint > 0xffff ? 2 : 1));
    const typeface = emojiLength ? emojiTypefaceOf(text.slice(start, end), typefaces) : typefaceOf(codePoint);
    if (typeface !== current || scriptChanges.has(start)) shapeUpTo(start);
    current = typeface;
    if (typeface) continue;
    glyphs.push(emojiLength ? EMOJI_GLYPH : guessGlyph(text, start, typefaces[0]));
    while (glyphs.length < end) glyphs.push(JOINED);
  }
  shapeUpTo(text.length);
  return glyphs;
}

const JOINER = /[\p{M}\p{Emoji_Modifier}\u200c\u200d]|(?<=\p{Emoji}\ufe0f?\u200d)\p{Emoji}/uy;

const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

/** Whether a code unit is a further part of the typographic character before it. Its glyph tells more, if it has one. */
export function isJoinedAt(text: string, index: number, glyph?: Glyph): boolean {
  const code = text.charCodeAt(index);
  if (code < FIRST_MARK) return false;
  JOINER.lastIndex = index;
  return glyph === JOINED || isLowSurrogate(code) || JOINER.test(text);
}
