import { toFloat } from './float.js';

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const NINE = 57;
const LOWER_CASE = 32;
const LETTER_A = 97;
const LETTER_E = 101;
const LETTER_Z = 122;

/** Up to here both a run of digits and its power of ten are exact doubles, so one division rounds correctly. */
const EXACT_DIGITS = 15;

/** Looked up once: after any library subclasses String, V8 looks it up for each character, which triples a parse. */
const { charCodeAt } = String.prototype;

/** Gives 0 past the end, where NaN would slow the callers too. */
const codeAt = (text: string, index: number): number => (index < text.length ? charCodeAt.call(text, index) : 0);

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

/**
 * The cursor under every micro-syntax. A read that fails leaves the position where it was. Its loops call nothing of
 * ours, since a call for each character is costly until V8 has optimized them.
 */
export class Scanner {
  position = 0;
  /** The last number read, since returning it would box each. It starts as a fraction, so that V8 keeps one shape. */
  value = 0.5;

  constructor(readonly text: string) {}

  atEnd(): boolean {
    return this.position >= this.text.length;
  }

  peek(): string {
    return this.atEnd() ? '' : this.text[this.position];
  }

  /** The code of that character, or 0. */
  peekCode(): number {
    return codeAt(this.text, this.position);
  }

  eat(character: string): boolean {
    const isNext = this.position < this.text.length && this.text[this.position] === character;
    if (isNext) this.position++;
    return isNext;
  }

  skipSpace(): boolean {
    const { position } = this;
    this.skipSeparators(0);
    return this.position > position;
  }

  /** Skips white space with at most one comma in it, and says whether there was a comma. */
  skipCommaSpace(): boolean {
    return this.skipSeparators(1) === 0;
  }

  /** A letter followed by letters, digits and hyphens, or the empty string. */
  word(): string {
    const { text, position: start } = this;
    let end = start;
    for (const { length } = text; end < length; end++) {
      const code = charCodeAt.call(text, end);
      if ((code | LOWER_CASE) >= LETTER_A && (code | LOWER_CASE) <= LETTER_Z) continue;
      if (end === start || (code !== MINUS && (code < ZERO || code > NINE))) break;
    }
    return text.slice(start, (this.position = end));
  }

  /** A number in single precision, or null where there is none or it overflows. https://drafts.csswg.org/css-values/#numbers */
  float(): number | null {
    return this.scanFloat() ? this.value : null;
  }

  number(): number | null {
    return this.scanNumber() ? this.value : null;
  }

  scanFloat(): boolean {
    const { position } = this;
    if (!this.scanNumber()) return false;
    this.value = toFloat(this.value);
    if (isFinite(this.value)) return true;
    this.position = position;
    return false;
  }

  private scanNumber(): boolean {
    const { text, position: start } = this;
    const { length } = text;
    let end = start;
    let code = 0;
    let isNegative = false;
    let digits = 0;
    let mantissa = 0;
    /** Zero before the point. */
    let divisor = 0;
    for (; end < length; end++) {
      code = charCodeAt.call(text, end);
      if (code >= ZERO && code <= NINE) {
        mantissa = mantissa * 10 + (code - ZERO);
        divisor *= 10;
        digits++;
      } else if (code === DOT && !divisor) divisor = 1;
      else if (end === start && (code === MINUS || code === PLUS)) isNegative = code === MINUS;
      else break;
    }
    if (!digits || divisor === 1) return false;
    this.position = (code | LOWER_CASE) === LETTER_E ? this.endOfExponent(end) : end;
    if (this.position > end || digits > EXACT_DIGITS) this.value = +text.slice(start, this.position);
    else this.value = (isNegative ? -mantissa : mantissa) / (divisor || 1);
    return true;
  }

  /** Skips white space with up to so many commas in it, and gives how many were not met. */
  private skipSeparators(commas: number): number {
    const { text } = this;
    let { position } = this;
    for (const { length } = text; position < length; position++) {
      const code = charCodeAt.call(text, position);
      if (code > COMMA) break;
      if (code === COMMA && commas) commas--;
      else if (code !== SPACE && code !== 10 && code !== 9 && code !== 13 && code !== 12) break;
    }
    this.position = position;
    return commas;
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
export function parseList<T>(text: string, read: (scanner: Scanner) => T | null, mayEndInComma = false): T[] | null {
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
  return comma && !mayEndInComma ? null : items;
}

export const readFloat = (scanner: Scanner): number | null => scanner.float();
