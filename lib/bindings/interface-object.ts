// https://webidl.spec.whatwg.org/#interface-object
import { Failure } from '../dom/failure.js';
import { setPrototypeOf, symbols } from '../dom/optional-builtins.js';
import type { InterfaceDefinition } from './definition.js';
import { nameFunction } from './members.js';
import type { Realm } from './realm.js';

export interface InterfaceObject {
  prototype: object;
}

export type Define = (object: object, key: PropertyKey, descriptor: PropertyDescriptor) => unknown;

export const hiddenValue = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });

/** Makes the class with no members. `construct` gets the new object, whose prototype may be a subclass's. */
export function createInterfaceObject(
  definition: InterfaceDefinition,
  parent: InterfaceObject | undefined,
  realmOf: () => Realm,
  construct?: (instance: object, values: unknown[]) => object,
): InterfaceObject {
  function Interface(this: unknown, ...values: unknown[]): object {
    try {
      if (!construct) throw new Failure('TypeError', 'Illegal constructor');
      if (!(this instanceof Interface)) throw new Failure('TypeError', "Please use the 'new' operator.");
      return construct(this, values);
    } catch (thrown) {
      throw realmOf().errorFor(thrown, `Failed to construct '${definition.name}'`);
    }
  }
  const prototype = Object.create((parent ?? realmOf().global.Object ?? Object).prototype) as object;
  Object.defineProperty(prototype, 'constructor', hiddenValue(Interface));
  defineClassString(prototype, definition.name, Object.defineProperty);
  // Assigned first, because old engines ignore a value that is defined here when they evaluate `instanceof`.
  Interface.prototype = prototype;
  Object.defineProperty(Interface, 'prototype', { writable: false });
  if (parent) setPrototypeOf(Interface, parent);
  return nameFunction(Interface, definition.name, definition.construct?.required ?? 0);
}

export function defineClassString(prototype: object, name: string, define: Define): void {
  if (symbols?.toStringTag) define(prototype, symbols.toStringTag, { value: name, configurable: true });
}

export function defineConstants({ constants = {} }: InterfaceDefinition, type: InterfaceObject, define: Define): void {
  for (const name of Object.keys(constants)) {
    const descriptor = { value: constants[name], enumerable: true };
    define(type, name, descriptor);
    define(type.prototype, name, descriptor);
  }
}
