// The CSS form of a transform list. https://drafts.csswg.org/css-transforms-2/#transform-functions
import { kindOf, readDimension, resolveDimension, type Dimension } from './dimension.js';
import { parseWhole, type Scanner } from './scanner.js';
import { table } from './syntax.js';
import type { UnitSizes } from './units.js';

export interface CssTransform {
  /** In lower case. */
  readonly name: string;
  readonly values: readonly Dimension[];
}

/**
 * Each function's parameters: `n` a number, `s` a scale factor, `a` an angle, `p` a depth, and `x`, `y`, `z` a length on that axis.
 * Those after a question mark are optional.
 */
const SIGNATURES = table({
  matrix: 'nnnnnn',
  matrix3d: 'nnnnnnnnnnnnnnnn',
  translate: 'x?y',
  translatex: 'x',
  translatey: 'y',
  translatez: 'z',
  translate3d: 'xyz',
  scale: 's?s',
  scalex: 's',
  scaley: 's',
  scalez: 's',
  scale3d: 'sss',
  rotate: 'a',
  rotatex: 'a',
  rotatey: 'a',
  rotatez: 'a',
  rotate3d: 'nnna',
  skew: 'a?a',
  skewx: 'a',
  skewy: 'a',
  perspective: 'p',
});

const parametersOf = (name: string): string => SIGNATURES[name]!.replace('?', '');

function fits(value: Dimension, parameter: string): boolean {
  const kind = kindOf(value);
  if (parameter === 'p') return value.value >= 0 && fits(value, 'z');
  if (parameter === 'n') return kind === 'number';
  if (parameter === 's') return kind === 'number' || value.unit === '%';
  if (value.unit === '') return value.value === 0;
  if (parameter === 'a') return kind === 'angle';
  return kind === 'length' && !(parameter === 'z' && value.unit === '%');
}

/** Gives null where the function is unknown or its arguments do not fit it. */
export function createCssTransform(name: string, values: readonly Dimension[]): CssTransform | null {
  const signature = SIGNATURES[name];
  if (!signature) return null;
  const parameters = parametersOf(name);
  const countFits = values.length >= signature.split('?')[0].length && values.length <= parameters.length;
  return countFits && values.every((value, i) => fits(value, parameters.charAt(i))) ? { name, values } : null;
}

const ENDLESS: Dimension = { value: Infinity, unit: 'px' };

function readFunction(scanner: Scanner): CssTransform | null {
  const name = scanner.word().toLowerCase();
  if (!scanner.eat('(')) return null;
  const values: Dimension[] = [];
  do {
    scanner.skipSpace();
    const start = scanner.position;
    const value =
      readDimension(scanner) ??
      (name === 'perspective' && /^none$/i.test(scanner.text.slice(start, scanner.position)) ? ENDLESS : null);
    if (!value) return null;
    values.push(value);
    scanner.skipSpace();
  } while (scanner.eat(','));
  // CSS closes a function that is open at the end of the text.
  return scanner.eat(')') || scanner.atEnd() ? createCssTransform(name, values) : null;
}

export function parseCssTransformList(text: string): CssTransform[] | null {
  if (/^\s*none\s*$/i.test(text)) return [];
  return parseWhole(text, (scanner) => {
    const list: CssTransform[] = [];
    do {
      const transform = readFunction(scanner);
      if (!transform) return null;
      list.push(transform);
      scanner.skipSpace();
    } while (!scanner.atEnd());
    return list;
  });
}

/** The arguments as px, degrees and numbers. */
export function resolveCssTransform(
  { name, values }: CssTransform,
  horizontal: UnitSizes,
  vertical: UnitSizes,
): { name: string; values: number[] } {
  const parameters = parametersOf(name);
  const sizesFor = (parameter: string): UnitSizes => {
    if (parameter === 's') return () => 0.01;
    return parameter === 'y' ? vertical : horizontal;
  };
  return { name, values: values.map((value, i) => resolveDimension(value, sizesFor(parameters.charAt(i)))) };
}
