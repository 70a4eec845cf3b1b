// https://drafts.csswg.org/css-values/#lengths
import { table } from './syntax.js';

export type Kind = 'number' | 'length' | 'angle';

/** How many px or degrees each absolute unit holds. A bare number counts as either. */
export const ABSOLUTE_UNITS = table({
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
  deg: 1,
  rad: 180 / Math.PI,
  grad: 0.9,
  turn: 360,
});

const RELATIVE_UNIT = /^(%|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)(w|h|i|b|min|max))$/;

export function kindOfUnit(unit: string): Kind | null {
  if (unit === '') return 'number';
  if (unit === 'deg' || unit === 'rad' || unit === 'grad' || unit === 'turn') return 'angle';
  return ABSOLUTE_UNITS[unit] || RELATIVE_UNIT.test(unit) ? 'length' : null;
}

/** Gives the size of a relative unit in px, or NaN where it has none. */
export type UnitSizes = (unit: string) => number;

export const NO_RELATIVE_UNITS: UnitSizes = () => NaN;
