// The logic that media, container and feature queries share. https://drafts.csswg.org/mediaqueries/#evaluating
import { removeComments } from './css-syntax.js';

/** A leaf is what a pair of parentheses or a function holds. Its test is null where that is not understood. */
export type Condition<Test> =
  | { readonly kind: 'leaf'; readonly test: Test | null; readonly text: string }
  | { readonly kind: 'group' | 'not' | 'and' | 'or'; readonly operands: readonly Condition<Test>[] };

/** A word, or a block with the name of its function, if it has one. */
export interface Term {
  /** In lower case. */
  readonly name: string;
  readonly inside?: string;
  readonly text: string;
}

export type ParseTest<Test> = (inside: string, functionName: string) => Test | null;

/** Each level reads its text again. What lies deeper is not understood. */
const MAX_DEPTH = 64;

/** The index of the parenthesis that closes the one at `start`. The end of the text closes all. */
function endOfBlock(text: string, start: number): number {
  let depth = 0;
  let quote = '';
  for (let i = start; i < text.length; i++) {
    const character = text[i];
    if (character === '\\') i++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '(') depth++;
    else if (character === ')' && --depth === 0) return i;
  }
  return text.length;
}

/** Gives null where anything but words and blocks stands. */
export function termsOf(source: string): Term[] | null {
  const text = removeComments(source).trim();
  const word = /\s*((?:--|-?[a-z_\u0080-\uffff])[-\w\u0080-\uffff]*)?/iy;
  const terms: Term[] = [];
  while (word.lastIndex < text.length) {
    const name = word.exec(text)![1] ?? '';
    const start = word.lastIndex;
    const inside = text[start] === '(' ? text.slice(start + 1, endOfBlock(text, start)) : undefined;
    if (inside !== undefined) word.lastIndex += inside.length + 2;
    else if (!name) return null;
    terms.push({ name: name.toLowerCase(), inside, text: text.slice(start - name.length, word.lastIndex) });
  }
  return terms;
}

export const wordOf = (term: Term | undefined): string => (term && term.inside === undefined ? term.name : '');

function parseOperand<Test>(term: Term, parseTest: ParseTest<Test>, depth: number): Condition<Test> | null {
  const { name, inside, text } = term;
  if (inside === undefined) return null;
  const inner = !name && depth < MAX_DEPTH && parseCondition(termsOf(inside), parseTest, depth + 1);
  return inner ? { kind: 'group', operands: [inner] } : { kind: 'leaf', test: parseTest(inside.trim(), name), text };
}

/** Gives null for what is no condition, as where `and` and `or` are mixed. */
export function parseCondition<Test>(
  terms: readonly Term[] | null,
  parseTest: ParseTest<Test>,
  depth = 0,
): Condition<Test> | null {
  if (!terms) return null;
  if (terms.length === 1) return parseOperand(terms[0], parseTest, depth);
  if (terms.length === 2 && wordOf(terms[0]) === 'not') {
    const operand = parseOperand(terms[1], parseTest, depth);
    return operand && { kind: 'not', operands: [operand] };
  }
  const kind = wordOf(terms[1]);
  if ((kind !== 'and' && kind !== 'or') || terms.length % 2 === 0) return null;
  const operands: Condition<Test>[] = [];
  for (let i = 0; i < terms.length; i += 2) {
    const operand = (i === 0 || wordOf(terms[i - 1]) === kind) && parseOperand(terms[i], parseTest, depth);
    if (!operand) return null;
    operands.push(operand);
  }
  return { kind, operands };
}

/** In three values, of which undefined is "unknown". */
export function evaluateCondition<Test>(
  condition: Condition<Test>,
  evaluate: (test: Test | null) => boolean | undefined,
): boolean | undefined {
  if (condition.kind === 'leaf') return evaluate(condition.test);
  const results = condition.operands.map((operand) => evaluateCondition(operand, evaluate));
  const decisive = condition.kind === 'or';
  const result = results.includes(decisive) ? decisive : results.includes(undefined) ? undefined : !decisive;
  return condition.kind === 'not' && result !== undefined ? !result : result;
}

export function serializeCondition<Test>(condition: Condition<Test>, serialize: (test: Test) => string): string {
  if (condition.kind === 'leaf') return condition.test === null ? condition.text : serialize(condition.test);
  const parts = condition.operands.map((operand) => serializeCondition(operand, serialize));
  if (condition.kind === 'group') return `(${parts[0]})`;
  return condition.kind === 'not' ? `not ${parts[0]}` : parts.join(` ${condition.kind} `);
}
