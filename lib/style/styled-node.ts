// An element with its computed style, for the length of one measurement. Nothing here outlives the call, so nothing
// goes stale. An element that `use` brings in has one node for each use.
import { attributeText, parseAttribute, readAttribute } from '../dom/attribute.js';
import { LIMITS, overLimit } from '../dom/limits.js';
import { childElementsOf, svgTagOf } from '../dom/tree.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Size } from '../geometry/rect.js';
import type { Syntax } from '../syntax/syntax.js';
import type { LoadedFont } from '../typefaces/typeface.js';
import { declare, type Declaration, type Declarations, type Declared } from './declarations.js';
import { fontUnitSize, viewportUnitSize } from './font.js';
import { declaredByAttribute, declaredByHint, hasPresentationAttribute, inlineDeclarations } from './presentation.js';
import { PROPERTIES, type PropertyName, type ValueOf } from './properties.js';
import type { Property } from './property.js';
import { Subject, type RuleSet } from './rule-set.js';
import { htmlDefaults, svgDefaults } from './user-agent.js';
import { substituteVariables } from './variables.js';

/** What all the nodes of one measurement share. */
export interface Scene {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  /** Whether the tree is in a document that has a window. Nothing else is laid out. */
  readonly isShown: boolean;
  treeOf(root: Node): Tree;
  /** The element that a URL names in the node's tree. */
  elementAt(from: StyledNode, url: string | null): Element | null;
  /** The element, styled where it stands. */
  nodeOf(element: Element): StyledNode;
  /** Counts an element that a reference brings in against the limit. */
  countInstance(): void;
  /** The box that the host, or a user's mock, gives an outermost svg. */
  hostBox(element: Element): (Size & { x: number; y: number }) | null;
}

/** A document, a shadow tree, or a detached tree. */
export interface Tree {
  readonly root: Node;
  readonly rules: RuleSet;
  /** Absent from a tree with no animation. */
  readonly animator?: Animator;
}

export interface Animator {
  /** The attribute as animations have it now, or null where none applies. */
  text(node: StyledNode, name: string): string | null;
  motion(node: StyledNode): Matrix | null;
}

export class StyledNode {
  /** The local name of an SVG element, and empty for any other. */
  readonly tag: string;
  readonly depth: number;
  private readonly instanceRoot: Element | undefined;
  private inline: Declarations | null | undefined;
  private subject: Subject | undefined;
  private childNodes: StyledNode[] | undefined;
  private inheritedValues: Map<string, unknown> | undefined;

  constructor(
    readonly element: Element,
    readonly parent: StyledNode | null,
    readonly scene: Scene,
    readonly tree: Tree,
    /** Whether a reference brought it, or an ancestor, in. */
    readonly isInstance = false,
  ) {
    this.tag = svgTagOf(element);
    this.depth = parent ? parent.depth + 1 : 1;
    this.instanceRoot = isInstance && parent?.tag === 'use' ? element : parent?.instanceRoot;
    if (this.depth > LIMITS.nesting) throw overLimit('nesting');
    if (isInstance) scene.countInstance();
  }

  child(element: Element, isInstance = this.isInstance): StyledNode {
    return new StyledNode(element, this, this.scene, this.tree, isInstance);
  }

  children(): StyledNode[] {
    return (this.childNodes ??= childElementsOf(this.element).map((element) => this.child(element)));
  }

  /** An attribute that is no property, as animations have it. */
  attribute<T>(name: string, syntax: Syntax<T>): T | null {
    const animated = this.tree.animator?.text(this, name) ?? null;
    return (
      parseAttribute(this.element, `animated ${name}`, syntax, animated) ?? readAttribute(this.element, name, syntax)
    );
  }

  /** The computed value. */
  get<Name extends PropertyName>(name: Name): ValueOf<Name> {
    const property = PROPERTIES[name]!;
    if (!property.inherited) return this.compute(name, property) as ValueOf<Name>;
    // From the top down, so that deep nesting needs no deep stack.
    for (const node of this.lineageWithout(name))
      (node.inheritedValues ??= new Map()).set(name, node.compute(name, property));
    return this.inheritedValues!.get(name) as ValueOf<Name>;
  }

  /** The size of any relative unit but the percentage. */
  unitSize(unit: string): number {
    return (
      viewportUnitSize(unit, this.scene.window) ??
      (unit.startsWith('r') ? fontUnitSize(this.root(), unit.slice(1)) : fontUnitSize(this, unit))
    );
  }

  /** What the cascade gives the property before animation: `undefined` where nothing declares it. */
  declaredInCss(name: string): Declaration | undefined {
    if (this.inline === undefined) this.inline = inlineDeclarations(this.element, this.tag !== '');
    const inline = this.inline?.get(name);
    const { rules } = this.tree;
    if (inline?.important) return inline;
    const ruled = rules.declares(name)
      ? rules.winner(name, (this.subject ??= new Subject(this.element, false, this.instanceRoot)))
      : undefined;
    return (ruled?.important ? ruled : (inline ?? ruled)) ?? this.declaredByShadowTree(name);
  }

  /** The value of a custom property, or null. */
  variable(name: string, depth = 0): string | null {
    for (const node of this.lineageWithout(name)) {
      const values = (node.inheritedValues ??= new Map());
      // Until it is known it has no value, which is what a circular reference finds.
      values.set(name, null);
      const declared = node.declaredInCss(name);
      if (declared?.kind === 'text') values.set(name, node.substitute(declared.text, depth));
      else if (declared?.kind !== 'initial') values.set(name, node.parent?.variable(name) ?? null);
    }
    return this.inheritedValues!.get(name) as string | null;
  }

  private root(): StyledNode {
    return this.lineageWithout('')[0];
  }

  /** This node and its ancestors up to one that knows the value, outermost first. */
  private lineageWithout(name: string): StyledNode[] {
    const lineage: StyledNode[] = this.inheritedValues?.has(name) ? [] : [this];
    for (let node = lineage[0]?.parent; node && !node.inheritedValues?.has(name); node = node.parent)
      lineage.push(node);
    return lineage.reverse();
  }

  private declaredByShadowTree(name: string): Declaration | undefined {
    const shadowRoot = this.tag ? null : this.element.shadowRoot;
    return shadowRoot ? this.scene.treeOf(shadowRoot).rules.winner(name, new Subject(this.element, true)) : undefined;
  }

  private substitute(text: string, depth: number): string | null {
    return substituteVariables(text, (name, deeper) => this.variable(name, deeper), depth);
  }

  private declared(name: string, property: Property<unknown>): Declared | undefined {
    const { element, tag } = this;
    const inCss = this.declaredInCss(name);
    if (!hasPresentationAttribute(property, tag))
      return inCss ?? declaredByHint(element, tag, name) ?? this.byDefault(name);
    // An animation outranks style sheets, but `animateTransform` animates only the attribute, which does not.
    const animated =
      inCss && (inCss.important || name === 'transform') ? null : (this.tree.animator?.text(this, name) ?? null);
    const byAnimation =
      animated === null ? undefined : declaredByAttribute(element, name, animated, `animated ${name}`);
    if (byAnimation ?? inCss) return byAnimation ?? inCss;
    const text = attributeText(element, name);
    return (text === null ? undefined : declaredByAttribute(element, name, text)) ?? this.byDefault(name);
  }

  private byDefault(name: string): Declared | undefined {
    return (this.tag ? svgDefaults(this.tag) : htmlDefaults(this.element.localName))?.get(name);
  }

  private compute(name: PropertyName, property: Property<unknown>): unknown {
    let declared = this.declared(name, property);
    if (declared?.kind === 'text') {
      const text = this.substitute(declared.text, 0);
      declared =
        text === null ? undefined : declare(declared.name, text, declared.mode).find(([key]) => key === name)?.[1];
    }
    const kind = declared?.kind;
    if (declared?.kind !== 'value')
      return kind === 'inherit' || (kind !== 'initial' && property.inherited) ? this.inherit(name) : property.initial;
    if (!property.compute) return declared.value;
    return property.compute(
      declared.value,
      (unit) => this.unitSizeFor(name, unit),
      () => this.inherit(name),
    );
  }

  private inherit(name: PropertyName): unknown {
    return this.parent ? this.parent.get(name) : PROPERTIES[name]!.initial;
  }

  /** A font's size, and a line's height, cannot be measured in themselves. There the parent's font counts. */
  private unitSizeFor(name: PropertyName, unit: string): number {
    const circular = name === 'font-size' || (name === 'line-height' && unit.endsWith('lh'));
    if (!circular) return this.unitSize(unit);
    const initial = {
      scene: this.scene,
      get: <Name extends PropertyName>(key: Name) => PROPERTIES[key]!.initial as ValueOf<Name>,
    };
    return (
      this.parent?.unitSize(unit) ??
      viewportUnitSize(unit, this.scene.window) ??
      fontUnitSize(initial, unit.replace(/^r/, ''))
    );
  }
}
