// https://drafts.csswg.org/css-fonts/#font-prop
import { FONT_VARIANT_PROPERTIES, NAMED_STRETCHES, VARIANT_NAMES } from './font-variant-properties.js';
import { splitValue } from './property.js';
import type { Shorthand } from './shorthand.js';
import { TEXT_PROPERTIES } from './text-properties.js';

const accepts = (name: keyof typeof TEXT_PROPERTIES, text: string): boolean =>
  TEXT_PROPERTIES[name].parse(text, 'standard') !== null;

/** It cannot set these, and puts them back to their initial values. */
const RESET = [
  ...VARIANT_NAMES.filter((name) => name !== 'font-variant-caps'),
  'font-feature-settings',
  'font-variation-settings',
  'font-kerning',
  'font-size-adjust',
] as const;

const INITIAL_TEXTS = RESET.map((name) => {
  const { initial } = FONT_VARIANT_PROPERTIES[name];
  return typeof initial === 'string' ? initial : 'normal';
});

const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar)$/i;

export const font: Shorthand = {
  longhands: [
    'font-style',
    'font-variant-caps',
    'font-weight',
    'font-stretch',
    'font-size',
    'line-height',
    'font-family',
    ...RESET,
  ],
  expand(text) {
    const [head, afterSlash, ...rest] = splitValue(SYSTEM_FONT.test(text) ? '16px Arial' : text, /\//);
    const words = splitValue(head);
    const before = { style: 'normal', caps: 'normal', weight: 'normal', stretch: 'normal' };
    for (; words.length > 1; words.shift()) {
      const word = words[0].toLowerCase();
      if (word === 'normal') continue;
      if (word === 'small-caps') before.caps = word;
      else if (NAMED_STRETCHES[word]) before.stretch = word;
      else if (accepts('font-style', word)) before.style = word;
      else if (accepts('font-weight', word)) before.weight = word;
      else break;
    }
    const [size = '', ...afterSize] = words;
    const [height = '', ...family] = afterSlash === undefined ? ['normal', ...afterSize] : splitValue(afterSlash);
    if (rest.length || (afterSlash !== undefined && afterSize.length) || !accepts('font-size', size)) return null;
    return [...Object.values(before), size, height, family.join(' '), ...INITIAL_TEXTS];
  },
};
