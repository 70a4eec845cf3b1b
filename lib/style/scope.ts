// What a rule inside `@scope` is matched within. https://drafts.csswg.org/css-cascade-6/#scoped-styles
import { memoize } from '../dom/optional-builtins.js';
import { WrittenRule } from './css-syntax.js';
import { allOf, splitValue } from './property.js';
import { parseSelector } from './selectors/parser.js';
import type { Scope, Selector } from './selectors/selector.js';

/** The selectors of its roots and of its limits. Null where it names no root. */
function boundsOf({ condition }: WrittenRule): { start: string; end?: string } | null {
  const [start = '', to = 'to', end, ...rest] = splitValue(condition.replace(/\)to\b/i, ') to'));
  const isValid = start[0] === '(' && to.toLowerCase() === 'to' && !rest.length;
  return isValid ? { start, end: end?.slice(1, -1) } : null;
}

/** A style rule that matches the roots, with no specificity, and that the scoped rules are nested in. */
export const rootRuleOf = memoize((written: WrittenRule): { rule: WrittenRule; end?: string } | null => {
  const bounds = boundsOf(written);
  return bounds && { rule: new WrittenRule(`:where${bounds.start}`, written.body, written.contents), end: bounds.end };
});

/** A limit is out of the scope, and so is all that is in it. */
export function scopeOf(roots: readonly Selector[], end: string | undefined): Scope {
  const texts = end ? splitValue(end, /,/).flatMap((text) => [text, `${text} *`]) : [];
  const excluded = allOf(texts.map((text) => parseSelector(text, roots, { roots, excluded: [] })));
  return { roots, excluded: excluded ?? [] };
}
