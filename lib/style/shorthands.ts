import { table } from '../syntax/syntax.js';
import { CONTAINER_SHORTHANDS } from './container-properties.js';
import { ALIGNMENT_SHORTHANDS } from './alignment-properties.js';
import { BOX_SHORTHANDS, SIDES } from './box-properties.js';
import { CLIPPING_SHORTHANDS } from './clipping-properties.js';
import { parseColor } from './color.js';
import { CONTENT_SHORTHANDS } from './content-properties.js';
import { FLEX_SHORTHANDS } from './flex-properties.js';
import { font } from './font-shorthand.js';
import { fontVariant } from './font-variant-properties.js';
import { GRID_SHORTHANDS } from './grid-shorthands.js';
import { INLINE_SHORTHANDS } from './inline-properties.js';
import { PROPERTIES } from './properties.js';
import { splitValue, type Mode } from './property.js';
import { alias, axis, type Shorthand } from './shorthand.js';

const accepts = (name: string, text: string, mode: Mode): boolean => PROPERTIES[name]!.parse(text, mode) !== null;

const sides = (prefix: string, suffix = ''): Shorthand => ({
  longhands: SIDES.map((side) => prefix + side + suffix),
  expand(text) {
    const [top = '', right = top, bottom = top, left = right, ...rest] = splitValue(text);
    return rest.length ? null : [top, right, bottom, left];
  },
});

const border = (names: readonly string[]): Shorthand => ({
  longhands: names.flatMap((side) => [`border-${side}-width`, `border-${side}-style`]),
  expand(text, mode) {
    const words = splitValue(text);
    const width = words.find((word) => accepts('border-top-width', word, mode));
    const style = words.find((word) => accepts('border-top-style', word, mode));
    const others = words.filter((word) => word !== width && word !== style);
    if (others.length > 1 || others.some((word) => !parseColor(word))) return null;
    return names.flatMap(() => [width ?? 'medium', style ?? 'none']);
  },
});

/** Those of one axis, for left-to-right, horizontal text. https://drafts.csswg.org/css-logical/ */
function logicalProperties(name: string, dimension: string, start: string, end: string): Record<string, Shorthand> {
  const properties = {
    [`border-${name}`]: border([start, end]),
    [`border-${name}-start`]: border([start]),
    [`border-${name}-end`]: border([end]),
  };
  for (const limit of ['', 'min-', 'max-']) properties[`${limit}${name}-size`] = alias(limit + dimension);
  for (const edge of ['margin', 'padding', 'inset', 'scroll-margin', 'scroll-padding']) {
    const prefix = edge === 'inset' ? '' : `${edge}-`;
    properties[`${edge}-${name}`] = axis(prefix + start, prefix + end);
    properties[`${edge}-${name}-start`] = alias(prefix + start);
    properties[`${edge}-${name}-end`] = alias(prefix + end);
  }
  for (const part of ['width', 'style']) {
    properties[`border-${name}-${part}`] = axis(`border-${start}-${part}`, `border-${end}-${part}`);
    properties[`border-${name}-start-${part}`] = alias(`border-${start}-${part}`);
    properties[`border-${name}-end-${part}`] = alias(`border-${end}-${part}`);
  }
  return properties;
}

/** The names that Chromium had for logical properties before the standard's. */
function prefixedNamesOf(properties: Record<string, Shorthand>): Record<string, Shorthand> {
  const prefixed: Record<string, Shorthand> = {};
  for (const [name, shorthand] of Object.entries(properties)) {
    const old = name
      .replace(/^(margin|padding|border)-inline-(?=start|end)/, '$1-')
      .replace(/^(margin|padding|border)-block-start/, '$1-before')
      .replace(/^(margin|padding|border)-block-end/, '$1-after')
      .replace('inline-size', 'logical-width')
      .replace('block-size', 'logical-height');
    if (old !== name) prefixed[`-webkit-${old}`] = shorthand;
  }
  return prefixed;
}

const LOGICAL_PROPERTIES = {
  ...logicalProperties('inline', 'width', 'left', 'right'),
  ...logicalProperties('block', 'height', 'top', 'bottom'),
};

/** Whether its left and right change places in right-to-left text. */
export const isAlongInlineAxis = (name: string): boolean => /inline|^-webkit-\w+-(start|end)/.test(name);

export const SHORTHANDS = table<Shorthand>({
  ...CONTAINER_SHORTHANDS,
  all: {
    longhands: Object.keys(PROPERTIES).filter((name) => name !== 'direction' && name !== 'unicode-bidi'),
    expand: () => null,
  },
  ...ALIGNMENT_SHORTHANDS,
  ...BOX_SHORTHANDS,
  ...CONTENT_SHORTHANDS,
  ...FLEX_SHORTHANDS,
  ...GRID_SHORTHANDS,
  ...INLINE_SHORTHANDS,
  font,
  'font-variant': fontVariant,
  marker: alias('marker-start', 'marker-mid', 'marker-end'),
  ...CLIPPING_SHORTHANDS,
  '-webkit-appearance': alias('appearance'),
  '-webkit-transform': alias('transform'),
  '-webkit-transform-origin': alias('transform-origin'),
  inset: sides(''),
  margin: sides('margin-'),
  padding: sides('padding-'),
  'scroll-margin': sides('scroll-margin-'),
  'scroll-padding': sides('scroll-padding-'),
  ...LOGICAL_PROPERTIES,
  ...prefixedNamesOf(LOGICAL_PROPERTIES),
  'border-width': sides('border-', '-width'),
  'border-style': sides('border-', '-style'),
  border: border(SIDES),
  ...Object.fromEntries(SIDES.map((side) => [`border-${side}`, border([side])])),
});
