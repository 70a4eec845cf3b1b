// An element with its computed style, for the length of one measurement. Nothing here outlives the call, so nothing
// goes stale. An element that `use` brings in has one node for each use.
import { attributeText, parseAttribute } from '../dom/attribute.js';
import { LIMITS, overLimit } from '../dom/limits.js';
import { childElementsOf, svgTagOf } from '../dom/tree.js';
import type { Syntax } from '../syntax/syntax.js';
import { Cascade } from '../style/cascade.js';
import { declare, type Declared } from '../style/declarations.js';
import { fontUnitSize, viewportUnitSize } from '../style/font.js';
import { PROPERTIES, type PropertyName, type ValueOf } from '../style/properties.js';
import type { Property } from '../style/property.js';
import type { Scene, Tree } from './scene.js';
import { substituteVariables } from '../style/variables.js';

let slotCount = 0;

/** A function of a node that is computed once for each. Nodes are too many and too short-lived for a WeakMap. */
export function perNode<V>(compute: (node: StyledNode) => V): (node: StyledNode) => V {
  const slot = slotCount++;
  return (node) => {
    const results = (node.results ??= []);
    if (results[slot] === undefined) results[slot] = compute(node);
    return results[slot] as V;
  };
}

export class StyledNode {
  /** The local name of an SVG element, and empty for any other. */
  readonly tag: string;
  readonly depth: number;
  private readonly attributeNames: readonly string[];
  readonly cascade: Cascade;
  /** The top of the tree that a `use` brought it in with. */
  readonly instanceRoot: Element | undefined;
  /** Belongs to `perNode`. */
  results: unknown[] | undefined;
  /** The child that leads to the measured element. `children` gives this very node, so that its results are shared. */
  childInLineage: StyledNode | undefined;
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
    this.attributeNames = element.getAttributeNames();
    this.depth = parent ? parent.depth + 1 : 1;
    this.instanceRoot = isInstance && parent?.tag === 'use' ? element : parent?.instanceRoot;
    if (this.depth > LIMITS.nesting) throw overLimit('nesting');
    if (isInstance) scene.countInstance();
    this.cascade = new Cascade(this);
  }

  child(element: Element, isInstance = this.isInstance): StyledNode {
    return new StyledNode(element, this, this.scene, this.tree, isInstance);
  }

  children(): StyledNode[] {
    const known = this.childInLineage;
    return (this.childNodes ??= childElementsOf(this.element).map((element) =>
      known?.element === element ? known : this.child(element),
    ));
  }

  /** An attribute that is no property, as animations have it. */
  attribute<T>(name: string, syntax: Syntax<T>): T | null {
    const text = this.tree.animator?.text(this, name) ?? null;
    const animated = text === null ? null : parseAttribute(this.element, `animated ${name}`, syntax, text);
    return animated ?? parseAttribute(this.element, name, syntax, this.written(name));
  }

  /** An attribute's text. Most that are asked for are absent, which the names tell sooner than the host does. */
  written(name: string): string | null {
    return name === 'href' || this.attributeNames.includes(name) ? attributeText(this.element, name) : null;
  }

  /** The computed value. */
  get<Name extends PropertyName>(name: Name): ValueOf<Name> {
    const property = PROPERTIES[name]!;
    if (property.inherited) return this.inheritedValue(name, property) as ValueOf<Name>;
    const declared = this.cascade.declared(name, property);
    return (declared ? this.compute(name, property, declared) : property.initial) as ValueOf<Name>;
  }

  /** The size of any relative unit but the percentage. */
  unitSize(unit: string): number {
    const ofRoot = unit.startsWith('r');
    return (
      viewportUnitSize(unit, this.scene.window) ??
      fontUnitSize(ofRoot ? this.lineageWithout('')[0] : this, unit.slice(+ofRoot))
    );
  }

  /** The value of a custom property, or null. */
  variable(name: string, depth = 0): string | null {
    for (const node of this.lineageWithout(name)) {
      // Until it is known it has no value, which is what a circular reference finds.
      node.remember(name, null);
      const declared = node.cascade.declaredInCss(name);
      if (declared?.kind === 'text') node.remember(name, node.substitute(declared.text, depth));
      else if (declared?.kind !== 'initial') node.remember(name, node.parent?.variable(name) ?? null);
    }
    return this.inheritedValues!.get(name) as string | null;
  }

  private remember(name: string, value: unknown): unknown {
    (this.inheritedValues ??= new Map()).set(name, value);
    return value;
  }

  /** This node and its ancestors up to one that knows the value, outermost first. */
  private lineageWithout(name: string): StyledNode[] {
    const lineage: StyledNode[] = this.inheritedValues?.has(name) ? [] : [this];
    for (let node = lineage[0]?.parent; node && !node.inheritedValues?.has(name); node = node.parent) {
      lineage.push(node);
    }
    return lineage.reverse();
  }

  /** The ancestors that declare it are computed from the top down, so that deep nesting needs no deep stack. */
  private inheritedValue(name: PropertyName, property: Property<unknown>): unknown {
    let value = this.inheritedValues?.get(name);
    if (value !== undefined) return value;
    const own = this.cascade.declared(name, property);
    let declaring: [StyledNode, Declared][] | undefined = own && [[this, own]];
    for (let node = this.parent; node && (value = node.inheritedValues?.get(name)) === undefined; node = node.parent) {
      const declared = node.cascade.declared(name, property);
      if (declared) (declaring ??= []).push([node, declared]);
    }
    if (declaring) {
      for (const [node, declared] of declaring.reverse()) {
        value = node.remember(name, node.compute(name, property, declared));
      }
    }
    return value ?? property.initial;
  }

  private substitute(text: string, depth: number): string | null {
    return substituteVariables(text, (name, deeper) => this.variable(name, deeper), depth);
  }

  private compute(name: PropertyName, property: Property<unknown>, declared: Declared): unknown {
    if (declared.kind === 'value') {
      if (!property.compute) return declared.value;
      return property.compute(
        declared.value,
        (unit) => this.unitSizeFor(name, unit),
        () => this.inherit(name),
      );
    }
    if (declared.kind !== 'text') {
      return declared.kind === 'inherit' || (declared.kind === 'unset' && property.inherited)
        ? this.inherit(name)
        : property.initial;
    }
    const text = this.substitute(declared.text, 0);
    const substituted =
      text === null ? undefined : declare(declared.name, text, declared.mode).find(([key]) => key === name)?.[1];
    return this.compute(name, property, !substituted || substituted.kind === 'text' ? { kind: 'unset' } : substituted);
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
