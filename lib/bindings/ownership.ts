// The one rule for whether a member is ours to replace. What is missing, the host's own and a host's empty stub are.
// Anything else is a user's stub or another package's implementation, and is left untouched.
import { ownerOf, wrapped } from './patches.js';

/** How jsdom and happy-dom mark a function, or a class, that does nothing. */
const EMPTY_STUB = /\bnotImplemented(Method)?\(|\/\/ TODO: (Not implemented|Implement)$/m;

/** All that tells jsdom 31's `getComputedStyle` and `matchMedia`, which are in no class, from a user's. */
const JSDOM_GLUE = /\bwebidl2js\.wrapperForImpl\(|is not a valid instance of Window\./;

/** Makes a wrapper of ours count as whatever it wraps. One that wraps nothing counts as missing. */
export function noteWrapper(wrapper: object, original: object = wrapper): void {
  wrapped.set(wrapper, original);
}

const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn);

function isHostFunction(fn: unknown, owner: object, key: string): boolean {
  if (typeof fn !== 'function') return fn === undefined;
  const original = wrapped.get(fn);
  if (original) return original === fn || isHostFunction(original, owner, key);
  const source = sourceOf(fn);
  // happy-dom binds its window's methods, and so do runners that copy a window. jsdom's are anonymous.
  if (/\[native code\]/.test(source)) return new RegExp(`^(bound )+(${key})?$`).test((fn as { name: string }).name);
  if (EMPTY_STUB.test(source) || (/^(getComputedStyle|matchMedia)$/.test(key) && JSDOM_GLUE.test(source))) return true;
  // A host writes its members in the body of their class.
  const type: unknown = Object.getOwnPropertyDescriptor(owner, 'constructor')?.value;
  return typeof type === 'function' && source.indexOf(`${key}(`) >= 0 && sourceOf(type).indexOf(source) >= 0;
}

/** For a method or an attribute of a prototype. */
export function isReplaceableMember(prototype: object, key: string): boolean {
  const owner = ownerOf(prototype, key);
  if (!owner) return true;
  const { value, get, set, configurable } = Object.getOwnPropertyDescriptor(
    owner,
    key,
  ) as TypedPropertyDescriptor<unknown>;
  return !!configurable && [value, get, set].every((part) => isHostFunction(part, owner, key));
}

/** For a function or a class on a window. It goes by the value, since a runner's copy of a window has only getters. */
export function isReplaceableGlobal(window: object, key: string): boolean {
  const isPermanent = Object.getOwnPropertyDescriptor(window, key)?.configurable === false;
  return !isPermanent && isHostFunction((window as Record<string, unknown>)[key], window, key);
}

/** For an attribute of a window, which a host has as a getter, or as a plain value that is still `initial`. */
export function isReplaceableValue(window: object, key: string, initial: unknown): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(window, key);
  if (!descriptor) return true;
  return descriptor.get ? descriptor.get.name.endsWith(`get ${key}`) : descriptor.value === initial;
}
