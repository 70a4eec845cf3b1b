// https://drafts.csswg.org/css-scroll-snap/#scroll-margin and https://drafts.csswg.org/css-overflow/#smooth-scrolling
import { ZERO_LENGTH, type Length } from '../syntax/length.js';
import { forEachSide } from './box-properties.js';
import { keyword, length, lengthOr, parseLength, type Property } from './property.js';

const scrollMargin: Property<Length> = {
  ...length(ZERO_LENGTH),
  parse: (text, mode) => (text.includes('%') ? null : parseLength(text, mode)),
};

export const SCROLL_PROPERTIES = {
  ...forEachSide('scroll-margin-', '', scrollMargin),
  ...forEachSide('scroll-padding-', '', lengthOr('auto', { negative: false })),
  'scroll-behavior': keyword('auto smooth'),
};
