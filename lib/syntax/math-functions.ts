// https://drafts.csswg.org/css-values/#math
import { table } from './syntax.js';
import type { Kind } from './units.js';

export interface MathFunction {
  /** How many operands it takes, all of one kind. Without it, any number. */
  readonly counts?: readonly number[];
  /** The kinds of operand that it takes, if not all. */
  readonly takes?: readonly Kind[];
  /** The kind of its result, if not that of its operands. */
  readonly gives?: Kind;
  /** Angles are in degrees. */
  apply(values: number[], kind: Kind): number;
}

const DEGREE = Math.PI / 180;

const ofNumbers = (counts: number[], apply: (values: number[]) => number, gives?: Kind): MathFunction => ({
  counts,
  takes: ['number'],
  gives,
  apply,
});

const trigonometric = (ratio: (radians: number) => number): MathFunction => ({
  counts: [1],
  takes: ['number', 'angle'],
  gives: 'number',
  apply: (values, kind) => ratio(kind === 'angle' ? values[0] * DEGREE : values[0]),
});

const inverse = (radians: (ratio: number) => number): MathFunction =>
  ofNumbers([1], (values) => radians(values[0]) / DEGREE, 'angle');

/** Only a bare number may go without its step. https://drafts.csswg.org/css-values/#round-func */
const rounding = (toWhole: (value: number) => number): MathFunction => ({
  counts: [1, 2],
  apply(values) {
    const step = values.length > 1 ? Math.abs(values[1]) : 1;
    return toWhole(values[0] / step) * step;
  },
});

export const ROUNDING_STRATEGIES = table<MathFunction>({
  nearest: rounding(Math.round),
  up: rounding(Math.ceil),
  down: rounding(Math.floor),
  'to-zero': rounding((value) => value - (value % 1)),
});

const calc: MathFunction = { counts: [1], apply: (values) => values[0] };

export const MATH_FUNCTIONS = table<MathFunction>({
  calc,
  '-webkit-calc': calc,
  min: { apply: (values) => values.reduce((a, b) => Math.min(a, b)) },
  max: { apply: (values) => values.reduce((a, b) => Math.max(a, b)) },
  clamp: { counts: [3], apply: (values) => Math.max(values[0], Math.min(values[1], values[2])) },
  round: ROUNDING_STRATEGIES.nearest!,
  mod: { counts: [2], apply: (values) => ((values[0] % values[1]) + values[1]) % values[1] },
  rem: { counts: [2], apply: (values) => values[0] % values[1] },
  abs: { counts: [1], apply: (values) => Math.abs(values[0]) },
  sign: { counts: [1], gives: 'number', apply: (values) => values[0] && (values[0] > 0 ? 1 : -1) },
  hypot: { apply: (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0)) },
  pow: ofNumbers([2], (values) => Math.pow(values[0], values[1])),
  sqrt: ofNumbers([1], (values) => Math.sqrt(values[0])),
  exp: ofNumbers([1], (values) => Math.exp(values[0])),
  log: ofNumbers([1, 2], (values) => Math.log(values[0]) / (values.length > 1 ? Math.log(values[1]) : 1)),
  sin: trigonometric(Math.sin),
  cos: trigonometric(Math.cos),
  tan: trigonometric(Math.tan),
  asin: inverse(Math.asin),
  acos: inverse(Math.acos),
  atan: inverse(Math.atan),
  atan2: { counts: [2], gives: 'angle', apply: (values) => Math.atan2(values[0], values[1]) / DEGREE },
});

export const MATH_CONSTANTS = table({ e: Math.E, pi: Math.PI, infinity: Infinity, '-infinity': -Infinity, nan: NaN });
