// Media queries, for a screen with a mouse and a light theme. https://drafts.csswg.org/mediaqueries/
import type { Size } from '../geometry/rect.js';
import { resolveDimension } from '../syntax/dimension.js';
import { lengthSyntax } from '../syntax/length.js';
import { table } from '../syntax/syntax.js';
import { splitValue } from './property.js';

const PREFERENCES = table({
  'prefers-color-scheme': 'light',
  'prefers-reduced-motion': 'no-preference',
  'prefers-contrast': 'no-preference',
  'forced-colors': 'none',
  hover: 'hover',
  'any-hover': 'hover',
  pointer: 'fine',
  'any-pointer': 'fine',
});

const MAX_QUERY_LENGTH = 2000;

function operand(word: string, window: Size): number {
  if (word === 'width' || word === 'height') return window[word];
  const length = lengthSyntax.parse(word);
  return length ? resolveDimension(length, (unit) => (unit === 'em' || unit === 'rem' ? 16 : NaN)) : NaN;
}

function holds(left: number, comparison: string, right: number): boolean {
  if (left === right) return comparison.includes('=');
  return (left < right && comparison.includes('<')) || (left > right && comparison.includes('>'));
}

function matchesFeature(text: string, window: Size): boolean {
  const [name, value] = text.split(':').map((part) => part.trim());
  if (name === 'orientation') return value === (window.width > window.height ? 'landscape' : 'portrait');
  if (value !== undefined && PREFERENCES[name]) return value === PREFERENCES[name];
  const range =
    value === undefined
      ? name
      : `${name.replace(/^(min|max)-/, '')}${{ min: '>', max: '<' }[name.slice(0, 3)] ?? ''}=${value}`;
  const parts = range.split(/([<>]=?|=)/).map((part) => part.trim());
  const compares = (i: number): boolean =>
    holds(operand(parts[i - 1], window), parts[i], operand(parts[i + 1], window));
  return parts.length > 1 && parts.every((_, i) => i % 2 === 0 || compares(i));
}

function matchesCondition(text: string, window: Size): boolean {
  const words = splitValue(text).filter((word) => word !== 'only' && word !== 'and');
  if (words[0] === 'not') return !matchesCondition(words.slice(1).join(' '), window);
  const matches = (word: string): boolean => {
    if (!word.startsWith('(')) return word === 'all' || word === 'screen';
    const inside = word.slice(1, -1).trim();
    return /^(\(|not\s)/.test(inside) ? matchesCondition(inside, window) : matchesFeature(inside, window);
  };
  return words.includes('or') ? words.some(matches) : words.every(matches);
}

export function matchesMedia(query: string, window: Size): boolean {
  return (
    query.length <= MAX_QUERY_LENGTH &&
    splitValue(query.toLowerCase(), /,/).some((part) => matchesCondition(part, window))
  );
}
