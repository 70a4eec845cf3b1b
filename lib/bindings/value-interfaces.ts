// The classes of everything that is not an element. Each window has its own.
import { isFailure } from '../dom/failure.js';
import { proxies } from '../dom/optional-builtins.js';
import { toFiniteFloat } from '../syntax/float.js';
import type { Conversion } from './conversions.js';
import type { AttributeDefinition, InterfaceDefinition } from './definition.js';
import { defineIndicesOnPrototype, defineIterator, withIndices, type IndexedAccess } from './indexed.js';
import { makeInspectable } from './inspection.js';
import { createInterfaceObject, defineConstants, type InterfaceObject } from './interface-object.js';
import { attributeDescriptor, convertArguments, operationDescriptor, type Receiver } from './members.js';
import { IMPLEMENTATION, unwrap, type PlatformObject } from './platform-object.js';
import type { Realm } from './realm.js';

/** The generated types have checked the implementations, so here a member is looked up by name alone. */
type Members = Record<string, unknown>;
type Implementation = PlatformObject & Members;

const call = (object: Members, name: string, values: unknown[]): unknown =>
  (object[name] as (...values: unknown[]) => unknown).apply(object, values);

function indexedAccess(realm: Realm, list: Implementation, convert: Conversion): IndexedAccess {
  return {
    length: () => list.length as number,
    get: (index) => realm.wrap(call(list, 'getItem', [index])),
    set(index, value) {
      try {
        call(list, 'replaceItem', [convert(value, 'The provided value'), index]);
      } catch (thrown) {
        throw realm.errorFor(thrown, `Failed to set an indexed property [${index}] on '${list.interfaceName}'`);
      }
    },
  };
}

/** What an object is printed as and compared by: a list's items, or else its attributes. */
function valuesOf(realm: Realm, object: Implementation, attributes: readonly AttributeDefinition[]): object {
  if ('getItem' in object) {
    const items: unknown[] = [];
    while (items.length < (object.length as number)) items.push(realm.wrap(call(object, 'getItem', [items.length])));
    return items;
  }
  const values: Members = {};
  for (const { name, float } of attributes) {
    try {
      values[name] = float ? toFiniteFloat(object[name] as number) : realm.wrap(object[name]);
    } catch (thrown) {
      // A relative length that nothing resolves has no `value`, and is still worth showing.
      if (!isFailure(thrown)) throw thrown;
    }
  }
  return values;
}

function defineMembers(definition: InterfaceDefinition, type: InterfaceObject, realm: Realm, statics: Members): void {
  const receiver: Receiver<Implementation> = {
    interfaceName: definition.name,
    targetOf: (value) => unwrap(value, definition.name) as Implementation | undefined,
    realmOf: () => realm,
  };
  for (const attribute of definition.attributes ?? []) {
    const { name } = attribute;
    const accessor = {
      get: (object: Implementation) => object[name],
      set: (object: Implementation, value: unknown) => value === undefined || (object[name] = value),
    };
    Object.defineProperty(type.prototype, name, attributeDescriptor(receiver, attribute, accessor));
  }
  for (const operation of definition.operations ?? []) {
    const descriptor = operationDescriptor(receiver, operation, (object, values) =>
      call(object, operation.name, values),
    );
    Object.defineProperty(type.prototype, operation.name, descriptor);
  }
  for (const operation of definition.statics ?? []) {
    const anyReceiver: Receiver<Members> = { ...receiver, targetOf: () => statics, realmOf: () => realm };
    const descriptor = operationDescriptor(anyReceiver, operation, (_, values) =>
      call(statics, operation.name, values),
    );
    Object.defineProperty(type, operation.name, descriptor);
  }
  defineConstants(definition, type, Object.defineProperty);
  if (definition.indexed) defineIterator(type.prototype, Object.defineProperty);
  if (definition.indexed && !proxies) defineIndicesOnPrototype(type.prototype, Object.defineProperty);
}

/** `allocate` makes the instances of a class whose parent is the host's, which has its own state to set up. */
export function createValueInterface(
  realm: Realm,
  definition: InterfaceDefinition,
  parent: InterfaceObject | undefined,
  attributes: readonly AttributeDefinition[],
  statics: Members,
  allocate?: (prototype: object, values: unknown[]) => object,
): InterfaceObject {
  const { name, construct, indexed } = definition;
  const type = createInterfaceObject(
    definition,
    parent,
    () => realm,
    construct &&
      ((instance, values) => {
        const object = call(statics, 'construct', convertArguments(construct, values)) as PlatformObject;
        return link(allocate ? allocate(Object.getPrototypeOf(instance) as object, values) : instance, object);
      }),
  );
  const makeComparable = makeInspectable(type.prototype, name, (wrapper) => {
    const object = unwrap(wrapper, name);
    return object && valuesOf(realm, object as Implementation, attributes);
  });
  function link(instance: object, object: PlatformObject): object {
    Object.defineProperty(instance, IMPLEMENTATION, { value: object });
    makeComparable(instance);
    object.wrapper = indexed
      ? withIndices(instance, indexedAccess(realm, object as Implementation, indexed))
      : instance;
    return object.wrapper;
  }
  realm.wrapperFactories[name] = (object) =>
    link(allocate ? allocate(type.prototype, []) : (Object.create(type.prototype) as object), object);
  defineMembers(definition, type, realm, statics);
  return type;
}

/** Gives the classes by their names and aliases. A parent must come before its child. */
export function createValueInterfaces(
  realm: Realm,
  definitions: readonly InterfaceDefinition[],
  statics: object,
): Record<string, InterfaceObject> {
  const types: Record<string, InterfaceObject> = {};
  const attributes: Record<string, readonly AttributeDefinition[]> = {};
  for (const definition of definitions) {
    const { name, parent, aliases = [] } = definition;
    attributes[name] = (parent ? attributes[parent] : []).concat(definition.attributes ?? []);
    const ownStatics = (statics as Record<string, Members>)[name];
    types[name] = createValueInterface(
      realm,
      definition,
      parent ? types[parent] : undefined,
      attributes[name],
      ownStatics,
    );
    for (const alias of aliases) types[alias] = types[name];
  }
  return types;
}
