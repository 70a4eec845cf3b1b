// https://svgwg.org/svg2-draft/types.html#syntax
import { formatNumber, toFloat } from './float.js';
import { parseList, parseWhole, readFloat } from './scanner.js';
import { listSyntax, type Syntax } from './syntax.js';

export const numberSyntax: Syntax<number> = {
  parse: (text) => parseWhole(text, readFloat),
  serialize: formatNumber,
};

/** A gradient stop's `offset`. */
export const numberOrPercentageSyntax: Syntax<number> = {
  parse: (text) =>
    parseWhole(text, (scanner) => {
      const number = scanner.float();
      return number !== null && scanner.eat('%') ? toFloat(number / 100) : number;
    }),
  serialize: formatNumber,
};

export const integerSyntax: Syntax<number> = {
  parse: (text) => (/^\s*[-+]?\d+\s*$/.test(text) && (+text | 0) === +text ? +text | 0 : null),
  serialize: String,
};

export const numberListSyntax = listSyntax((text) => parseList(text, readFloat, true), formatNumber);

export type Pair = readonly [number, number];

/** `<number-optional-number>`: one number stands for both. */
export const numberPairSyntax: Syntax<Pair> = {
  parse(text) {
    const numbers = numberListSyntax.parse(text);
    return numbers?.length === 1 || numbers?.length === 2 ? [numbers[0], numbers[numbers.length - 1]] : null;
  },
  serialize: (pair) => numberListSyntax.serialize(pair[0] === pair[1] ? [pair[0]] : pair),
};

/** `order`, whose fractions are truncated. https://drafts.fxtf.org/filter-effects/#element-attrdef-order */
export const integerPairSyntax: Syntax<Pair> = {
  parse(text) {
    const pair = numberPairSyntax.parse(text);
    return pair && [pair[0] | 0, pair[1] | 0];
  },
  serialize: (pair) => (pair[0] === pair[1] ? String(pair[0]) : pair.join(' ')),
};
