// The members of elements, which are the host's objects, and so have no implementation object behind them.
import { memoize } from '../dom/optional-builtins.js';
import { DOCUMENT_NODE } from '../dom/tree.js';
import type { Accessor, Getter, InterfaceDefinition, Reflection } from './definition.js';
import { isElementOf } from './element-tags.js';
import type { Define } from './interface-object.js';
import { attributeDescriptor, operationDescriptor, type Receiver } from './members.js';
import type { Realm } from './realm.js';

export interface ElementSupport {
  /** Parents come before their children. */
  readonly interfaces: readonly InterfaceDefinition[];
  /** The hand-written members, by interface and name. A member that is not here is left off the class. */
  readonly implementations: object;
  reflect(reflection: Reflection): Getter<unknown>;
}

type Members = Record<string, unknown>;
type Operation = (element: Element, ...values: unknown[]) => unknown;

const sameObjectsOf = memoize<Element, Members>(() => ({}));

/** https://webidl.spec.whatwg.org/#SameObject */
function sameObject(name: string, accessor: Getter<unknown>): Accessor<unknown> {
  return {
    get: (element) => (sameObjectsOf(element)[name] ??= accessor.get(element)),
    set: (element, value) => (accessor as Accessor<unknown>).set(element, value),
  };
}

function implementsInterface(value: unknown, name: string): value is Element {
  return name === 'Document' ? (value as Node | undefined)?.nodeType === DOCUMENT_NODE : isElementOf(value, name);
}

export function defineElementMembers(
  definition: InterfaceDefinition,
  prototype: object,
  support: ElementSupport,
  realmOf: (node: Node | undefined) => Realm,
  define: Define,
): void {
  const members = (support.implementations as Record<string, Members | undefined>)[definition.name] ?? {};
  const receiver: Receiver<Element> = {
    interfaceName: definition.name,
    targetOf: (value) => (implementsInterface(value, definition.name) ? value : undefined),
    realmOf,
  };
  for (const attribute of definition.attributes ?? []) {
    const { name, reflect } = attribute;
    const accessor = reflect ? support.reflect(reflect) : (members[name] as Getter<unknown> | undefined);
    if (!accessor) continue;
    const cached = attribute.sameObject ? sameObject(name, accessor) : accessor;
    define(prototype, name, attributeDescriptor(receiver, attribute, cached));
  }
  for (const operation of definition.operations ?? []) {
    const steps = members[operation.name] as Operation | undefined;
    if (!steps) continue;
    const descriptor = operationDescriptor(receiver, operation, (element, values) => steps(element, ...values));
    define(prototype, operation.name, descriptor);
  }
}
