// https://drafts.csswg.org/selectors/#grammar
import { unescape } from '../css-syntax.js';
import type { AttributeSelector, Combinator, Compound, PseudoClass, Scope, Selector } from './selector.js';
import { STATES } from './states.js';

const ID = 2 ** 20;
const CLASS = 2 ** 10;

/** Past these a selector is invalid, which keeps parsing and matching off the end of the stack. */
const MAX_NESTING = 32;
const MAX_COMPOUNDS = 200;

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}\s?|[^\n])`;
const NAME = String.raw`(?:--|-?(?:[a-z_\u0080-\uffff]|${ESCAPE}))(?:[-\w\u0080-\uffff]|${ESCAPE})*`;
const sticky = (source: string): RegExp => new RegExp(source, 'iy');
const IDENTIFIER = sticky(NAME);
const TYPE = sticky(String.raw`(?:(?:${NAME}|\*)?\|)?(${NAME}|\*)`);
const ATTRIBUTE = sticky(
  String.raw`\[\s*(?:(${NAME}|\*)?\|(?!=))?(${NAME})\s*(?:([~|^$*]?)=\s*(?:(${NAME})|"((?:[^"\\]|\\[^])*)"|'((?:[^'\\]|\\[^])*)')\s*(?:([is])\s*)?)?\]`,
);
const NTH = /\s*(?:(odd)|(even)|([-+]?\d*)n(?:\s*([-+])\s*(\d+))?|([-+]?\d+))\s*/iy;
const COMBINATOR = /\s*([>+~])\s*|\s*/y;
const ARGUMENT = /[^()]*/y;

const POSITION = /^(?:(first|last|only)|nth(-last)?)-(child|of-type)$/;
const OLD_PSEUDO_ELEMENTS = /^(before|after|first-line|first-letter)$/;
const PSEUDO_ELEMENTS =
  /^(-webkit-.*|before|after|marker|first-(line|letter)|placeholder|selection|backdrop|file-selector-button|cue|slotted|part|highlight|details-content|(spelling|grammar)-error|target-text|view-transition.*|picker.*|checkmark|scroll-.*|column)$/;

/** HTML compares the values of these whatever their case. The standard's list has more, which no one styles by. */
const CASELESS_VALUES = /^(type|dir|align|valign|lang|rel|method|target|media|clear|frame|rules|scope|shape)$/;

const highest = (selectors: readonly Selector[] = []): number =>
  selectors.reduce((most, { specificity }) => Math.max(most, specificity), 0);

const emptyCompound = (combinator: Combinator, left: Compound | null): Compound => ({
  tag: '',
  names: [],
  attributes: [],
  pseudoClasses: [],
  combinator,
  left,
});

/** https://drafts.csswg.org/selectors/#specificity-rules */
function specificityOf({ tag, names, attributes, pseudoClasses }: Compound): number {
  let sum = (tag ? 1 : 0) + attributes.length * CLASS;
  for (const name of names) sum += name[0] === '#' ? ID : CLASS;
  for (const { name, selectors } of pseudoClasses) {
    if (name !== 'where') sum += highest(selectors) + (/^(is|not|has)$/.test(name) ? 0 : CLASS);
  }
  return sum;
}

class Parser {
  private position = 0;
  private depth = 0;
  private usesParent = false;

  constructor(
    private readonly text: string,
    /** What `&` stands for. */
    private readonly parent: readonly Selector[] | undefined,
    private readonly scope: Scope | undefined,
  ) {}

  parse(): Selector | null {
    const selector = this.complex(!!this.parent, !!this.parent);
    // This comes after the specificity is known, which it has no part in.
    if (this.scope?.excluded.length) {
      selector?.subject.pseudoClasses.push({ name: 'not', selectors: this.scope.excluded });
    }
    return this.position === this.text.length ? selector : null;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private eat(character: string): boolean {
    return this.text[this.position] === character && !!++this.position;
  }

  private identifier(): string {
    return unescape(this.match(IDENTIFIER)?.[0] ?? '');
  }

  private complex(isRelative: boolean, isNested = false): Selector | null {
    const leading = this.match(COMBINATOR)![1] as Combinator | undefined;
    if (leading && !isRelative) return null;
    const first = emptyCompound(isRelative ? (leading ?? ' ') : '', null);
    let specificity = 0;
    for (let compound = first, count = 1; count <= MAX_COMPOUNDS; count++) {
      const pseudoElement = this.compound(compound);
      if (pseudoElement === undefined) return null;
      specificity += specificityOf(compound) + (pseudoElement ? 1 + highest(pseudoElement.selectors) : 0);
      const [space, combinator] = this.match(COMBINATOR)!;
      if (!combinator && /^[,)]?$/.test(this.text.charAt(this.position))) {
        if (!isNested || (this.usesParent && !leading)) return { subject: compound, specificity, pseudoElement };
        const left = emptyCompound('', null);
        left.pseudoClasses.push({ name: 'is', selectors: this.parent });
        Object.assign(first, { left });
        return { subject: compound, specificity: specificity + highest(this.parent), pseudoElement };
      }
      if (!space || pseudoElement) return null;
      compound = emptyCompound((combinator as Combinator | undefined) ?? ' ', compound);
    }
    return null;
  }

  /** Fills the compound. Gives its pseudo-element or null, and undefined where it is invalid. */
  private compound(compound: Compound): PseudoClass | null | undefined {
    const start = this.position;
    const type = this.match(TYPE)?.[1];
    if (type && type !== '*') compound.tag = unescape(type).toLowerCase();
    let pseudoElement: PseudoClass | null = null;
    for (;;) {
      const mark = this.text[this.position];
      if (this.eat(':')) {
        const isElement = this.eat(':');
        const name = this.identifier().toLowerCase();
        const pseudo = isElement || OLD_PSEUDO_ELEMENTS.test(name) ? this.pseudoElement(name) : this.pseudoClass(name);
        if (!pseudo) return undefined;
        // A state of a pseudo-element, or a pseudo-element of one, is never laid out.
        if (pseudoElement) pseudoElement = { name: 'nested' };
        else if (isElement || OLD_PSEUDO_ELEMENTS.test(name)) pseudoElement = pseudo;
        else compound.pseudoClasses.push(pseudo);
      } else if (pseudoElement) return pseudoElement;
      else if (this.eat('#') || this.eat('.')) {
        const name = this.identifier();
        if (!name) return undefined;
        compound.names.push(mark + name);
      } else if (this.eat('&')) {
        this.usesParent = true;
        compound.pseudoClasses.push(this.parent ? { name: 'is', selectors: this.parent } : { name: 'scope' });
      } else if (mark === '[') {
        const attribute = this.attribute();
        if (!attribute) return undefined;
        compound.attributes.push(attribute);
      } else return this.position > start ? null : undefined;
    }
  }

  private attribute(): AttributeSelector | null {
    const match = this.match(ATTRIBUTE) as (string | undefined)[] | null;
    if (!match) return null;
    const [, prefix, local, operator, word, double, single, flag] = match;
    const name = (prefix && prefix !== '*' ? `${prefix}:` : '') + unescape(local!).toLowerCase();
    const ignoresCase = flag ? flag.toLowerCase() === 'i' : CASELESS_VALUES.test(name);
    const value = unescape(word ?? double ?? single ?? '');
    return { name, operator: operator === '' ? '=' : (operator ?? ''), value, ignoresCase };
  }

  private pseudoElement(name: string): PseudoClass | null {
    if (this.depth > 0 || !PSEUDO_ELEMENTS.test(name)) return null;
    if (!this.eat('(')) return { name: name === '-webkit-file-upload-button' ? 'file-selector-button' : name };
    return name === 'slotted' ? this.withSelectors({ name }) : this.withArgument(name);
  }

  private pseudoClass(name: string): PseudoClass | null {
    if (name === 'scope' && this.scope) {
      this.usesParent ||= this.parent === this.scope.roots;
      return { name: 'scoping-root', selectors: this.scope.roots };
    }
    const position = POSITION.exec(name);
    if (!this.eat('(')) return STATES[name] || name === 'host' || position?.[1] ? { name } : null;
    if (position && !position[1]) return this.nth(name);
    if (name === 'lang' || name === 'dir' || name === 'state') return this.withArgument(name);
    if (name === '-webkit-any') return this.withSelectors({ name: 'is' });
    return /^(is|where|not|has|host|host-context)$/.test(name) ? this.withSelectors({ name }) : null;
  }

  private withArgument(name: string): PseudoClass | null {
    const argument = this.match(ARGUMENT)![0].trim();
    return this.eat(')') ? { name, argument } : null;
  }

  private nth(name: string): PseudoClass | null {
    const match = this.match(NTH) as (string | undefined)[] | null;
    if (!match) return null;
    const [, odd, even, step, sign = '', offset = '0', only] = match;
    const factor = step === undefined ? 0 : Number(/\d/.test(step) ? step : `${step}1`);
    const nth = odd || even ? ([2, odd ? 1 : 0] as const) : ([factor, Number(only ?? sign + offset)] as const);
    if (this.eat(')')) return { name, nth };
    return name.endsWith('child') && this.identifier() === 'of' ? this.withSelectors({ name, nth }) : null;
  }

  /** Reads up to the closing parenthesis. `:is()` and `:where()` pass over what is invalid. */
  private withSelectors(pseudo: PseudoClass): PseudoClass | null {
    if (++this.depth > MAX_NESTING) return null;
    const depth = this.depth;
    const selectors: Selector[] = [];
    do {
      const start = this.position;
      const selector = this.complex(pseudo.name === 'has');
      if (selector) selectors.push(selector);
      else if (this.depth > MAX_NESTING || (pseudo.name !== 'is' && pseudo.name !== 'where')) return null;
      else this.skipSelector(start);
      this.depth = depth;
    } while (this.eat(','));
    this.depth--;
    return this.eat(')') ? { ...pseudo, selectors } : null;
  }

  private skipSelector(start: number): void {
    const { text } = this;
    let depth = 0;
    for (this.position = start; this.position < text.length; this.position++) {
      const character = text[this.position];
      if (character === '(') depth++;
      else if (character === ')' ? depth-- === 0 : character === ',' && depth === 0) return;
    }
  }
}

/** One complex selector, with no comma outside parentheses. Gives null for an invalid one. */
export const parseSelector = (text: string, parent?: readonly Selector[], scope?: Scope): Selector | null =>
  new Parser(text, parent, scope).parse();
