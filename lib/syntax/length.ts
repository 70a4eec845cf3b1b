// https://svgwg.org/svg2-draft/coords.html#Units
import { kindOf, readDimension, serializeDimension, type Dimension } from './dimension.js';
import { toFiniteFloat } from './float.js';
import { parseList, parseWhole, type Scanner } from './scanner.js';
import { listSyntax, type Syntax } from './syntax.js';

export type Length = Dimension;

/** What a percentage refers to: the viewport's width, its height, or its normalized diagonal. */
export type Axis = 'x' | 'y' | 'diagonal';

export const ZERO_LENGTH: Length = { value: 0, unit: '' };

/** A length, a percentage, or a bare number of user units. */
function readLength(scanner: Scanner): Length | null {
  const dimension = readDimension(scanner);
  if (!dimension || kindOf(dimension) === 'angle') return null;
  return dimension.math ? dimension : { value: toFiniteFloat(dimension.value), unit: dimension.unit };
}

const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

export const lengthSyntax: Syntax<Length> = {
  // Most are plain numbers, for which a regular expression is far quicker than code that has not warmed up.
  parse: (text) => (PLAIN_NUMBER.test(text) ? { value: toFiniteFloat(+text), unit: '' } : parseWhole(text, readLength)),
  serialize: serializeDimension,
};

/** In a list, browsers take no math function, and want a separator even where a sign would do. */
function readListItem(scanner: Scanner): Length | null {
  const length = readLength(scanner);
  return length && !length.math && /^[\s,]?$/.test(scanner.peek()) ? length : null;
}

export const lengthListSyntax = listSyntax((text) => parseList(text, readListItem, true), serializeDimension);

export const WHOLE: Length = { value: 100, unit: '%' };
