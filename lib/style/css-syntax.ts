// Splits CSS into rules and declarations, one level at a time and only when asked, since most of a large sheet never
// matches anything. https://drafts.csswg.org/css-syntax/#parsing

export interface WrittenDeclaration {
  /** In lower case, unless it is a custom property's. */
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

export interface Contents {
  readonly declarations: readonly WrittenDeclaration[];
  readonly rules: readonly WrittenRule[];
}

export const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`;
const OPAQUE = String.raw`${STRING}|url\((?!\s*["'])[^)]*\)?|\\[^]`;
const COMMENT = new RegExp(String.raw`${OPAQUE}|/\*[^]*?(?:\*/|$)`, 'gi');
const PUNCTUATION = new RegExp(String.raw`[{};()[\]]|${OPAQUE}`, 'gi');
const CLOSERS: Record<string, string | undefined> = { '{': '}', '(': ')', '[': ']' };

/** A comment parts two words, and nothing else: `.a` and `.b` with one between them are one compound selector. */
export function removeComments(text: string): string {
  if (!text.includes('/*')) return text;
  return text.replace(COMMENT, (match, offset: number) => {
    if (match[0] !== '/') return match;
    return /^[\w%-]{2}$/.test(text.charAt(offset - 1) + text.charAt(offset + match.length)) ? ' ' : '';
  });
}

export const isCustomProperty = (name: string): boolean => name.startsWith('--');

function declarationOf(text: string): WrittenDeclaration | null {
  const colon = text.indexOf(':');
  if (colon < 0) return null;
  const name = text.slice(0, colon).trim();
  const bang = text.lastIndexOf('!');
  const important = bang > colon && /^!\s*important\s*$/i.test(text.slice(bang));
  const value = text.slice(colon + 1, important ? bang : undefined).trim();
  return { name: isCustomProperty(name) ? name : name.toLowerCase(), value, important };
}

/** The kind of rule that holds the declarations after a nested rule. https://drafts.csswg.org/css-nesting/#nested-declarations-rule */
export const NESTED_DECLARATIONS = '-internal-nested-declarations';

/** Where rules alone are expected, a semicolon ends only an at-rule. The text has no comments. */
function parseContents(text: string, expected: 'rules' | 'declarations' | 'both'): Contents {
  const hasDeclarations = expected !== 'rules';
  const declarations: WrittenDeclaration[] = [];
  let current = declarations;
  let rulesBeforeCurrent = 0;
  const rules: WrittenRule[] = [];
  const open: string[] = [];
  let start = 0;
  let blockStart = -1;

  function addDeclaration(declaration: WrittenDeclaration): void {
    if (expected === 'both' && rules.length > rulesBeforeCurrent) {
      current = [];
      rulesBeforeCurrent = rules.push(
        new WrittenRule(`@${NESTED_DECLARATIONS}`, '', { declarations: current, rules: [] }),
      );
    }
    current.push(declaration);
  }

  function endStatement(end: number): void {
    const statement = text.slice(start, end).trim();
    if (statement[0] === '@') rules.push(new WrittenRule(statement, null));
    else if (!hasDeclarations) return;
    else {
      const declaration = declarationOf(statement);
      if (declaration) addDeclaration(declaration);
    }
    start = end + 1;
  }

  function endBlock(end: number): void {
    const prelude = text.slice(start, blockStart).trim();
    const body = text.slice(blockStart + 1, end);
    blockStart = -1;
    if (hasDeclarations && isCustomProperty(prelude)) return;
    rules.push(new WrittenRule(prelude.replace(/^(?:(?:<!--|-->)\s*)+/, ''), body));
    start = end + 1;
  }

  // `test` makes no match object. Whatever is opaque ends in another character, or starts before the last one.
  for (let from = (PUNCTUATION.lastIndex = 0); PUNCTUATION.test(text); from = PUNCTUATION.lastIndex) {
    const at = PUNCTUATION.lastIndex - 1;
    const mark = text[at];
    if (at > from && (text[at - 1] === '\\' || (mark === ')' && /url\(/i.test(text.slice(from, at))))) continue;
    const closer = CLOSERS[mark];
    if (closer) {
      if (open.push(closer) === 1 && mark === '{') blockStart = at;
    } else if (!open.length) {
      if (mark === ';') endStatement(at);
    } else if (mark === open[open.length - 1]) {
      open.pop();
      if (!open.length && mark === '}') endBlock(at);
    }
  }
  if (blockStart >= 0) endBlock(text.length);
  endStatement(text.length);
  return { declarations, rules };
}

export class WrittenRule {
  /** The name of an at-rule, in lower case. Empty for a style rule. */
  readonly kind: string;

  constructor(
    readonly prelude: string,
    /** Null where it has no block. */
    readonly body: string | null,
    /** Given for a rule that a script has edited, in place of what the body says. */
    private parsed?: Contents,
  ) {
    this.kind = prelude[0] === '@' ? /^@([\w-]*)/.exec(prelude)![1].toLowerCase() || '@' : '';
  }

  /** What follows the name of an at-rule. */
  get condition(): string {
    return this.prelude.slice(this.kind.length + 1).trim();
  }

  get contents(): Contents {
    return (this.parsed ??= parseContents(this.body ?? '', 'both'));
  }

  get mayHoldRules(): boolean {
    return this.parsed ? this.parsed.rules.length > 0 : !!this.body?.includes('{');
  }

  get text(): string {
    return this.body === null ? `${this.prelude};` : `${this.prelude}{${this.body}}`;
  }
}

export const parseRules = (text: string): readonly WrittenRule[] => parseContents(removeComments(text), 'rules').rules;

export const parseDeclarationList = (text: string): readonly WrittenDeclaration[] =>
  parseContents(removeComments(text), 'declarations').declarations;

/** https://drafts.csswg.org/css-syntax/#consume-escaped-code-point */
export function unescape(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:([\da-f]{1,6})\s?|\n|([^]))/gi, (_, digits?: string, character: string = '') => {
    const code = digits === undefined ? -1 : parseInt(digits, 16);
    return code < 0 ? character : String.fromCodePoint(code > 0 && code <= 0x10ffff ? code : 0xfffd);
  });
}

/** https://drafts.csswg.org/cssom/#serialize-a-string */
export const serializeString = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (control) => `\\${control.charCodeAt(0).toString(16)} `)}"`;
