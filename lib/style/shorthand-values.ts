// The shorthands that `getComputedStyle` puts together from their longhands. https://drafts.csswg.org/cssom/#serialize-a-css-value
import { serializeWhiteSpace } from './inline-properties.js';
import { SHORTHANDS } from './shorthands.js';

type Join = (values: string[]) => string;

/** Leaves out each value that the one for the opposite side, or the other axis, implies. */
const shortest: Join = (values) => {
  while (values.length > 1 && values.at(-1) === values[Math.max(0, values.length - 3)]) values.pop();
  return values.join(' ');
};

/** An end that is `auto`, or repeats the name of its start, goes without saying. */
const gridLines: Join = (values) => {
  const half = values.length / 2;
  while (values.length > 1) {
    const start = values[Math.max(0, values.length - 1 - half)];
    if (values.at(-1) !== (/^(span |-?\d)/.test(start) ? 'auto' : start)) break;
    values.pop();
  }
  return values.join(' / ');
};

function joinFor(name: string, longhands: readonly string[]): Join | undefined {
  if (name === 'white-space') return ([collapse, mode]) => serializeWhiteSpace(collapse, mode);
  if (name === 'font-variant') return (values) => values.filter((value) => value !== 'normal').join(' ') || 'normal';
  if (/^flex(-flow)?$/.test(name)) return (values) => values.join(' ');
  if (/^grid-(area|row|column)$/.test(name)) return gridLines;
  const isOfSidesOrAxes = /^((scroll-)?(margin|padding)|inset|(grid-)?gap|place-|border-(\w+-)?(width|style)$)/;
  return longhands.length === 1 || isOfSidesOrAxes.test(name) ? shortest : undefined;
}

const mirrored = (name: string): string => name.replace(/left|right/, (side) => (side === 'left' ? 'right' : 'left'));

/** Gives undefined for a shorthand that has longhands which the cascade does not know, as `border` has its colours. */
export function serializerOf(name: string): ((valueOf: (longhand: string) => string) => string) | undefined {
  const longhands = SHORTHANDS[name]?.longhands;
  const join = longhands && joinFor(name, longhands);
  if (!join) return undefined;
  return (valueOf) => {
    const isMirrored = name.includes('inline') && valueOf('direction') === 'rtl';
    return join(longhands.map((longhand) => valueOf(isMirrored ? mirrored(longhand) : longhand)));
  };
}
