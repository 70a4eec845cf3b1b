// The bindings of webidl/page/, which exist only with the `page` option.
import { HOST_INTERFACES, PAGE_INTERFACES } from '../generated/definitions.js';
import type { HostImplementations, PageStatics } from '../generated/types.js';
import { supportArrays } from './arrays.js';
import type { Getter } from './definition.js';
import type { InterfaceObject } from './interface-object.js';
import { attributeDescriptor, operationDescriptor, type Receiver } from './members.js';
import type { Realm } from './realm.js';
import { defineSetlike } from './setlike.js';
import { createValueInterface } from './value-interfaces.js';

export type PageInterfaceName = keyof typeof PAGE_INTERFACES;

type HostClass = new (...values: unknown[]) => object;

/** The constructors and static methods of those interfaces that have any. */
export type StaticsOf<Name> = Pick<PageStatics, Name & keyof PageStatics>;

function createPageInterface(realm: Realm, name: PageInterfaceName, statics: object): InterfaceObject {
  const definition = PAGE_INTERFACES[name]();
  // domino hides its EventTarget, and the engine's takes only the engine's events.
  const classes = ('EventTarget' in realm.global ? realm.global : globalThis) as Record<string, HostClass>;
  const parent = definition.parent ? classes[definition.parent] : undefined;
  const allocate =
    parent &&
    ((prototype: object, values: unknown[]): object =>
      Reflect.construct(parent, values, (prototype as { constructor: HostClass }).constructor));
  const ownStatics = (statics as Record<string, Record<string, unknown>>)[name];
  const type = createValueInterface(realm, definition, parent, definition.attributes ?? [], ownStatics, allocate);
  if (definition.setlike) defineSetlike(type.prototype, name, definition.setlike, realm);
  return type;
}

/** Gives a function for each class, which makes it when it, or an instance, is first needed. A parent is the host's. */
export function pageInterfaces<Name extends PageInterfaceName>(
  realm: Realm,
  names: readonly Name[],
  statics: StaticsOf<Name>,
): Record<Name, () => InterfaceObject> {
  supportArrays(realm);
  const types = {} as Record<Name, () => InterfaceObject>;
  for (const name of names) {
    let type: InterfaceObject | undefined;
    types[name] = () => (type ??= createPageInterface(realm, name, statics));
    realm.wrapperFactories[name] = (object) => {
      types[name]();
      return realm.wrapperFactories[name](object);
    };
  }
  return types;
}

/** Makes the given members of a host's interface, or of a namespace, for the caller to define. */
export function hostMembers<
  Name extends keyof HostImplementations,
  Key extends keyof HostImplementations[Name],
  Target,
>(
  interfaceName: Name,
  members: Pick<HostImplementations[Name], Key>,
  { targetOf, realmOf }: Omit<Receiver<Target>, 'interfaceName'>,
): Record<Key, PropertyDescriptor> {
  const receiver = { interfaceName, targetOf, realmOf };
  const { attributes = [], operations = [] } = HOST_INTERFACES[interfaceName]();
  const given = members as Record<string, unknown>;
  const descriptors: Record<string, PropertyDescriptor> = {};
  for (const attribute of attributes) {
    const accessor = given[attribute.name] as Getter<unknown, Target> | undefined;
    if (accessor) descriptors[attribute.name] = attributeDescriptor(receiver, attribute, accessor);
  }
  for (const operation of operations) {
    const steps = given[operation.name] as ((target: Target, ...values: unknown[]) => unknown) | undefined;
    if (!steps) continue;
    descriptors[operation.name] = operationDescriptor(receiver, operation, (target, values) =>
      steps(target, ...values),
    );
  }
  return descriptors as Record<Key, PropertyDescriptor>;
}
