// A style rule, with the key that each of its selectors is filed by. The selectors are parsed only when they are tried.
import { memoize } from '../dom/optional-builtins.js';
import type { WrittenRule } from './css-syntax.js';
import { DeclarationBlock } from './declarations.js';
import { allOf, splitValue, type Mode } from './property.js';
import { parseSelector } from './selectors/parser.js';
import type { Compound, Scope, Selector } from './selectors/selector.js';

/** The keys of the rules that can match any element, and of those that match in a tree other than their own. */
export const ANY_ELEMENT = '*';
export const CROSSES_TREES = ':host';

export const ROOT = ':root';

/** Before an id or a class, makes the key of the rules that ask for no more than an ancestor with that. */
export const BELOW = ' ';

/** The last class, id or tag of a selector that has only plain pseudo-classes after it. */
const PLAIN_END = /(?:^|[\s>+~]|(?=[.#]))([.#]?[a-z_][-\w]*)(?:::?(?!host)[-\w]+)*$/i;

/** Kept for each list, since all the selectors of a nested rule share that of the rule around it. */
const anyMayBeHost = memoize((selectors: readonly Selector[]) => selectors.some(({ subject }) => mayBeHost(subject)));

const mayBeHost = ({ pseudoClasses }: Compound): boolean =>
  pseudoClasses.some(
    ({ name, selectors }) =>
      name.startsWith('host') || (/^(is|where)$/.test(name) && !!selectors && anyMayBeHost(selectors)),
  );

function keyOf({ subject, pseudoElement }: Selector): string {
  if (pseudoElement?.name === 'slotted' || pseudoElement?.name === 'part' || mayBeHost(subject)) return CROSSES_TREES;
  if (subject.pseudoClasses.some(({ name }) => name === 'root')) return ROOT;
  const attribute = subject.attributes.at(0);
  const own = subject.names.at(-1) ?? (subject.tag || (attribute && `[${attribute.name}`));
  if (own) return own;
  for (const { name, selectors } of subject.pseudoClasses) {
    const inner = /^(is|where)$/.test(name) && selectors?.length === 1 ? keyOf(selectors[0]) : ANY_ELEMENT;
    if (inner !== ANY_ELEMENT) return inner;
  }
  for (let right = subject; right.left; right = right.left) {
    const isAncestor = right.combinator === ' ' || right.combinator === '>';
    if (isAncestor && right.left.names.length) return BELOW + right.left.names.at(-1);
  }
  // Sheets style the parts of controls by selectors such as `::-webkit-inner-spin-button`, which would be tried on all.
  return pseudoElement && !/^(before|after|marker|first-letter)$/.test(pseudoElement.name) ? 'input' : ANY_ELEMENT;
}

export class StyleRule {
  /** For each selector, something that every element that it matches has. */
  readonly keys: readonly string[];
  readonly block: DeclarationBlock;
  readonly hasContainerUnits: boolean;
  /** That of the rules nested in it. */
  scope: Scope | undefined;
  private readonly texts: readonly string[];
  /** The rule that `&` stands for. */
  private readonly context: StyleRule | undefined;
  private parsed: readonly Selector[] | undefined;

  constructor(
    written: WrittenRule,
    readonly mode: Mode,
    readonly parent: StyleRule | undefined,
  ) {
    this.block = new DeclarationBlock(() => written.contents.declarations, mode);
    this.scope = parent?.scope;
    this.hasContainerUnits = /\dcq/.test(written.body ?? '');
    // The declarations directly in a nested at-rule match as the rule around it does, pseudo-elements included.
    if (written.kind && parent) {
      [this.texts, this.keys, this.context] = [parent.texts, parent.keys, parent.context];
      return;
    }
    const { prelude } = written;
    this.context = parent;
    this.texts = /["'(\\]/.test(prelude) ? splitValue(prelude, /,/) : prelude.split(',').map((text) => text.trim());
    this.keys = this.texts.map((text, i) => {
      const name = text.length < 500 && !text.includes('\\') && PLAIN_END.exec(text)?.[1];
      if (name) return name[0] === '.' || name[0] === '#' ? name : name.toLowerCase();
      return i < this.selectors.length ? keyOf(this.selectors[i]) : '';
    });
  }

  /** Empty where one of them is invalid. */
  get selectors(): readonly Selector[] {
    return (this.parsed ??=
      allOf(this.texts.map((text) => parseSelector(text, this.context?.selectors, this.context?.scope))) ?? []);
  }
}

const styleRules = new WeakMap<WrittenRule, StyleRule>();

/** The same object for as long as the rule is unedited, so that a new rule set keeps what was parsed and matched. */
export function styleRuleOf(written: WrittenRule, mode: Mode, parent: StyleRule | undefined): StyleRule {
  let rule = styleRules.get(written);
  if (rule?.mode !== mode || rule.parent !== parent) {
    styleRules.set(written, (rule = new StyleRule(written, mode, parent)));
  }
  return rule;
}
