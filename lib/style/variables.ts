// https://drafts.csswg.org/css-variables/#substitute-a-var
import { STRING } from './css-syntax.js';

/** Past these a value is invalid, as the standard allows, so that a few declarations cannot fill the memory or the stack. */
const MAX_LENGTH = 100_000;
const MAX_DEPTH = 128;

/** Gives null for a custom property that has no value. */
export type Lookup = (name: string, depth: number) => string | null;

/** Those of a desktop's window, which nothing covers. https://drafts.csswg.org/css-env/#environment */
const INSET = /^(safe-area-(max-)?inset-(top|right|bottom|left)|keyboard-inset-(top|right|bottom|left|width|height))$/;

export const hasVariables = (text: string): boolean => /(var|env)\(/i.test(text);

const lookUpEnvironment: Lookup = (name) => (INSET.test(name) ? '0px' : null);

const PARENTHESIS = new RegExp(`[()]|${STRING}`, 'g');

/** The index of the parenthesis that closes the one before `start`, or the end of the text. */
function closingParenthesis(text: string, start: number): number {
  let depth = 1;
  PARENTHESIS.lastIndex = start;
  while (PARENTHESIS.test(text)) {
    const at = PARENTHESIS.lastIndex - 1;
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at;
  }
  return text.length;
}

export function substituteVariables(text: string, lookUp: Lookup, depth = 0): string | null {
  if (depth > MAX_DEPTH) return null;
  const opening = /(?:(var)|env)\(/gi;
  let result = '';
  let done = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = closingParenthesis(text, opening.lastIndex);
    const inside = text.slice(opening.lastIndex, end);
    const comma = inside.indexOf(',');
    const value =
      (match[1] ? lookUp : lookUpEnvironment)((comma < 0 ? inside : inside.slice(0, comma)).trim(), depth + 1) ??
      (comma < 0 ? null : substituteVariables(inside.slice(comma + 1), lookUp, depth + 1));
    if (value === null) return null;
    // The spaces keep a number from joining the unit that follows it.
    result += `${text.slice(done, match.index)} ${value.trim()} `;
    if (result.length > MAX_LENGTH) return null;
    opening.lastIndex = done = end + 1;
  }
  return result + text.slice(done);
}
