// https://drafts.csswg.org/css-box/ and https://drafts.csswg.org/css-position/
import { ZERO_LENGTH, type Length } from '../syntax/length.js';
import { numberSyntax } from '../syntax/numbers.js';
import { table } from '../syntax/syntax.js';
import * as css from './property.js';
import { keyword, length, lengthOr, presentation, type Property } from './property.js';

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export type Side = (typeof SIDES)[number];

function forEachSide<Prefix extends string, Suffix extends string, T>(
  prefix: Prefix,
  suffix: Suffix,
  property: Property<T>,
) {
  const entries = SIDES.map((side) => [prefix + side + suffix, property]);
  return Object.fromEntries(entries) as Record<`${Prefix}${Side}${Suffix}`, Property<T>>;
}

const DISPLAYS =
  'inline none contents block inline-block flow-root list-item flex inline-flex grid inline-grid table inline-table ' +
  'table-cell table-row table-row-group table-header-group table-footer-group table-column table-column-group table-caption';

const BORDER_WIDTHS = table({ thin: 1, medium: 3, thick: 5 });

const borderWidth: Property<Length> = {
  ...length(css.px(3)),
  parse(text, mode) {
    const named = BORDER_WIDTHS[text.toLowerCase()];
    return named ? css.px(named) : css.parseLength(text, mode, { negative: false });
  },
};

/** Zero stands for `auto`. */
const aspectRatio: Property<number> = {
  initial: 0,
  parse(text) {
    if (text.toLowerCase() === 'auto') return 0;
    const numbers = css.allOf(text.split('/').map((part) => numberSyntax.parse(part)));
    const ratio = numbers && numbers.length <= 2 ? numbers[0] / (numbers[1] ?? 1) : NaN;
    return ratio > 0 && isFinite(ratio) ? ratio : null;
  },
  serialize: (ratio) => (ratio ? `${ratio} / 1` : 'auto'),
};

const SIZE = { negative: false };
const CONTENT_SIZES = 'min-content max-content fit-content';
const size = lengthOr(`auto ${CONTENT_SIZES}`, SIZE);
const maxSize = lengthOr(`none ${CONTENT_SIZES}`, SIZE);

export const BOX_PROPERTIES = {
  display: presentation(keyword(DISPLAYS)),
  overflow: presentation(keyword('visible hidden clip scroll auto')),
  width: presentation(size, 'rect image foreignObject'),
  height: presentation(size, 'rect image foreignObject'),
  'min-width': size,
  'min-height': size,
  'max-width': maxSize,
  'max-height': maxSize,
  'aspect-ratio': aspectRatio,
  'box-sizing': keyword('content-box border-box'),
  position: keyword('static relative absolute fixed sticky'),
  ...forEachSide('', '', lengthOr('auto')),
  ...forEachSide('margin-', '', lengthOr('auto', {}, ZERO_LENGTH)),
  ...forEachSide('padding-', '', length(ZERO_LENGTH, SIZE)),
  ...forEachSide('border-', '-width', borderWidth),
  ...forEachSide('border-', '-style', keyword('none hidden dotted dashed solid double groove ridge inset outset')),
};
