// https://drafts.csswg.org/css-display/#the-display-properties
import { table } from '../syntax/syntax.js';
import { keyword, splitValue, type Property } from './property.js';

const SINGLE = keyword(
  'inline none contents inline-block inline-flex inline-grid inline-table -webkit-box -webkit-inline-box ruby-text ' +
    'table-cell table-row table-row-group table-header-group table-footer-group table-column table-column-group table-caption',
);

const ALIASES = table({ '-webkit-flex': 'flex', '-webkit-inline-flex': 'inline-flex' });

/** By the inner display type: the shortest form of the block-level value, and of the inline-level one. */
const FORMS = table({
  flow: ['block', 'inline'],
  'flow-root': ['flow-root', 'inline-block'],
  flex: ['flex', 'inline-flex'],
  grid: ['grid', 'inline-grid'],
  table: ['table', 'inline-table'],
  ruby: ['block ruby', 'ruby'],
});

function parseKeywords(words: readonly string[]): string | null {
  const outer = words.find((word) => word === 'block' || word === 'inline');
  const inner = words.find((word) => word in FORMS);
  const item = words.find((word) => word === 'list-item');
  if (!words.length || words.length !== [outer, inner, item].filter(Boolean).length) return null;
  const isInline = outer ? outer === 'inline' : inner === 'ruby';
  if (!item) return FORMS[inner ?? 'flow']![+isInline];
  if (inner && !inner.startsWith('flow')) return null;
  return `${isInline ? 'inline ' : ''}${inner === 'flow-root' ? 'flow-root ' : ''}list-item`;
}

/** Values are held in their shortest form, as they serialize. */
export const display: Property<string> = {
  ...SINGLE,
  parse: (text, mode) =>
    SINGLE.parse(text, mode) ?? ALIASES[text.toLowerCase()] ?? parseKeywords(splitValue(text.toLowerCase())),
};
