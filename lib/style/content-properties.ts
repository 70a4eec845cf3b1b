// https://drafts.csswg.org/css-content/ and https://drafts.csswg.org/css-lists/
import { serializeString, unescape } from './css-syntax.js';
import { parseInteger } from './css-numbers.js';
import { allOf, functionArgument, inherited, keyword, splitValue, type Property } from './property.js';
import { inAnyOrder, type Shorthand } from './shorthand.js';

export type ContentItem =
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'attr'; readonly name: string; readonly fallback: string }
  /** With a separator it is `counters()`. */
  | { readonly kind: 'counter'; readonly name: string; readonly separator: string | null; readonly style: string }
  | { readonly kind: 'open-quote' | 'close-quote' | 'no-open-quote' | 'no-close-quote' }
  /** A gradient has no URL. */
  | { readonly kind: 'image'; readonly url: string | null };

/** A value with the text that it serializes to. */
export interface Written<T> {
  readonly items: readonly T[];
  readonly text: string;
}

const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
const NAME = /^(-?[a-z_\u0080-\uffff]|--)[-\w\u0080-\uffff]*$/i;
const IMAGE = /^(url|(-webkit-)?(image-set|(repeating-)?(linear|radial|conic)-gradient))\(.*\)$/is;

function parseString(text = ''): string | null {
  STRING.lastIndex = 0;
  return STRING.exec(text)?.[0] === text ? unescape(text.slice(1, -1)) : null;
}

/** A string or a function needs no white space around it. */
function componentsOf(text: string): string[] {
  const components: string[] = [];
  for (let i = 0, start = 0, depth = 0; i < text.length;) {
    STRING.lastIndex = i;
    const token = STRING.exec(text)?.[0] ?? text[i];
    i += token.length;
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    const ends = token.length > 1 || /[)/]/.test(token) || /[\s"'/]/.test(text[i] ?? ' ');
    if (i < text.length && (depth || !ends)) continue;
    components.push(text.slice(start, i).trim());
    start = i;
  }
  return components.filter(Boolean);
}

function parseContentItem(text: string): ContentItem | null {
  const string = parseString(text);
  if (string !== null) return { kind: 'string', text: string };
  if (/^(no-)?(open|close)-quote$/i.test(text)) return { kind: text.toLowerCase() as 'open-quote' };
  if (IMAGE.test(text)) return { kind: 'image', url: functionArgument('url', text) };
  const [, callee = '', list = ''] = /^(attr|counters?)\((.*)\)$/is.exec(text) ?? [];
  const [name, ...rest] = splitValue(list, /,/);
  if (!NAME.test(name)) return null;
  if (callee.toLowerCase() === 'attr') return { kind: 'attr', name, fallback: parseString(rest[0]) ?? '' };
  const isNested = callee.toLowerCase() === 'counters';
  const separator = isNested ? parseString(rest.shift()) : null;
  const [style = 'decimal', ...surplus] = rest;
  const isValid = isNested === (separator !== null) && NAME.test(style) && !surplus.length;
  return isValid ? { kind: 'counter', name, separator, style: style.toLowerCase() } : null;
}

/** Its keywords have no items. The first is the initial value. */
function listOr<T>(keywords: string, parseItems: (components: string[]) => T[] | null): Property<Written<T>> {
  const words = keyword(keywords);
  return {
    initial: { items: [], text: words.initial },
    parse(text, mode) {
      const word = words.parse(text, mode);
      if (word) return { items: [], text: word };
      const components = componentsOf(text);
      const items = parseItems(components);
      const normalize = (component: string): string => {
        const string = parseString(component);
        return string === null ? component : serializeString(string);
      };
      return items?.length ? { items, text: components.map(normalize).join(' ') } : null;
    },
    serialize: ({ text }) => text,
  };
}

/** What follows a slash is for speech. */
const content = listOr('normal none', (components) =>
  allOf(components.slice(0, components.includes('/') ? components.indexOf('/') : undefined).map(parseContentItem)),
);

const quotes = listOr('auto none', (components) =>
  components.length % 2 ? null : allOf(components.map((component) => parseString(component))),
);

const counterChanges = (byDefault: number): Property<Written<{ name: string; value: number }>> =>
  listOr('none', (components) => {
    const changes = [];
    for (let i = 0; i < components.length; i++) {
      const name = components[i];
      const value = parseInteger(components[i + 1] ?? '');
      if (!NAME.test(name) || /^(none|inherit|initial|unset|default)$/i.test(name)) return null;
      changes.push({ name, value: value ?? byDefault });
      if (value !== null) i++;
    }
    return changes;
  });

/** The name of a counter style, or a string in its quotes. */
const listStyleType: Property<string> = {
  initial: 'disc',
  parse(text) {
    const string = parseString(text);
    return string !== null ? serializeString(string) : NAME.test(text) ? text.toLowerCase() : null;
  },
  serialize: String,
};

export const markerStringOf = (type: string): string | null => parseString(type);

const listStylePosition = keyword('outside inside');

export const CONTENT_PROPERTIES = {
  content,
  quotes: inherited(quotes),
  'counter-reset': counterChanges(0),
  'counter-increment': counterChanges(1),
  'counter-set': counterChanges(0),
  'list-style-position': inherited(listStylePosition),
  'list-style-type': inherited(listStyleType),
};

export const CONTENT_SHORTHANDS: Record<string, Shorthand> = {
  'list-style': {
    longhands: ['list-style-position', 'list-style-type'],
    // Nothing is fetched, so an image is passed over. A `none` is the type's, unless that is named.
    expand(text) {
      const words = splitValue(text).filter((word) => !IMAGE.test(word));
      const named = words.filter((word) => word.toLowerCase() !== 'none');
      const longhands = [listStylePosition, listStyleType];
      const withNone = named.length < words.length ? inAnyOrder(`${named.join(' ')} none`, longhands) : null;
      return text ? (withNone ?? inAnyOrder(named.join(' ') || 'outside', longhands)) : null;
    },
  },
};
