import { privateKey } from '../dom/optional-builtins.js';

/** The implementation behind an object that users see, which is its wrapper. */
export abstract class PlatformObject {
  abstract readonly interfaceName: string;
  wrapper: object | undefined = undefined;
}

/** A sequence or a frozen array as a result. Its wrapper is an array of the window's, and holds the items' wrappers. */
export interface IdlArray<Item> extends PlatformObject {
  readonly interfaceName: 'sequence' | 'FrozenArray';
  readonly items: readonly Item[];
}

export const IMPLEMENTATION = privateKey('implementation');

/** A read-only interface is the only kind that another extends. */
const inherits = (name: string, from: string): boolean => name === from || `${name}ReadOnly` === from;

/** The implementation of a wrapper of the interface, from any window. https://webidl.spec.whatwg.org/#implements */
export function unwrap(value: unknown, interfaceName: string): PlatformObject | undefined {
  const object = (value as Record<PropertyKey, PlatformObject | undefined> | null | undefined)?.[IMPLEMENTATION];
  return object && object.wrapper === value && inherits(object.interfaceName, interfaceName) ? object : undefined;
}
