import { toFloat } from './float.js';

const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const LOWER_CASE = 32;
const LETTER_E = 101;

/** Up to here both a run of digits and its power of ten are exact doubles, so one division rounds correctly. */
const EXACT_DIGITS = 15;

/** Looked up once: after any library subclasses String, V8 looks it up for each character, which triples a parse. */
const { charCodeAt } = String.prototype;

/** Gives 0 past the end, where NaN would slow the callers too. */
const codeAt = (text: string, index: number): number => (index < text.length ? charCodeAt.call(text, index) : 0);

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
const isLetter = (code: number): boolean => (code | LOWER_CASE) >= 97 && (code | LOWER_CASE) <= 122;
const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13 || code === 12;

/** The cursor under every micro-syntax. A read that fails leaves the position where it was. */
export class Scanner {
  position = 0;

  constructor(readonly text: string) {}

  atEnd(): boolean {
    return this.position >= this.text.length;
  }

  peek(): string {
    return this.atEnd() ? '' : this.text[this.position];
  }

  eat(character: string): boolean {
    if (codeAt(this.text, this.position) !== codeAt(character, 0)) return false;
    this.position++;
    return true;
  }

  skipSpace(): boolean {
    const start = this.position;
    while (isSpace(codeAt(this.text, this.position))) this.position++;
    return this.position > start;
  }

  /** Skips white space with at most one comma in it, and says whether there was a comma. */
  skipCommaSpace(): boolean {
    let comma = false;
    for (; ; this.position++) {
      const code = codeAt(this.text, this.position);
      if (code === COMMA && !comma) comma = true;
      else if (!isSpace(code)) return comma;
    }
  }

  /** A letter followed by letters, digits and hyphens, or the empty string. */
  word(): string {
    const { text, position: start } = this;
    if (!isLetter(codeAt(text, start))) return '';
    let code: number;
    do code = codeAt(text, ++this.position);
    while (isLetter(code) || isDigit(code) || code === MINUS);
    return text.slice(start, this.position);
  }

  /** A number in single precision, or null where there is none or it overflows. https://drafts.csswg.org/css-values/#numbers */
  float(): number | null {
    const start = this.position;
    const number = this.number();
    if (number === null) return null;
    const float = toFloat(number);
    if (isFinite(float)) return float;
    this.position = start;
    return null;
  }

  number(): number | null {
    const { text, position: start } = this;
    const sign = codeAt(text, start);
    let end = sign === PLUS || sign === MINUS ? start + 1 : start;
    let digits = 0;
    let mantissa = 0;
    let divisor = 1;
    let code = codeAt(text, end);
    for (; isDigit(code); code = codeAt(text, ++end), digits++) mantissa = mantissa * 10 + (code - ZERO);
    if (code === DOT) {
      for (code = codeAt(text, ++end); isDigit(code); code = codeAt(text, ++end), digits++, divisor *= 10) {
        mantissa = mantissa * 10 + (code - ZERO);
      }
      if (divisor === 1) return null;
    }
    if (digits === 0) return null;
    this.position = (code | LOWER_CASE) === LETTER_E ? this.endOfExponent(end) : end;
    if (this.position > end || digits > EXACT_DIGITS) return +text.slice(start, this.position);
    return (sign === MINUS ? -mantissa : mantissa) / divisor;
  }

  /** An `e` with no digits after it is not an exponent: it may begin a unit, as in `1em`. */
  private endOfExponent(start: number): number {
    const { text } = this;
    const sign = codeAt(text, start + 1);
    let end = sign === PLUS || sign === MINUS ? start + 2 : start + 1;
    if (!isDigit(codeAt(text, end))) return start;
    while (isDigit(codeAt(text, end))) end++;
    return end;
  }
}

/** Reads one value that must fill the text, white space aside. */
export function parseWhole<T>(text: string, read: (scanner: Scanner) => T | null): T | null {
  const scanner = new Scanner(text);
  scanner.skipSpace();
  const value = read(scanner);
  scanner.skipSpace();
  return scanner.atEnd() ? value : null;
}

/** Reads items parted by white space, a comma, or nothing where that is unambiguous. One bad item spoils the list. */
export function parseList<T>(
  text: string,
  read: (scanner: Scanner) => T | null,
  { trailingComma = false } = {},
): T[] | null {
  const scanner = new Scanner(text);
  const items: T[] = [];
  let comma = false;
  scanner.skipSpace();
  while (!scanner.atEnd()) {
    const item = read(scanner);
    if (item === null) return null;
    items.push(item);
    comma = scanner.skipCommaSpace();
  }
  return comma && !trailingComma ? null : items;
}

export const readFloat = (scanner: Scanner): number | null => scanner.float();
