// Computed values. A style never changes, is shared by all that is styled alike, and computes a value when first asked.
// https://drafts.csswg.org/css-cascade/#computed
import type { Size } from '../geometry/rect.js';
import type { Face, LoadedFont } from '../typefaces/typeface.js';
import { cascade, type Applied } from './cascade.js';
import { isCustomProperty } from './css-syntax.js';
import { blockOfText, declare, type Declarations, type Declared } from './declarations.js';
import { fontUnitSize, viewportUnitSize } from './font.js';
import { PROPERTIES, type PropertyName, type ValueOf } from './properties.js';
import type { Property } from './property.js';
import type { Descriptors } from './rule-set.js';
import { isAlongInlineAxis } from './shorthands.js';
import { substituteVariables } from './variables.js';

/** All that computed values depend on, beside declarations. */
export interface StyleEnvironment {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  /** By `@font-face`, and then in `document.fonts`. */
  readonly declaredFaces: readonly Face[];
  /** By `@property`. */
  readonly registered: ReadonlyMap<string, Descriptors>;
  /** Counts towards the work limit of the measurement under way. */
  spend(units: number): void;
}

/** What container queries and units know of an ancestor. */
export interface QueryContainer {
  readonly names: readonly string[];
  readonly width: number;
  /** Null where only the width is contained. */
  readonly height: number | null;
  readonly outer: QueryContainer | null;
  readonly unitSize: (unit: string) => number;
}

/** What the cascade gives one element. */
export interface Matched {
  readonly applied: readonly Applied[];
  readonly pseudoElements?: ReadonlyMap<string, readonly Applied[]>;
  /** Its size, where it is a query container that has been laid out. */
  readonly containerSize?: Size;
}

/** Past this many, the styles that derive from one are forgotten. An animated inline style makes one for each frame. */
const MAX_SHARED = 256;

const WORK_PER_DECLARATION = 3;
const WORK_PER_INHERITED = 14;
const WORK_PER_PARSED_CHARACTER = 7;

const NO_DECLARATIONS: Declarations = new Map();
const UNSET: Declared = { kind: 'unset', text: '' };

const keyOfList = (applied: readonly Applied[]): string => applied.reduce((key, { block }) => key + block.key, '');

function keyOf({ applied, pseudoElements, containerSize }: Matched): string {
  let key = keyOfList(applied);
  pseudoElements?.forEach((list, name) => (key += `::${name}${keyOfList(list)}`));
  return containerSize ? `${key}@${containerSize.width},${containerSize.height}` : key;
}

let slotCount = 0;

/** A function of a style that is computed once for each. */
export function perStyle<V>(compute: (style: ComputedStyle) => V): (style: ComputedStyle) => V {
  const slot = slotCount++;
  return (style) => {
    let result = style.results[slot] as V | undefined;
    if (result === undefined) style.results[slot] = result = compute(style);
    return result;
  };
}

export class ComputedStyle {
  /**
   * What it hands down: a style of its inherited declarations alone, or its parent's where it has none. While an
   * element's heritage stays the same object, nothing below it needs a new style.
   */
  heritage: ComputedStyle = this;
  container: QueryContainer | null;
  /** The properties that it takes from its parent, though they are not inherited by nature. */
  readonly borrowed: string[] = [];
  /** Belongs to `perStyle`. */
  readonly results: unknown[] = [];
  private readonly values = new Map<string, unknown>();
  private derived: Map<string, ComputedStyle> | undefined;
  private pseudoElements: Matched['pseudoElements'];
  /** The heritage of the root element. */
  private root: ComputedStyle;

  /** With no parent, this is the style of initial values. */
  constructor(
    readonly environment: StyleEnvironment,
    /** The heritage of the parent element's style, so it knows only what is inherited. */
    readonly parent: ComputedStyle | null = null,
    private readonly declarations = NO_DECLARATIONS,
  ) {
    this.root = parent?.parent ? parent.root : this;
    this.container = parent?.container ?? null;
  }

  /** The style of a child. */
  derive(matched: Matched): ComputedStyle {
    const key = keyOf(matched);
    this.environment.spend(key.length / 32);
    const { heritage } = this;
    const style = heritage.share(key, () => heritage.create(matched));
    if (!style.borrowed.length) return style;
    const values = style.borrowed.map((name) => this.get(name as PropertyName));
    return style.share(`=${JSON.stringify(values)}`, () => heritage.create(matched, this));
  }

  /** The style of an anonymous box inside an element of this style. */
  anonymous(cssText = ''): ComputedStyle {
    return this.derive({ applied: cssText ? [{ block: blockOfText(cssText, 'standard'), importance: 0 }] : [] });
  }

  /** This style, with more declarations for where it has none. They are of properties that are not inherited. */
  withDefaults(defaults: Declarations): ComputedStyle {
    return this.share(`+${[...defaults].map(([name, { text }]) => `${name}:${text}`).join()}`, () => {
      const style = new ComputedStyle(this.environment, this.parent, new Map([...defaults, ...this.declarations]));
      return Object.assign(style, { heritage: this.heritage, root: this.root, container: this.container });
    });
  }

  /** Gives null where no rule styles it. */
  pseudoElement(name: string): ComputedStyle | null {
    const applied = this.pseudoElements?.get(name);
    return applied ? this.derive({ applied }) : null;
  }

  declares(name: string): boolean {
    return this.declarations.has(name);
  }

  declared(name: string): Declared | undefined {
    return this.declarations.get(name);
  }

  get<Name extends PropertyName>(name: Name): ValueOf<Name> {
    let value = this.values.get(name);
    if (value === undefined) {
      const property = PROPERTIES[name]!;
      const declared = this.declarations.get(name);
      if (property.inherited) value = this.heritage.inheritedValue(name, property);
      else value = declared ? this.compute(name, declared) : property.initial;
      this.values.set(name, value);
    }
    return value as ValueOf<Name>;
  }

  /** The size of any relative unit but the percentage. */
  unitSize(unit: string): number {
    const { window } = this.environment;
    if (unit.startsWith('cq')) {
      let container = this.parent?.container ?? null;
      const width = container?.width ?? window.width;
      while (container?.height === null) container = container.outer;
      return viewportUnitSize(unit, { width, height: container?.height ?? window.height })!;
    }
    const ofRoot = unit.startsWith('r');
    return viewportUnitSize(unit, window) ?? fontUnitSize(ofRoot ? this.root : this, unit.slice(+ofRoot));
  }

  /** The value of a custom property, or null. */
  variable(name: string, depth = 0): string | null {
    const registered = this.environment.registered.get(name);
    const initial = registered?.get('initial-value') ?? null;
    const inherits = registered?.get('inherits') !== 'false';
    if (!inherits && !this.declarations.has(name)) return initial;
    for (const style of this.heritage.declaringLineage(name)) {
      // Until it is known it has no value, which is what a circular reference finds.
      style.values.set(name, null);
      const { kind, text } = style.declarations.get(name)!;
      const inherited = kind === 'inherit' || (inherits && kind !== 'initial' && kind !== 'text');
      const value = kind === 'text' ? style.substitute(text, depth) : inherited ? style.parent!.variable(name) : null;
      style.values.set(name, value ?? initial);
    }
    const value = this.heritage.nearestValue(name) as string | null | undefined;
    return value === undefined ? initial : value;
  }

  /** The computed value of a declaration that need not be its own. */
  compute(name: string, declared: Declared): unknown {
    const property = PROPERTIES[name]!;
    const inherit = (): unknown => this.parent?.get(name as PropertyName) ?? property.initial;
    switch (declared.kind) {
      case 'computed':
        return declared.value;
      case 'value':
        this.environment.spend(declared.text.length / 4);
        return property.compute
          ? property.compute(declared.value, (unit) => this.unitSizeFor(name, unit), inherit)
          : declared.value;
      case 'text':
        return this.compute(name, this.afterSubstitution(name, declared));
      default:
        return declared.kind !== 'initial' && property.inherited ? inherit() : property.initial;
    }
  }

  private share(key: string, create: () => ComputedStyle): ComputedStyle {
    const derived = (this.derived ??= new Map<string, ComputedStyle>());
    let style = derived.get(key);
    if (!style) {
      if (derived.size >= MAX_SHARED) derived.clear();
      derived.set(key, (style = create()));
    }
    return style;
  }

  /** This is the parent's heritage. `lender` is the parent's whole style, for what is borrowed from that. */
  private create({ applied, pseudoElements, containerSize }: Matched, lender?: ComputedStyle): ComputedStyle {
    for (const { block } of applied) this.environment.spend(block.size * WORK_PER_DECLARATION);
    let declarations = cascade(applied, false);
    const inherited = [...declarations].filter(([name]) => isCustomProperty(name) || PROPERTIES[name]!.inherited);
    for (const [, { text }] of inherited) this.environment.spend(WORK_PER_INHERITED + text.length / 16);
    const createHeritage = (): ComputedStyle => new ComputedStyle(this.environment, this, new Map(inherited));
    const heritage =
      inherited.length || !this.parent
        ? this.share(`^${inherited.map(([name, { text }]) => `${name}:${text}`).join('\0')}`, createHeritage)
        : this;
    if (heritage.get('direction') === 'rtl') declarations = cascade(applied, true);
    const borrowed = [...declarations.keys()].filter(
      (name) => declarations.get(name)!.kind === 'inherit' && PROPERTIES[name] && !PROPERTIES[name].inherited,
    );
    if (lender) {
      const lent = (name: string): Declared => ({
        kind: 'computed',
        value: lender.get(name as PropertyName),
        text: '',
      });
      declarations = new Map([...declarations, ...borrowed.map((name) => [name, lent(name)] as const)]);
    }
    const style = new ComputedStyle(this.environment, this, declarations);
    style.heritage = containerSize ? createHeritage() : heritage;
    style.root = style.heritage.root;
    style.pseudoElements = pseudoElements;
    style.borrowed.push(...borrowed);
    if (containerSize) {
      const height = style.get('container-type') === 'size' ? containerSize.height : null;
      const [names, { width }, outer] = [style.get('container-name'), containerSize, this.container];
      style.container = style.heritage.container = {
        names,
        width,
        height,
        outer,
        unitSize: (unit) => style.unitSize(unit),
      };
    }
    return style;
  }

  /** Those of this heritage and its ancestors that declare a value that is not yet known, outermost first. */
  private declaringLineage(name: string): ComputedStyle[] {
    const lineage: ComputedStyle[] = [];
    for (let style = this as ComputedStyle | null; style && !style.values.has(name); style = style.parent) {
      if (style.declarations.has(name)) lineage.push(style);
    }
    return lineage.reverse();
  }

  private nearestValue(name: string): unknown {
    let style = this as ComputedStyle | null;
    while (style && !style.values.has(name)) style = style.parent;
    return style?.values.get(name);
  }

  /** From the top down, so that deep nesting needs no deep stack. */
  private inheritedValue(name: string, property: Property<unknown>): unknown {
    for (const style of this.declaringLineage(name)) {
      style.values.set(name, style.compute(name, style.declarations.get(name)!));
    }
    const value = this.nearestValue(name);
    return value === undefined ? property.initial : value;
  }

  private substitute(text: string, depth: number): string | null {
    const { environment } = this;
    const lookUp = (name: string, deeper: number): string | null => {
      const value = this.variable(name, deeper);
      environment.spend(5 + (value?.length ?? 0) / 8);
      return value;
    };
    environment.spend(text.length / 2);
    return substituteVariables(text, lookUp, depth);
  }

  private afterSubstitution(longhand: string, { name, text, mode }: Declared & { kind: 'text' }): Declared {
    const substituted = this.substitute(text, 0);
    if (substituted === null) return UNSET;
    this.environment.spend(WORK_PER_PARSED_CHARACTER * substituted.length);
    const rightToLeft = isAlongInlineAxis(name) && this.get('direction') === 'rtl';
    const declared = declare(name, substituted, mode, rightToLeft).find(([key]) => key === longhand)?.[1];
    return !declared || declared.kind === 'text' ? UNSET : declared;
  }

  /** A font's size, and a line's height, cannot be measured in themselves. There the parent's font counts. */
  private unitSizeFor(name: string, unit: string): number {
    const circular = name === 'font-size' || (name === 'line-height' && unit.endsWith('lh'));
    return (circular && !unit.startsWith('cq') ? (this.parent ?? this) : this).unitSize(unit);
  }
}
