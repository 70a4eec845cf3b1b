// https://drafts.csswg.org/css-conditional-5/#container-queries
import { keyword, splitValue, type Property } from './property.js';

const containerName: Property<readonly string[]> = {
  initial: [],
  parse: (text) => (text.toLowerCase() === 'none' ? [] : /^[-\w\s]+$/.test(text) ? splitValue(text) : null),
  serialize: (names) => names.join(' ') || 'none',
};

export const CONTAINER_PROPERTIES = {
  'container-name': containerName,
  'container-type': keyword('normal size inline-size'),
};
