// The class of each SVG element. A class that the host has is kept and given our members; the others are made here.
import type { InterfaceDefinition } from '../bindings/definition.js';
import { defineElementMembers, type ElementSupport } from '../bindings/element-members.js';
import { interfaceOfTag } from '../bindings/element-tags.js';
import {
  createInterfaceObject,
  defineClassString,
  defineConstants,
  type Define,
  type InterfaceObject,
} from '../bindings/interface-object.js';
import { PROTOTYPES, type Realm } from '../bindings/realm.js';
import { Failure } from '../dom/failure.js';
import { setPrototypeOf } from '../dom/optional-builtins.js';
import { findElement, SVG_NAMESPACE, TAG } from '../dom/tree.js';
import { table } from '../syntax/syntax.js';
import { inherits, ownerOf, type Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

/** Visits the elements of a tree, of its templates and of its open shadow trees. */
export function forEachElement(root: Node, visit: (element: Element) => void): void {
  const roots = [root];
  for (let next = roots.pop(); next; next = roots.pop()) {
    findElement(next, (element) => {
      visit(element);
      const content = element.localName === 'template' && (element as HTMLTemplateElement).content;
      if (content) roots.push(content);
      if (element.shadowRoot) roots.push(element.shadowRoot);
    });
  }
}

/** Gives a way to define the members of elements that leaves room for a test's stubs. */
export type MemberGuard = (define: Define) => Define;

export class ElementClasses {
  private readonly definitions = table<InterfaceDefinition>();
  private adopted = table<InterfaceObject>();
  /** Each is made when it is first needed. They outlast a restore, so that an element held across one keeps its class. */
  private readonly own = table<InterfaceObject>();
  private hostIsCreating = false;
  /** Hears of each SVG element, at least once. */
  onUpgrade: ((element: Element, tag: string) => void) | undefined;
  private guard: MemberGuard | undefined;
  /** Tags by how a host's HTML parser misspells them. parse5 does not know this one's capitals. */
  readonly spellings = table({ fedropshadow: 'feDropShadow' });

  constructor(
    readonly support: ElementSupport,
    readonly realmOf: (node?: Node) => Realm,
  ) {}

  adoptHostClasses(window: HostWindow, patches: Patches, guard?: MemberGuard): void {
    this.adopted = table();
    this.guard = guard;
    for (const definition of this.support.interfaces) {
      const { name } = (this.definitions[definition.name] = definition);
      const hostType = this.own[name] ? undefined : this.hostClass(window, definition);
      if (hostType) this.adopt(definition, (this.adopted[name] = hostType), patches);
    }
  }

  /** A class that this build lacks is SVGElement. */
  typeOf(name: string): InterfaceObject {
    const definition = this.definitions[name];
    return this.adopted[name] ?? (definition ? (this.own[name] ??= this.create(definition)) : this.adopted.SVGElement!);
  }

  isAdopted(name: string): boolean {
    return name in this.adopted;
  }

  tagOf({ localName }: Element): string {
    return this.spellings[localName] ?? localName;
  }

  readonly upgrade = (element: Element): void => {
    if (element.namespaceURI === SVG_NAMESPACE) this.upgradeTo(element, this.tagOf(element));
  };

  upgradeTo(element: Element, tag: string): void {
    this.onUpgrade?.(element, tag);
    const { prototype } = this.typeOf(interfaceOfTag(tag));
    if (Object.getPrototypeOf(element) === prototype) return;
    // An element from another window keeps its class, as in browsers, if that window has an SVG DOM.
    if (inherits(element, this.typeOf('SVGElement').prototype) || !(PROTOTYPES in element)) {
      setPrototypeOf(element, prototype);
    }
  }

  /** happy-dom copies an element by calling its constructor, which is closed to everyone else. */
  letHostConstruct(call: () => void): true {
    const outer = this.hostIsCreating;
    this.hostIsCreating = true;
    try {
      call();
      return true;
    } finally {
      this.hostIsCreating = outer;
    }
  }

  upgradeTree(root: Node): void {
    forEachElement(root, this.upgrade);
  }

  /** Gives elements the classes that the host makes them with. Call it once the host has stopped upgrading them. */
  downgradeTree(document: Document): void {
    const hostPrototypes = table<object>();
    forEachElement(document, (element) => {
      const tag = element.namespaceURI === SVG_NAMESPACE ? this.tagOf(element) : '';
      const type = this.own[interfaceOfTag(tag)];
      if (!type || !inherits(element, type.prototype)) return;
      hostPrototypes[tag] ??= Object.getPrototypeOf(document.createElementNS(SVG_NAMESPACE, tag)) as object;
      setPrototypeOf(element, hostPrototypes[tag]);
    });
  }

  /** A name that holds something else, such as a test's stub, is taken over, as is a class that the host has fixed. */
  private hostClass(window: HostWindow, { name, operations = [] }: InterfaceDefinition): InterfaceObject | undefined {
    const type = (window as unknown as Record<string, Partial<InterfaceObject> | undefined>)[name];
    if (name === 'SVGElement') return type as InterfaceObject;
    const prototype = type?.prototype;
    if (!prototype || !inherits(prototype, window.SVGElement.prototype) || (type as { name?: string }).name !== name) {
      return;
    }
    // In a host whose own methods can be replaced, a permanent one is a test's stub, and costs that method alone.
    const isPermanent = (key: string): boolean =>
      !Object.getOwnPropertyDescriptor(ownerOf(prototype, key), key)!.configurable;
    const fixed = isPermanent('cloneNode') && operations.some(({ name }) => ownerOf(prototype, name) === prototype);
    return fixed ? undefined : (type as InterfaceObject);
  }

  private adopt(definition: InterfaceDefinition, type: InterfaceObject, patches: Patches): void {
    if (definition.name !== 'SVGElement') {
      patches.setPrototype(type.prototype, this.typeOf(definition.parent!).prototype);
    }
    defineClassString(type.prototype, definition.name, patches.define);
    this.defineMembers(definition, type, patches.define);
  }

  private create(definition: InterfaceDefinition): InterfaceObject {
    const type = createInterfaceObject(definition, this.typeOf(definition.parent!), this.realmOf, () => {
      if (!this.hostIsCreating) throw new Failure('TypeError', 'Illegal constructor');
      return new (this.typeOf('SVGElement') as new () => Element)();
    });
    this.defineMembers(definition, type, Object.defineProperty);
    return type;
  }

  private defineMembers(definition: InterfaceDefinition, type: InterfaceObject, define: Define): void {
    defineElementMembers(definition, type.prototype, this.support, this.realmOf, this.guard?.(define) ?? define);
    defineConstants(definition, type, define);
    if (definition.tag) define(type.prototype, TAG, { value: definition.tag });
  }
}
