// https://drafts.csswg.org/css-tables/#style-overrides
import { ZERO_LENGTH, type Length } from '../syntax/length.js';
import * as css from './property.js';
import { inherited, keyword, type Property } from './property.js';

/** Between columns, and between rows. */
const borderSpacing: Property<readonly Length[]> = {
  initial: [ZERO_LENGTH, ZERO_LENGTH],
  parse(text, mode) {
    const lengths = css.allOf(css.splitValue(text).map((word) => css.parseLength(word, mode, { negative: false })));
    if (!lengths?.length || lengths.length > 2 || lengths.some(css.hasPercentage)) return null;
    return [lengths[0], lengths[1] ?? lengths[0]];
  },
  // Chromium stores whole pixels, in 16 bits.
  compute: (lengths, sizes) =>
    lengths.map((length) => {
      const pixels = Math.floor(css.usedLength(css.computeLength(length, sizes), 0) + 0.01);
      return css.px(pixels > 0 && pixels < 2 ** 15 ? pixels : 0);
    }),
  serialize: (lengths) => [...new Set(lengths.map(css.serializeLength))].join(' '),
};

export const TABLE_PROPERTIES = {
  'border-collapse': inherited(keyword('separate collapse')),
  'border-spacing': inherited(borderSpacing),
  'caption-side': inherited(keyword('top bottom')),
  'empty-cells': inherited(keyword('show hide')),
  'table-layout': keyword('auto fixed'),
};
