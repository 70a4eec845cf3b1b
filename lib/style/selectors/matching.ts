// https://drafts.csswg.org/selectors/#match-against-element
import { memoize } from '../../dom/optional-builtins.js';
import { splitOnSpace } from '../../syntax/strings.js';
import {
  attributeOf,
  probe,
  type AttributeSelector,
  type Compound,
  type PseudoClass,
  type Selector,
  type Subject,
  type Witness,
} from './selector.js';
import { STATES } from './states.js';

/** How far a failure reaches. Knowing that no sibling, or no ancestor, can do better keeps matching from backtracking. */
const MATCHES = 0;
const FAILS = 1;
const SIBLINGS_FAIL = 2;
const ANCESTORS_FAIL = 3;

function matchesValue({ operator, value, ignoresCase }: AttributeSelector, written: string | null): boolean {
  if (written === null || !operator) return written !== null;
  const text = ignoresCase ? written.toLowerCase() : written;
  const wanted = ignoresCase ? value.toLowerCase() : value;
  if (operator === '=') return text === wanted;
  if (operator === '|') return text === wanted || text.startsWith(`${wanted}-`);
  if (operator === '~') return splitOnSpace(text).includes(wanted);
  return !!wanted && text[operator === '^' ? 'startsWith' : operator === '$' ? 'endsWith' : 'includes'](wanted);
}

/** For each sibling, how many of its type come before it; and for each type, how many there are. */
const typesIn = memoize((siblings: readonly Subject[]) => {
  const totals = new Map<string, number>();
  const before = siblings.map(({ localName }) => {
    const count = totals.get(localName) ?? 0;
    totals.set(localName, count + 1);
    return count;
  });
  return { before, totals };
});

const isNth = ([step, offset]: readonly [number, number], place: number): boolean =>
  step ? (place - offset) % step === 0 && (place - offset) / step >= 0 : place === offset;

const FIRST = [0, 1] as const;

export class Matcher {
  constructor(
    private readonly witness: Witness,
    /** The host of the shadow tree whose rules are matched. It is the top of that tree, and only `:host` matches it. */
    private readonly host: Subject | null = null,
  ) {}

  matches({ subject: compound }: Selector, subject: Subject): boolean {
    return this.match(compound, subject) === MATCHES;
  }

  matchesAny(selectors: readonly Selector[], subject: Subject): boolean {
    return selectors.some((selector) => !selector.pseudoElement && this.matches(selector, subject));
  }

  /** Pseudo-classes come last, since they cost most, and leave the most to be watched. */
  private match(compound: Compound, subject: Subject, anchor?: Subject): number {
    if (!this.matchesOwn(compound, subject)) return FAILS;
    const left = compound.left || anchor ? this.matchLeft(compound, subject, anchor) : MATCHES;
    if (left !== MATCHES) return left;
    for (const pseudo of compound.pseudoClasses) if (!this.matchesPseudoClass(pseudo, subject)) return FAILS;
    return MATCHES;
  }

  private matchesOwn({ tag, names, attributes, pseudoClasses }: Compound, subject: Subject): boolean {
    const { witness } = this;
    witness.spend(1);
    if (subject === this.host) return !tag && !names.length && !attributes.length && pseudoClasses.length > 0;
    if (tag && tag !== subject.localName) return false;
    for (let i = 0; i < names.length; i++) {
      witness.read(subject, names[i]);
      if (!subject.names.includes(names[i])) return false;
    }
    for (let i = 0; i < attributes.length; i++) {
      if (!matchesValue(attributes[i], attributeOf(subject, attributes[i].name, witness))) return false;
    }
    return true;
  }

  private matchLeft({ combinator, left }: Compound, subject: Subject, anchor?: Subject): number {
    const isSibling = combinator === '+' || combinator === '~';
    if (isSibling) this.witness.leanOn('earlier siblings', subject);
    for (let other: Subject | null = subject; ;) {
      other = isSibling ? this.previousOf(other) : this.parentOf(other);
      if (!other) return isSibling ? SIBLINGS_FAIL : ANCESTORS_FAIL;
      const result = left ? this.match(left, other, anchor) : other === anchor ? MATCHES : FAILS;
      if (result === MATCHES || result === ANCESTORS_FAIL || combinator === '+') return result;
      if (combinator === '>' || (isSibling && result === SIBLINGS_FAIL)) return SIBLINGS_FAIL;
    }
  }

  private parentOf(subject: Subject): Subject | null {
    return subject === this.host ? null : (subject.treeParent ?? (subject.isInstance ? null : this.host));
  }

  private previousOf(subject: Subject): Subject | null {
    const index = subject === this.host ? 0 : this.witness.indexOf(subject);
    return index > 0 ? this.witness.siblingsOf(subject)[index - 1] : null;
  }

  private matchesPseudoClass(pseudo: PseudoClass, subject: Subject): boolean {
    const { name, selectors = [], argument = '' } = pseudo;
    if (name === 'is' || name === 'where') return this.matchesAny(selectors, subject);
    if (name === 'host' || name === 'host-context') return subject === this.host && this.matchesHost(pseudo, subject);
    if (subject === this.host || name === 'state') return false;
    if (name === 'not') return !this.matchesAny(selectors, subject);
    if (name === 'has') return selectors.some((selector) => this.has(selector.subject, subject));
    if (name === 'dir') return (this.inherited(subject, 'dir') === 'rtl' ? 'rtl' : 'ltr') === argument.toLowerCase();
    if (name === 'lang') {
      const language = `${this.inherited(subject, 'lang')}-`;
      return argument.split(',').some((range) => language.startsWith(`${range.replace(/["'\s]/g, '').toLowerCase()}-`));
    }
    return STATES[name]?.(subject, this.witness) ?? this.matchesPosition(pseudo, subject);
  }

  private matchesHost({ name, selectors }: PseudoClass, host: Subject): boolean {
    const outer = new Matcher(this.witness);
    for (let each: Subject | null = host; each; each = name === 'host' ? null : each.parent) {
      if (!selectors || outer.matchesAny(selectors, each)) return true;
    }
    return false;
  }

  private inherited(subject: Subject, name: string): string {
    for (let each: Subject | null = subject; each; each = each.parent) {
      const value = attributeOf(each, name, this.witness);
      if (value !== null) return value.toLowerCase();
    }
    return '';
  }

  /** https://drafts.csswg.org/selectors/#child-index */
  private matchesPosition({ name, nth = FIRST, selectors }: PseudoClass, subject: Subject): boolean {
    const { witness } = this;
    const test = (fromEnd: boolean): boolean => {
      const fact = fromEnd ? 'later siblings' : 'earlier siblings';
      if (!selectors) return probe(fact, subject, witness, () => isNth(nth, this.placeOf(subject, name, fromEnd)));
      witness.leanOn(fact, subject);
      const index = witness.indexOf(subject);
      const others = witness.siblingsOf(subject).slice(fromEnd ? index : 0, fromEnd ? undefined : index + 1);
      return (
        this.matchesAny(selectors, subject) &&
        isNth(nth, others.filter((each) => this.matchesAny(selectors, each)).length)
      );
    };
    return name.startsWith('only') ? test(false) && test(true) : test(name.includes('last'));
  }

  private placeOf(subject: Subject, name: string, fromEnd: boolean): number {
    const siblings = this.witness.siblingsOf(subject);
    const index = this.witness.indexOf(subject);
    if (name.endsWith('child')) return fromEnd ? siblings.length - index : index + 1;
    const { before, totals } = typesIn(siblings);
    return fromEnd ? totals.get(subject.localName)! - before[index] : before[index] + 1;
  }

  /** https://drafts.csswg.org/selectors/#relational */
  private has(compound: Compound, anchor: Subject): boolean {
    const { witness } = this;
    let first = compound;
    let levels = 0;
    for (let each: Compound | null = compound; each; each = each.left) {
      levels += each.combinator === ' ' ? Infinity : Number(each.combinator === '>');
      first = each;
    }
    const isSideways = first.combinator === '+' || first.combinator === '~';
    witness.leanOn('descendants', isSideways ? (this.parentOf(anchor) ?? anchor) : anchor);
    let candidates = isSideways ? witness.siblingsOf(anchor).slice(witness.indexOf(anchor) + 1) : [anchor];
    for (let level = 0; candidates.length; level++) {
      if ((level || isSideways) && candidates.some((each) => this.match(compound, each, anchor) === MATCHES))
        return true;
      candidates = level < levels ? candidates.flatMap((each) => witness.childrenOf(each)) : [];
    }
    return false;
  }
}
