// https://drafts.csswg.org/css-flexbox/ and https://compat.spec.whatwg.org/#css-property-mappings
import { splitOnSpace } from '../syntax/strings.js';
import { cssInteger, cssNumber, parseNumber } from './css-numbers.js';
import { keyword, lengthOr, splitValue, type Property } from './property.js';
import { alias, type Shorthand } from './shorthand.js';

const flexWrap: Property<string> = {
  initial: 'nowrap',
  parse(text) {
    const words = splitOnSpace(text.toLowerCase()).sort().reverse().join(' ');
    return /^(nowrap|balance|wrap(-reverse)?( balance)?)$/.test(words) ? words.replace('wrap ', '') : null;
  },
  serialize: String,
};

const boxOrient: Property<string> = {
  ...keyword('horizontal vertical inline-axis block-axis'),
  compute: (value) => (value === 'inline-axis' ? 'horizontal' : value === 'block-axis' ? 'vertical' : value),
};

export const FLEX_PROPERTIES = {
  'flex-direction': keyword('row row-reverse column column-reverse'),
  'flex-wrap': flexWrap,
  'flex-grow': cssNumber(0, 0),
  'flex-shrink': cssNumber(1, 0),
  'flex-basis': lengthOr('auto content min-content max-content fit-content stretch', { negative: false }),
  order: cssInteger(0),
  '-webkit-box-align': keyword('stretch start end center baseline'),
  '-webkit-box-direction': keyword('normal reverse'),
  '-webkit-box-flex': cssNumber(0),
  '-webkit-box-ordinal-group': cssInteger(1, 1),
  '-webkit-box-orient': boxOrient,
  '-webkit-box-pack': keyword('start end center justify'),
};

const flex: Shorthand = {
  longhands: ['flex-grow', 'flex-shrink', 'flex-basis'],
  expand(text) {
    if (/^none$/i.test(text)) return ['0', '0', 'auto'];
    const words = splitValue(text);
    const isFactor = (word?: string): boolean => word !== undefined && parseNumber(word) !== null;
    const first = isFactor(words[0]) ? 0 : 1;
    const count = isFactor(words[first]) ? (isFactor(words[first + 1]) ? 2 : 1) : 0;
    const [grow = '1', shrink = '1'] = words.splice(first, count);
    // Browsers leave an omitted basis at 0%, which is `content` where the main size is indefinite.
    const [basis = '0%', ...rest] = words;
    const isValid = text && !rest.length && FLEX_PROPERTIES['flex-basis'].parse(basis, 'standard') !== null;
    return isValid ? [grow, shrink, basis] : null;
  },
};

const flexFlow: Shorthand = {
  longhands: ['flex-direction', 'flex-wrap'],
  expand(text) {
    const [direction = ''] = /^(row|column)\S*|(?<=\s)(row|column)\S*$/i.exec(text) ?? [];
    return text ? [direction || 'row', text.replace(direction, '').trim() || 'nowrap'] : null;
  },
};

export const FLEX_SHORTHANDS: Record<string, Shorthand> = {
  flex,
  'flex-flow': flexFlow,
  '-webkit-flex': flex,
  '-webkit-flex-flow': flexFlow,
  ...Object.fromEntries(
    ['flex-direction', 'flex-wrap', 'flex-grow', 'flex-shrink', 'flex-basis', 'order'].map((name) => [
      `-webkit-${name}`,
      alias(name),
    ]),
  ),
};
