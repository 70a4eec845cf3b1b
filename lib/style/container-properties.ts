// https://drafts.csswg.org/css-conditional-5/#container-queries
import { keyword, splitValue, type Property } from './property.js';
import type { Shorthand } from './shorthand.js';

const containerName: Property<readonly string[]> = {
  initial: [],
  parse: (text) => (text.toLowerCase() === 'none' ? [] : /^[-\w\s]+$/.test(text) ? splitValue(text) : null),
  serialize: (names) => names.join(' ') || 'none',
};

export const CONTAINER_PROPERTIES = {
  'container-name': containerName,
  'container-type': keyword('normal size inline-size'),
};

export const CONTAINER_SHORTHANDS: Record<string, Shorthand> = {
  container: {
    longhands: ['container-name', 'container-type'],
    expand(text) {
      const [name, type = 'normal', ...rest] = splitValue(text, /\//);
      return rest.length ? null : [name, type];
    },
  },
};
