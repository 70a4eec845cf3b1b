// What scripts have done to a sheet or a rule through CSSOM. `hosts` writes it down as it happens, and `style` plays it
// onto the rules that it has parsed itself. So nothing is serialized, and nothing that a host's parser drops is lost.
import { privateKey } from './optional-builtins.js';

export type RuleHolder = CSSStyleSheet | CSSRule;

export interface Edits {
  /** The text that it was made from. */
  source?: string;
  /** Its rules before the first edit of it, or of anything in it. */
  original?: readonly CSSRule[];
  /** The rules that have been appended since, for as long as nothing else has been done. */
  appended?: CSSRule[];
  /** Where its selector or its media have been set: what it had before. */
  formerPrelude?: string;
  /** Writes to its declarations that `style` has not yet taken. An empty value removes; no name replaces them all. */
  writes: { name: string; value: string; important: boolean }[];
  /** Grows with each edit of it, or of anything in it. */
  revision: number;
  /** Of a sheet that a script may have edited before it was watched. */
  hasUnknownPast?: boolean;
  /** Of a sheet: tells the scene that last read it. */
  onEdit?: () => void;
}

/** On the object itself, since hosts share their CSSOM classes between windows, and so between copies of this package. */
const EDITS = privateKey('edits');

export const editsOf = (holder: RuleHolder): Edits | undefined =>
  (holder as unknown as Record<PropertyKey, Edits | undefined>)[EDITS];

export function startEdits(holder: RuleHolder, source?: string): Edits {
  const last = editsOf(holder);
  const edits = { source, writes: [], revision: (last?.revision ?? 0) + 1, onEdit: last?.onEdit };
  Object.defineProperty(holder, EDITS, { value: edits, configurable: true });
  return edits;
}

export function rulesOf(holder: RuleHolder): CSSRule[] {
  try {
    const list: ArrayLike<CSSRule> = (holder as Partial<CSSStyleSheet>).cssRules ?? [];
    const rules: CSSRule[] = [];
    for (let i = 0, { length } = list; i < length; i++) rules.push(list[i]);
    return rules;
  } catch {
    // A sheet from another origin may not be read.
    return [];
  }
}

export function preludeOf(rule: RuleHolder): string {
  const { selectorText, media, href } = rule as Partial<CSSStyleRule & CSSImportRule>;
  if (selectorText !== undefined) return selectorText;
  // Serializing a rule serializes all the rules in it.
  return media && !href ? `@media ${media.mediaText}` : /^[^{;]*/.exec((rule as Partial<CSSRule>).cssText ?? '')![0];
}

/** The sheets that scripts hold, by their elements. No other sheet can have been edited, so no other is looked at. */
export interface HeldSheets {
  /** Gives null where the element has no sheet, or none that a script can hold. */
  of(element: Element): CSSStyleSheet | null;
  /** Begins to write down the edits of a sheet that was made from the text. */
  watch(sheet: CSSStyleSheet, text?: string, hasUnknownPast?: boolean): void;
}
