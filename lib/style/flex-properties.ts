// https://drafts.csswg.org/css-flexbox/ and https://compat.spec.whatwg.org/#css-property-mappings
import { splitOnSpace } from '../syntax/strings.js';
import { cssInteger, cssNumber, parseNumber } from './css-numbers.js';
import { keyword, lengthOr, splitValue } from './property.js';
import { alias, type Shorthand } from './shorthand.js';

export const FLEX_PROPERTIES = {
  'flex-direction': keyword('row row-reverse column column-reverse'),
  'flex-wrap': keyword('nowrap wrap wrap-reverse'),
  'flex-grow': cssNumber(0, 0),
  'flex-shrink': cssNumber(1, 0),
  'flex-basis': lengthOr('auto content min-content max-content fit-content stretch', { negative: false }),
  order: cssInteger(0),
  '-webkit-box-align': keyword('stretch start end center baseline'),
  '-webkit-box-direction': keyword('normal reverse'),
  '-webkit-box-flex': cssNumber(0),
  '-webkit-box-ordinal-group': cssInteger(1, 1),
  '-webkit-box-orient': keyword('horizontal vertical inline-axis block-axis'),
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
    const words = splitOnSpace(text);
    const wraps = words.filter((word) => /wrap/i.test(word));
    const directions = words.filter((word) => !wraps.includes(word));
    return text && wraps.length < 2 && directions.length < 2 ? [directions[0] ?? 'row', wraps[0] ?? 'nowrap'] : null;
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
