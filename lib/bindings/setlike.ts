// The members that read a set. https://webidl.spec.whatwg.org/#js-setlike
import { callback, any, type Conversion } from './conversions.js';
import { hiddenValue } from './interface-object.js';
import { attributeDescriptor, operationDescriptor, type Receiver } from './members.js';
import { unwrap, type PlatformObject } from './platform-object.js';
import type { Realm } from './realm.js';

interface Setlike extends PlatformObject {
  readonly setEntries: ReadonlySet<unknown>;
}

export function defineSetlike(prototype: object, interfaceName: string, item: Conversion, realm: Realm): void {
  const receiver: Receiver<Setlike> = {
    interfaceName,
    targetOf: (value) => unwrap(value, interfaceName) as Setlike | undefined,
    realmOf: () => realm,
  };
  const wrappersOf = (set: Setlike): Set<unknown> => new Set(Array.from(set.setEntries, (entry) => realm.wrap(entry)));
  function define(name: string, parameters: Conversion[], steps: (set: Setlike, values: unknown[]) => unknown): void {
    const operation = { name, parameters, required: Math.min(parameters.length, 1) };
    Object.defineProperty(prototype, name, operationDescriptor(receiver, operation, steps));
  }
  const size = attributeDescriptor(receiver, { name: 'size' }, { get: (set) => set.setEntries.size });
  Object.defineProperty(prototype, 'size', size);
  for (const name of ['entries', 'keys', 'values'] as const) define(name, [], (set) => wrappersOf(set)[name]());
  define('has', [item], (set, [value]) => set.setEntries.has(value));
  define('forEach', [callback, any], (set, [visit, thisValue]) => {
    for (const value of wrappersOf(set)) Reflect.apply(visit as () => void, thisValue, [value, value, set.wrapper]);
  });
  Object.defineProperty(prototype, Symbol.iterator, hiddenValue((prototype as Set<unknown>).values));
}
