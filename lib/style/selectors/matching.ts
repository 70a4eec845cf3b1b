// https://drafts.csswg.org/selectors/#match-against-element
import { LIMITS, overLimit } from '../../dom/limits.js';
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
  if (operator === '~') return text.includes(wanted) && splitOnSpace(text).includes(wanted);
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
  /** How many compounds are being tried, each for the sake of the last. */
  private depth = 0;
  /** How many lists of selectors are. */
  private lists = 0;
  private known: Map<readonly Selector[], Map<Subject, boolean>> | undefined;

  constructor(
    private readonly witness: Witness,
    /** The host of the shadow tree whose rules are matched. It is the top of that tree, and only `:host` matches it. */
    private readonly host: Subject | null = null,
  ) {}

  matches({ subject: compound }: Selector, subject: Subject): boolean {
    return this.match(compound, subject) === MATCHES;
  }

  /** A list within a list is tried once for each subject, or each level of nested rules would multiply the work. */
  matchesAny(selectors: readonly Selector[], subject: Subject): boolean {
    const known = this.lists ? this.knownOf(selectors) : undefined;
    let result = known?.get(subject);
    if (result !== undefined) return result;
    this.witness.spend(known ? 3 : 1);
    this.lists++;
    result = selectors.some((selector) => !selector.pseudoElement && this.matches(selector, subject));
    this.lists--;
    known?.set(subject, result);
    return result;
  }

  private knownOf(selectors: readonly Selector[]): Map<Subject, boolean> {
    const known = (this.known ??= new Map<readonly Selector[], Map<Subject, boolean>>());
    return known.get(selectors) ?? known.set(selectors, new Map()).get(selectors)!;
  }

  /** Pseudo-classes come last, since they cost most, and leave the most to be watched. */
  private match(compound: Compound, subject: Subject, anchor?: Subject): number {
    if (!this.matchesOwn(compound, subject)) return FAILS;
    if (++this.depth > LIMITS.nesting) throw overLimit('nesting');
    const { left, pseudoClasses } = compound;
    let result = left || anchor ? this.matchLeft(compound, subject, anchor) : MATCHES;
    for (let i = 0; result === MATCHES && i < pseudoClasses.length; i++) {
      this.witness.spend(1);
      if (!this.matchesPseudoClass(pseudoClasses[i], subject)) result = FAILS;
    }
    this.depth--;
    return result;
  }

  private matchesOwn({ tag, names, attributes, pseudoClasses }: Compound, subject: Subject): boolean {
    const { witness } = this;
    witness.spend(0.5 + (names.length * subject.names.length) / 16);
    if (subject === this.host) return !tag && !names.length && !attributes.length && pseudoClasses.length > 0;
    if (tag && tag !== subject.localName) return false;
    for (let i = 0; i < names.length; i++) {
      witness.read(subject, names[i]);
      if (!subject.names.includes(names[i])) return false;
    }
    for (let i = 0; i < attributes.length; i++) {
      const written = attributeOf(subject, attributes[i].name, witness);
      witness.spend(
        subject.attributeNames.length / 4 + (written?.length ?? 0) / (attributes[i].operator === '~' ? 1 : 32),
      );
      if (!matchesValue(attributes[i], written)) return false;
    }
    return true;
  }

  private matchLeft({ combinator, left }: Compound, subject: Subject, anchor?: Subject): number {
    const isSibling = combinator === '+' || combinator === '~';
    if (isSibling) this.witness.leanOn('earlier siblings', subject);
    const siblings = isSibling && subject !== this.host ? this.witness.siblingsOf(subject) : null;
    let index = siblings ? this.witness.indexOf(subject) : 0;
    for (let other: Subject | null = subject; ;) {
      other = !isSibling ? this.parentOf(other) : index > 0 ? siblings![--index] : null;
      if (!other) return isSibling ? SIBLINGS_FAIL : ANCESTORS_FAIL;
      const result = left ? this.match(left, other, anchor) : other === anchor ? MATCHES : FAILS;
      if (result === MATCHES || result === ANCESTORS_FAIL || combinator === '+') return result;
      if (combinator === '>' || (isSibling && result === SIBLINGS_FAIL)) return SIBLINGS_FAIL;
    }
  }

  private parentOf(subject: Subject): Subject | null {
    return subject === this.host ? null : (subject.treeParent ?? (subject.isInstance ? null : this.host));
  }

  private matchesPseudoClass(pseudo: PseudoClass, subject: Subject): boolean {
    const { name, selectors = [], argument = '' } = pseudo;
    if (name === 'is' || name === 'where' || name === 'scoping-root') return this.matchesAny(selectors, subject);
    if (name === 'host' || name === 'host-context') return subject === this.host && this.matchesHost(pseudo, subject);
    if (subject === this.host || name === 'state') return false;
    if (name === 'not') return !this.matchesAny(selectors, subject);
    if (name === 'has') return selectors.some((selector) => this.has(selector.subject, subject));
    if (name === 'dir') return (this.inherited(subject, 'dir') === 'rtl' ? 'rtl' : 'ltr') === argument.toLowerCase();
    if (name === 'lang') {
      this.witness.spend(2 * argument.length);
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
      this.witness.spend(1 + (value?.length ?? 0) / 32);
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
      if (!this.matchesAny(selectors, subject)) return false;
      const siblings = witness.siblingsOf(subject);
      const step = fromEnd ? 1 : -1;
      // Without a positive step, no place past the offset matches.
      const last = nth[0] > 0 ? Infinity : nth[1];
      let place = 1;
      for (let i = witness.indexOf(subject) + step; place <= last && i >= 0 && i < siblings.length; i += step) {
        if (this.matchesAny(selectors, siblings[i])) place++;
      }
      return isNth(nth, place);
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
    /** How many of the anchor's later siblings the leading combinators can reach. */
    let reach = 0;
    for (let each: Compound | null = compound; each; each = each.left) {
      levels += each.combinator === ' ' ? Infinity : Number(each.combinator === '>');
      reach = each.combinator === '~' ? Infinity : each.combinator === '+' ? reach + 1 : 0;
      first = each;
    }
    const isSideways = first.combinator === '+' || first.combinator === '~';
    witness.leanOn('descendants', isSideways ? (this.parentOf(anchor) ?? anchor) : anchor);
    const next = isSideways ? witness.indexOf(anchor) + 1 : 0;
    let candidates = isSideways ? witness.siblingsOf(anchor).slice(next, next + reach) : [anchor];
    for (let level = 0; candidates.length; level++) {
      witness.spend(candidates.length * (level < levels ? 4 : 0.1));
      if ((level || isSideways) && candidates.some((each) => this.match(compound, each, anchor) === MATCHES)) {
        return true;
      }
      candidates = level < levels ? candidates.flatMap((each) => witness.childrenOf(each)) : [];
    }
    return false;
  }
}
