// https://drafts.csswg.org/css-fonts/ and https://svgwg.org/svg2-draft/text.html
import { kindOf, resolveDimension } from '../syntax/dimension.js';
import { formatNumber } from '../syntax/float.js';
import { ZERO_LENGTH, type Length } from '../syntax/length.js';
import { numberSyntax } from '../syntax/numbers.js';
import { table } from '../syntax/syntax.js';
import { NAMED_WEIGHTS } from '../typefaces/typeface.js';
import * as css from './property.js';
import { inherited, keyword, lengthOr, presentation, type Property } from './property.js';

export interface FontSize extends Length {
  /** Whether it comes from a keyword and no length, in which case monospace text is smaller. */
  readonly fromKeyword?: boolean;
}

// prettier-ignore
const SIZE_KEYWORDS = table({
  'xx-small': 9, 'x-small': 10, small: 13, medium: 16, large: 18, 'x-large': 24, 'xx-large': 32, 'xxx-large': 48,
});
const RELATIVE_SIZES = table({ larger: 1.2, smaller: 1 / 1.2 });

/** Chromium's limit. */
export const MAX_FONT_SIZE = 10_000;

const fontSize: Property<FontSize> = {
  initial: { ...css.px(16), fromKeyword: true },
  parse(text, mode) {
    const absolute = SIZE_KEYWORDS[text.toLowerCase()];
    const relative = RELATIVE_SIZES[text.toLowerCase()];
    if (absolute) return { ...css.px(absolute), fromKeyword: true };
    return relative ? { value: relative, unit: 'em' } : css.parseLength(text, mode, { negative: false });
  },
  compute(size, sizes, parent) {
    const value = resolveDimension(size, (unit) =>
      unit === '%' || unit === 'em' ? parent().value / (unit === '%' ? 100 : 1) : sizes(unit),
    );
    const fromKeyword = size.unit === '%' || size.unit === 'em' ? parent().fromKeyword : size.fromKeyword;
    return { ...css.px(Math.max(0, Math.min(MAX_FONT_SIZE, value)) || 0), fromKeyword };
  },
  serialize: css.serializeLength,
};

/** https://drafts.csswg.org/css-fonts/#relative-weights */
const fontWeight: Property<number | 'bolder' | 'lighter'> = {
  initial: 400,
  parse(text) {
    const word = text.toLowerCase();
    if (word === 'bolder' || word === 'lighter') return word;
    const weight = NAMED_WEIGHTS[word] ?? numberSyntax.parse(text) ?? 0;
    return weight >= 1 && weight <= 1000 ? weight : null;
  },
  compute(weight, _, parent) {
    if (typeof weight === 'number') return weight;
    const base = parent() as number;
    if (weight === 'bolder') return base < 350 ? 400 : base < 550 ? 700 : Math.max(base, 900);
    return base < 550 ? Math.min(base, 100) : base < 750 ? 400 : 700;
  },
  serialize: String,
};

const IDENTIFIER = /^(-?[a-z_\u0080-\uffff]|--)[-\w\u0080-\uffff]*$/i;

const fontFamily: Property<readonly string[]> = {
  initial: ['Times New Roman'],
  parse(text) {
    const parseName = (name: string): string | null => {
      if (css.unquote(name) !== name) return css.unquote(name);
      const words = name.split(/\s+/);
      return words.every((word) => IDENTIFIER.test(word)) ? words.join(' ') : null;
    };
    return css.allOf(css.splitValue(text, /,/).map(parseName));
  },
  serialize: (names) => names.map((name) => (IDENTIFIER.test(name) ? name : `"${name}"`)).join(', '),
};

const fontStyle: Property<string> = {
  initial: 'normal',
  parse: (text) => (/^(normal|italic|oblique(\s+[-+.\d]+deg)?)$/i.test(text) ? text.toLowerCase() : null),
  serialize: String,
};

/** A number is inherited as a factor, and a percentage as the length that it comes to. */
const lineHeight: Property<Length | 'normal'> = {
  initial: 'normal',
  parse: (text, mode) =>
    text.toLowerCase() === 'normal' ? 'normal' : css.parseLength(text, mode, { negative: false, unitless: true }),
  compute(height, sizes) {
    if (height === 'normal') return height;
    const value = resolveDimension(height, (unit) => (unit === '%' ? sizes('em') / 100 : sizes(unit)));
    return kindOf(height) === 'number' ? { value, unit: '' } : css.px(value);
  },
  serialize: (height) => (height === 'normal' ? height : formatNumber(height.value) + height.unit),
};

const textual = <T>(property: Property<T>): Property<T> => presentation(inherited(property));

const BASELINES = 'alphabetic ideographic hanging mathematical central middle text-before-edge text-after-edge';
const WRITING_MODES = 'horizontal-tb vertical-rl vertical-lr sideways-rl sideways-lr lr lr-tb rl rl-tb tb tb-rl';

export const TEXT_PROPERTIES = {
  'font-family': textual(fontFamily),
  'font-size': textual(fontSize),
  'font-style': textual(fontStyle),
  'font-weight': textual(fontWeight),
  'line-height': inherited(lineHeight),
  'letter-spacing': textual(lengthOr('normal')),
  'word-spacing': textual(lengthOr('normal', {}, ZERO_LENGTH)),
  'text-rendering': textual(keyword('auto optimizespeed optimizelegibility geometricprecision')),
  'text-anchor': textual(keyword('start middle end')),
  'dominant-baseline': textual(keyword(`auto ${BASELINES} use-script no-change reset-size`)),
  'alignment-baseline': presentation(keyword(`auto baseline before-edge after-edge ${BASELINES}`)),
  'baseline-shift': presentation(lengthOr('baseline sub super', { unitless: true }, ZERO_LENGTH)),
  direction: textual(keyword('ltr rtl')),
  'unicode-bidi': presentation(keyword('normal embed isolate bidi-override isolate-override plaintext')),
  'writing-mode': textual(keyword(WRITING_MODES)),
  'text-orientation': inherited(keyword('mixed upright sideways sideways-right')),
  'text-transform': inherited(keyword('none uppercase lowercase capitalize')),
};
