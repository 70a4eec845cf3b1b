// A number with a unit, or a math function of such. https://drafts.csswg.org/css-values/#calc-syntax
import { formatNumber, toFiniteFloat } from './float.js';
import { MATH_CONSTANTS, MATH_FUNCTIONS, ROUNDING_STRATEGIES, type MathFunction } from './math-functions.js';
import type { Scanner } from './scanner.js';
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

export const kindOf = (dimension: Dimension): Kind | null => dimension.math?.kind ?? kindOfUnit(dimension.unit);

/** In px, in degrees, or the bare number. */
export function resolveDimension({ value, unit, math }: Dimension, sizes: UnitSizes): number {
  if (!math) return value * (ABSOLUTE_UNITS[unit] ?? sizes(unit));
  const result = math.evaluate(sizes);
  return Math.abs(result) === Infinity ? toFiniteFloat(result) : result;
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

const readName = (scanner: Scanner): string => (scanner.eat('-') ? '-' : '') + scanner.word().toLowerCase();

/** The keyword that may come first in `round()`, with its comma. */
function readStrategy(scanner: Scanner): MathFunction | undefined {
  const start = scanner.position;
  scanner.skipSpace();
  const strategy = ROUNDING_STRATEGIES[readName(scanner)];
  if (strategy && scanner.skipCommaSpace()) return strategy;
  scanner.position = start;
  return undefined;
}

/** A math function, or a sum in plain parentheses. Inside one of those, also a constant. */
function readFunction(scanner: Scanner, depth: number): Expression | null {
  const name = readName(scanner);
  const constant = MATH_CONSTANTS[name];
  if (constant !== undefined && depth) return { kind: 'number', evaluate: () => constant };
  if (depth > MAX_NESTING || !scanner.eat('(')) return null;
  const operation = (name === 'round' && readStrategy(scanner)) || MATH_FUNCTIONS[name || 'calc'];
  if (!operation) return null;
  const operands: Expression[] = [];
  do {
    const operand = readSum(scanner, depth + 1);
    if (!operand || (operands.length && operand.kind !== operands[0].kind)) return null;
    operands.push(operand);
  } while (scanner.eat(','));
  const { kind } = operands[0];
  const { counts = [operands.length], takes = [kind], gives = kind } = operation;
  const lacksStep = name === 'round' && operands.length === 1 && kind !== 'number';
  if (!scanner.eat(')') || counts.indexOf(operands.length) < 0 || takes.indexOf(kind) < 0 || lacksStep) return null;
  return {
    kind: gives,
    evaluate: (sizes) =>
      operation.apply(
        operands.map((operand) => operand.evaluate(sizes)),
        kind,
      ),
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
