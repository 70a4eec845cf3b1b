// A number with a unit, or a math function of such. https://drafts.csswg.org/css-values/#calc-syntax
import { formatNumber } from './float.js';
import type { Scanner } from './scanner.js';
import { table } from './syntax.js';
import { ABSOLUTE_UNITS, kindOfUnit, type Kind, type UnitSizes } from './units.js';

export interface Dimension {
  readonly value: number;
  /** In lower case; empty for a bare number, and `calc` for a math function. */
  readonly unit: string;
  readonly math?: Expression & { readonly text: string };
}

interface Expression {
  readonly kind: Kind;
  evaluate(sizes: UnitSizes): number;
}

/** Chromium's limit. It also keeps the recursion below off the end of the stack. */
const MAX_NESTING = 100;

const MATH_FUNCTIONS = table<{ count?: number; apply(values: number[]): number }>({
  calc: { count: 1, apply: (values) => values[0] },
  abs: { count: 1, apply: (values) => Math.abs(values[0]) },
  min: { apply: (values) => values.reduce((a, b) => Math.min(a, b)) },
  max: { apply: (values) => values.reduce((a, b) => Math.max(a, b)) },
  clamp: { count: 3, apply: (values) => Math.max(values[0], Math.min(values[1], values[2])) },
});

export const kindOf = (dimension: Dimension): Kind | null => dimension.math?.kind ?? kindOfUnit(dimension.unit);

/** In px, in degrees, or the bare number. */
export function resolveDimension({ value, unit, math }: Dimension, sizes: UnitSizes): number {
  return math ? math.evaluate(sizes) : value * (ABSOLUTE_UNITS[unit] ?? sizes(unit));
}

export const serializeDimension = ({ value, unit, math }: Dimension): string =>
  math?.text ?? formatNumber(value) + unit;

export function readDimension(scanner: Scanner): Dimension | null {
  const start = scanner.position;
  const literal = readLiteral(scanner);
  if (literal) return literal;
  const math = scanner.position === start && scanner.peek() !== '(' && readFunction(scanner, 0);
  return math ? { value: 0, unit: 'calc', math: { ...math, text: scanner.text.slice(start, scanner.position) } } : null;
}

function readLiteral(scanner: Scanner): Dimension | null {
  const value = scanner.number();
  if (value === null) return null;
  const unit = scanner.eat('%') ? '%' : scanner.word().toLowerCase();
  return kindOfUnit(unit) ? { value, unit } : null;
}

/** A math function, or a sum in plain parentheses. */
function readFunction(scanner: Scanner, depth: number): Expression | null {
  const operation = MATH_FUNCTIONS[scanner.word().toLowerCase() || 'calc'];
  if (!operation || depth > MAX_NESTING || !scanner.eat('(')) return null;
  const operands: Expression[] = [];
  do {
    const operand = readSum(scanner, depth + 1);
    if (!operand || (operands.length && operand.kind !== operands[0].kind)) return null;
    operands.push(operand);
  } while (scanner.eat(','));
  if (!scanner.eat(')') || operands.length !== (operation.count ?? operands.length)) return null;
  return {
    kind: operands[0].kind,
    evaluate: (sizes) => operation.apply(operands.map((operand) => operand.evaluate(sizes))),
  };
}

function readSum(scanner: Scanner, depth: number): Expression | null {
  const terms: Expression[] = [];
  const signs: number[] = [];
  for (let sign = 1; sign !== 0; sign = readSign(scanner)) {
    const term = readProduct(scanner, depth);
    if (!term || (terms.length && term.kind !== terms[0].kind)) return null;
    terms.push(term);
    signs.push(sign);
  }
  return {
    kind: terms[0].kind,
    evaluate: (sizes) => terms.reduce((sum, term, i) => sum + signs[i] * term.evaluate(sizes), 0),
  };
}

/** Plus and minus are operators only with white space on both sides. Gives 0 where there is neither. */
function readSign(scanner: Scanner): number {
  const match = /^\s([-+])\s$/.exec(scanner.text.slice(scanner.position - 1, scanner.position + 2));
  return match && scanner.eat(match[1]) ? +`${match[1]}1` : 0;
}

function readProduct(scanner: Scanner, depth: number): Expression | null {
  const factors: Expression[] = [];
  const divides: boolean[] = [];
  let kind: Kind = 'number';
  let divide = false;
  do {
    const factor = readFactor(scanner, depth);
    if (!factor) return null;
    if (factor.kind !== 'number') {
      if (divide || kind !== 'number') return null;
      kind = factor.kind;
    }
    factors.push(factor);
    divides.push(divide);
    scanner.skipSpace();
    divide = scanner.eat('/');
  } while (divide || scanner.eat('*'));
  return {
    kind,
    evaluate: (sizes) =>
      factors.reduce(
        (sofar, factor, i) => (divides[i] ? sofar / factor.evaluate(sizes) : sofar * factor.evaluate(sizes)),
        1,
      ),
  };
}

function readFactor(scanner: Scanner, depth: number): Expression | null {
  scanner.skipSpace();
  const start = scanner.position;
  const literal = readLiteral(scanner);
  if (literal) return { kind: kindOf(literal)!, evaluate: (sizes) => resolveDimension(literal, sizes) };
  return scanner.position === start ? readFunction(scanner, depth) : null;
}
