// https://drafts.csswg.org/css-text-4/ and https://drafts.csswg.org/css-inline/
import { kindOf } from '../syntax/dimension.js';
import { formatNumber } from '../syntax/float.js';
import { ZERO_LENGTH, type Length } from '../syntax/length.js';
import { table } from '../syntax/syntax.js';
import { parseInteger, parseNumber } from './css-numbers.js';
import * as css from './property.js';
import { inherited, keyword, lengthOr, type Property } from './property.js';
import { alias, inAnyOrder, type Shorthand } from './shorthand.js';

const whiteSpaceCollapse = keyword('collapse preserve preserve-breaks break-spaces');
const textWrapMode = keyword('wrap nowrap');
const textWrapStyle = keyword('auto balance pretty stable');

/** `-internal-center` is that of `th`: it centres unless the parent has an alignment of its own. */
const textAlign: Property<string> = {
  ...keyword(
    'start end left right center justify -webkit-left -webkit-right -webkit-center -internal-center -webkit-match-parent',
  ),
  compute(align, _, parent) {
    if (align === '-internal-center') return parent() === 'start' ? 'center' : parent();
    return align === '-webkit-match-parent' ? parent() : align;
  },
};

/** A number counts spaces. */
const tabSize: Property<Length> = {
  ...css.length({ value: 8, unit: '' }),
  parse(text) {
    const spaces = parseNumber(text, 0);
    if (spaces !== null) return { value: spaces, unit: '' };
    const length = css.parseLength(text, 'standard', { negative: false });
    return length && kindOf(length) === 'length' && !css.hasPercentage(length) ? length : null;
  },
  serialize: (size) => (size.unit ? css.serializeLength(size) : formatNumber(size.value)),
};

/** Zero stands for `none`. */
const lineClamp: Property<number> = {
  initial: 0,
  parse: (text) => (text.toLowerCase() === 'none' ? 0 : parseInteger(text, 1)),
  serialize: (lines) => (lines ? String(lines) : 'none'),
};

export const INLINE_PROPERTIES = {
  'white-space-collapse': inherited(whiteSpaceCollapse),
  'text-wrap-mode': inherited(textWrapMode),
  'text-wrap-style': inherited(textWrapStyle),
  'text-align': inherited(textAlign),
  'text-align-last': inherited(keyword('auto start end left right center justify')),
  'text-indent': inherited(css.length(ZERO_LENGTH)),
  'tab-size': inherited(tabSize),
  'overflow-wrap': inherited(keyword('normal break-word anywhere')),
  'word-break': inherited(keyword('normal break-all keep-all break-word auto-phrase')),
  'line-break': inherited(keyword('auto loose normal strict anywhere')),
  hyphens: inherited(keyword('manual none auto')),
  'vertical-align': lengthOr('baseline top middle bottom sub super text-top text-bottom -webkit-baseline-middle'),
  'box-decoration-break': keyword('slice clone'),
  '-webkit-line-clamp': lineClamp,
};

/** The keywords of `white-space`, with the `white-space-collapse` and `text-wrap-mode` that each stands for. */
const WHITE_SPACES = table({
  normal: ['collapse', 'wrap'],
  nowrap: ['collapse', 'nowrap'],
  pre: ['preserve', 'nowrap'],
  'pre-wrap': ['preserve', 'wrap'],
  'pre-line': ['preserve-breaks', 'wrap'],
  'break-spaces': ['break-spaces', 'wrap'],
});

export const serializeWhiteSpace = (collapse: string, mode: string): string =>
  Object.keys(WHITE_SPACES).find((name) => WHITE_SPACES[name]!.join() === `${collapse},${mode}`) ??
  `${collapse} ${mode}`;

export const INLINE_SHORTHANDS: Record<string, Shorthand> = {
  'white-space': {
    longhands: ['white-space-collapse', 'text-wrap-mode'],
    expand: (text) => WHITE_SPACES[text.toLowerCase()] ?? inAnyOrder(text, [whiteSpaceCollapse, textWrapMode]),
  },
  'text-wrap': {
    longhands: ['text-wrap-mode', 'text-wrap-style'],
    expand: (text) => inAnyOrder(text, [textWrapMode, textWrapStyle]),
  },
  'word-wrap': alias('overflow-wrap'),
  '-webkit-box-decoration-break': alias('box-decoration-break'),
};
