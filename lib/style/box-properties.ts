// https://drafts.csswg.org/css-box/ and https://drafts.csswg.org/css-position/
import { formatNumber } from '../syntax/float.js';
import { ZERO_LENGTH, type Length } from '../syntax/length.js';
import { table } from '../syntax/syntax.js';
import { cssNumber, parseInteger } from './css-numbers.js';
import { display } from './display.js';
import * as css from './property.js';
import { keyword, length, lengthOr, presentation, type Property } from './property.js';
import { alias, type Shorthand } from './shorthand.js';

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export type Side = (typeof SIDES)[number];

export function forEachSide<Prefix extends string, Suffix extends string, T>(
  prefix: Prefix,
  suffix: Suffix,
  property: Property<T>,
): Record<`${Prefix}${Side}${Suffix}`, Property<T>> {
  const entries = SIDES.map((side) => [prefix + side + suffix, property]);
  return Object.fromEntries(entries) as Record<`${Prefix}${Side}${Suffix}`, Property<T>>;
}

const BORDER_WIDTHS = table({ thin: 1, medium: 3, thick: 5 });

const borderWidth: Property<Length> = {
  ...length(css.px(3)),
  parse(text, mode) {
    const named = BORDER_WIDTHS[text.toLowerCase()];
    return named ? css.px(named) : css.parseLength(text, mode, { negative: false });
  },
};

export interface AspectRatio {
  /** Whether a natural ratio comes first. */
  readonly auto: boolean;
  /** Zero where there is none, or a degenerate one. */
  readonly ratio: number;
  readonly text: string;
}

const aspectRatio: Property<AspectRatio> = {
  initial: { auto: true, ratio: 0, text: 'auto' },
  parse(text, mode) {
    if (text.toLowerCase() === 'auto') return aspectRatio.initial;
    const bare = text.replace(/^auto\s|\sauto$/i, '').trim();
    const numbers = css.allOf(css.splitValue(bare, /\//).map((part) => cssNumber(0, 0).parse(part, mode)));
    if (!numbers || numbers.length > 2) return null;
    const [width, height = 1] = numbers;
    const ratio = isFinite(width / height) ? width / height : 0;
    const prefix = bare === text ? '' : 'auto ';
    return { auto: !!prefix || !ratio, ratio, text: `${prefix}${formatNumber(width)} / ${formatNumber(height)}` };
  },
  serialize: ({ text }) => text,
};

const SIZE_ALIASES = table({
  '-webkit-fill-available': 'stretch',
  '-webkit-fit-content': 'fit-content',
  '-webkit-min-content': 'min-content',
  '-webkit-max-content': 'max-content',
});

const SIZE = { negative: false };

/** A length, one of `keywords`, or a keyword of https://drafts.csswg.org/css-sizing-4/#sizing-values */
function sizeOr(keywords: string): Property<Length | string> {
  const property = lengthOr(`${keywords} min-content max-content fit-content stretch`, SIZE);
  return { ...property, parse: (text, mode) => SIZE_ALIASES[text.toLowerCase()] ?? property.parse(text, mode) };
}

const size = sizeOr('auto');
const maxSize = sizeOr('none');

const overflow: Property<string> = {
  initial: 'visible',
  parse: (text) =>
    /^(visible|hidden|clip|scroll|auto)$/.exec(text.toLowerCase().replace('overlay', 'auto'))?.[0] ?? null,
  serialize: String,
};

const zIndex: Property<number | 'auto'> = {
  initial: 'auto',
  parse: (text) => (text.toLowerCase() === 'auto' ? 'auto' : parseInteger(text)),
  serialize: String,
};

/** For a property of which layout needs to know only whether it is set, or which words it has. */
function matching(initial: string, grammar: RegExp): Property<string> {
  const parse = (text: string): string | null => {
    const value = text.toLowerCase();
    return value === initial ? value : grammar.test(value) ? (value.includes('(') ? text : value) : null;
  };
  return { initial, parse, serialize: String };
}

const filter = matching(
  'none',
  /^(url|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)\([^]*\)$/,
);

/** With no last remembered size to go by, `auto` is left out. */
const intrinsicSize: Property<Length | string> = {
  ...lengthOr('none', SIZE),
  parse: (text, mode) =>
    text.includes('%') ? null : lengthOr('none', SIZE).parse(text.replace(/^auto\s+/i, ''), mode),
};

export const BOX_PROPERTIES = {
  display: presentation(display),
  /** SVG's viewports go by this one, which has an attribute. CSS boxes go by the two below. */
  overflow: presentation(overflow),
  'overflow-x': overflow,
  'overflow-y': overflow,
  width: presentation(size, 'rect image foreignObject'),
  height: presentation(size, 'rect image foreignObject'),
  'min-width': size,
  'min-height': size,
  'max-width': maxSize,
  'max-height': maxSize,
  'aspect-ratio': aspectRatio,
  'box-sizing': keyword('content-box border-box'),
  position: keyword('static relative absolute fixed sticky'),
  'z-index': zIndex,
  float: keyword('none left right inline-start inline-end'),
  clear: keyword('none left right both inline-start inline-end'),
  contain: matching('none', /^(strict|content|((size|inline-size|layout|style|paint)(\s+|$)){1,4})$/),
  'contain-intrinsic-width': intrinsicSize,
  'contain-intrinsic-height': intrinsicSize,
  'content-visibility': keyword('visible auto hidden'),
  'will-change': matching('auto', /^[a-z-][\w-]*(\s*,\s*[a-z-][\w-]*)*$/),
  filter: presentation(filter),
  'backdrop-filter': filter,
  perspective: lengthOr('none', SIZE),
  'transform-style': keyword('flat preserve-3d'),
  ...forEachSide('', '', lengthOr('auto')),
  ...forEachSide('margin-', '', lengthOr('auto', {}, ZERO_LENGTH)),
  ...forEachSide('padding-', '', length(ZERO_LENGTH, SIZE)),
  ...forEachSide('border-', '-width', borderWidth),
  ...forEachSide('border-', '-style', keyword('none hidden dotted dashed solid double groove ridge inset outset')),
};

export const BOX_SHORTHANDS: Record<string, Shorthand> = {
  overflow: {
    longhands: ['overflow', 'overflow-x', 'overflow-y'],
    expand(text) {
      const [x = '', y = x, ...rest] = css.splitValue(text);
      return rest.length ? null : [x, x, y];
    },
  },
  'overflow-inline': alias('overflow-x'),
  'overflow-block': alias('overflow-y'),
  'contain-intrinsic-size': {
    longhands: ['contain-intrinsic-width', 'contain-intrinsic-height'],
    expand(text) {
      const [width = '', height = width, ...rest] = css.splitValue(text.replace(/\bauto\s+/gi, ''));
      return rest.length ? null : [width, height];
    },
  },
  '-webkit-box-sizing': alias('box-sizing'),
};
