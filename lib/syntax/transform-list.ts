// https://drafts.csswg.org/css-transforms/#svg-syntax
import { numberListSyntax } from './numbers.js';
import { parseList, type Scanner } from './scanner.js';
import { listSyntax, table } from './syntax.js';

export type TransformType = 'matrix' | 'translate' | 'scale' | 'rotate' | 'skewX' | 'skewY';

export interface Transform {
  readonly type: TransformType;
  /** All of the function's arguments, the optional ones filled in. */
  readonly values: readonly number[];
}

const ARGUMENT_COUNTS = table({
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
  skewX: [1],
  skewY: [1],
});

/** Gives null where the function is unknown or does not take that many arguments. */
export function createTransform(name: string, values: readonly number[]): Transform | null {
  const counts = ARGUMENT_COUNTS[name];
  if (!counts || counts.indexOf(values.length) < 0) return null;
  const type = name as TransformType;
  if (values.length > 1) return { type, values };
  const first = values[0];
  if (type === 'rotate') return { type, values: [first, 0, 0] };
  if (type === 'translate') return { type, values: [first, 0] };
  return { type, values: type === 'scale' ? [first, first] : values };
}

function readTransform(scanner: Scanner): Transform | null {
  const name = scanner.word();
  scanner.skipSpace();
  if (!scanner.eat('(')) return null;
  scanner.skipSpace();
  const values: number[] = [];
  do {
    const value = scanner.float();
    if (value === null) return null;
    values.push(value);
  } while (scanner.skipCommaSpace() || !scanner.eat(')'));
  // The copy has no spare capacity, which matters in a value that every element keeps.
  return createTransform(name, values.slice());
}

function serializeTransform({ type, values }: Transform): string {
  const aboutOrigin = type === 'rotate' && values[1] === 0 && values[2] === 0;
  return `${type}(${numberListSyntax.serialize(aboutOrigin ? [values[0]] : values)})`;
}

export const transformListSyntax = listSyntax(
  (text) => parseList(text, readTransform)?.slice() ?? null,
  serializeTransform,
);
