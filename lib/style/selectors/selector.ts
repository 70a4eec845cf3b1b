// A parsed selector, and what it is matched against. https://drafts.csswg.org/selectors/#structure
import { boundedCache } from '../../dom/bounded-cache.js';
import { splitOnSpace } from '../../syntax/strings.js';

export interface AttributeSelector {
  /** In lower case. */
  readonly name: string;
  /** The character before the equals sign, `=` itself, or empty where only presence counts. */
  readonly operator: string;
  readonly value: string;
  readonly ignoresCase: boolean;
}

export interface PseudoClass {
  readonly name: string;
  readonly selectors?: readonly Selector[];
  /** The A and B of An+B. */
  readonly nth?: readonly [number, number];
  readonly argument?: string;
}

export type Combinator = '' | ' ' | '>' | '+' | '~';

export interface Compound {
  /** In lower case, and empty for any. */
  tag: string;
  /** Each `#id` and `.class`. */
  readonly names: string[];
  readonly attributes: AttributeSelector[];
  readonly pseudoClasses: PseudoClass[];
  /** How it stands to the compound on its left, or, first in a `:has()`, to the anchor. */
  readonly combinator: Combinator;
  readonly left: Compound | null;
}

/** Of the rules in an `@scope`. */
export interface Scope {
  /** What `:scope` stands for. */
  readonly roots: readonly Selector[];
  readonly excluded: readonly Selector[];
}

export interface Selector {
  /** The rightmost compound. */
  readonly subject: Compound;
  readonly specificity: number;
  readonly pseudoElement: PseudoClass | null;
}

/** An element, as selectors see it. */
export interface Subject {
  readonly element: Element;
  /** In lower case. */
  readonly localName: string;
  readonly htmlTag: string;
  readonly names: readonly string[];
  readonly attributeNames: readonly string[];
  /** Null at the top of a document, of a shadow tree, and of what a `use` brings in. */
  readonly treeParent: Subject | null;
  /** In the flat tree. */
  readonly parent: Subject | null;
  readonly isInstance: boolean;
  written(name: string): string | null;
}

/** What a match can lean on beside the names and attributes of elements. */
export type Fact = 'earlier siblings' | 'later siblings' | 'children' | 'descendants' | 'focus' | 'state';

/** Gives a match the rest of the tree, and learns from it which changes could alter its result. */
export interface Witness {
  childrenOf(subject: Subject): readonly Subject[];
  /** The subject is among them. */
  siblingsOf(subject: Subject): readonly Subject[];
  indexOf(subject: Subject): number;
  /** An `#id`, a `.class` or the name of an attribute was asked of the subject. */
  read(subject: Subject, feature: string): void;
  /** With `holds`, the result stands for as long as that gives true. */
  leanOn(fact: Fact, subject: Subject, holds?: () => boolean): void;
  spend(units: number): void;
}

const NO_NAMES: readonly string[] = [];

const classNames = boundedCache<readonly string[]>(1024);

/** An element's `#id` and each `.class`. */
export function namesOf(id: string | null, classes: string | null): readonly string[] {
  const names = classes ? classNames(classes, () => splitOnSpace(classes).map((name) => `.${name}`)) : NO_NAMES;
  return id ? [`#${id}`, ...names] : names;
}

/** An attribute by its name in lower case. */
export function attributeOf(subject: Subject, name: string, witness: Witness): string | null {
  witness.read(subject, name);
  for (const written of subject.attributeNames) {
    if (written === name || (written.length === name.length && written.toLowerCase() === name)) {
      return subject.written(written);
    }
  }
  return null;
}

/** Gives the result of the test, which is taken again whenever the fact may have changed. */
export function probe(fact: Fact, subject: Subject, witness: Witness, test: () => boolean): boolean {
  const result = test();
  witness.leanOn(fact, subject, () => test() === result);
  return result;
}
