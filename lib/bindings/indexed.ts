// `list[i]` and iteration. https://webidl.spec.whatwg.org/#js-legacy-platform-objects
import { proxies, symbols } from '../dom/optional-builtins.js';
import { hiddenValue, type Define } from './interface-object.js';

export interface IndexedAccess {
  length(): number;
  get(index: number): unknown;
  set(index: number, value: unknown): void;
}

/** Gives -1 for a key that is no array index. */
function indexOf(key: string | symbol): number {
  if (typeof key !== 'string' || key.charCodeAt(0) > 57) return -1;
  const index = +key >>> 0;
  return String(index) === key && index !== 0xffffffff ? index : -1;
}

/** Gives an object that stands for `object` and has the indices as its own, or `object` where there is no Proxy. */
export function withIndices(object: object, access: IndexedAccess): object {
  if (!proxies) return object;
  const { Proxy, Reflect } = proxies;
  const exists = (index: number): boolean => index < access.length();
  const assign = (index: number, value: unknown): boolean => {
    access.set(index, value);
    return true;
  };
  return new Proxy(object, {
    get(target, key, receiver) {
      const index = indexOf(key);
      if (index < 0) return Reflect.get(target, key, receiver);
      return exists(index) ? access.get(index) : undefined;
    },
    set: (target, key, value, receiver) =>
      indexOf(key) < 0 ? Reflect.set(target, key, value, receiver) : assign(indexOf(key), value),
    has: (target, key) => (indexOf(key) < 0 ? Reflect.has(target, key) : exists(indexOf(key))),
    ownKeys(target) {
      const keys: (string | symbol)[] = [];
      while (exists(keys.length)) keys.push(String(keys.length));
      return keys.concat(Reflect.ownKeys(target));
    },
    getOwnPropertyDescriptor(target, key) {
      const index = indexOf(key);
      if (index < 0) return Reflect.getOwnPropertyDescriptor(target, key);
      return exists(index) ? { ...hiddenValue(access.get(index)), enumerable: true } : undefined;
    },
    defineProperty(target, key, descriptor) {
      if (indexOf(key) < 0) return Reflect.defineProperty(target, key, descriptor);
      return 'value' in descriptor && assign(indexOf(key), descriptor.value);
    },
    deleteProperty: (target, key) => (indexOf(key) < 0 ? Reflect.deleteProperty(target, key) : !exists(indexOf(key))),
    preventExtensions: () => false,
  });
}

interface List {
  readonly numberOfItems: number;
  getItem(index: number): unknown;
  replaceItem(item: unknown, index: number): unknown;
}

/** How far past the greatest `length` yet read an index works where there is no Proxy. */
const SPARE_INDICES = 64;

/** Indices without a Proxy: accessors on the prototype, of which reading `length` makes enough. */
export function defineIndicesOnPrototype(prototype: object, define: Define): void {
  let count = 0;
  const defineIndex = (index: number): unknown =>
    define(prototype, index, {
      configurable: true,
      get(this: List): unknown {
        return index < this.numberOfItems ? this.getItem(index) : undefined;
      },
      set(this: List, item: unknown): void {
        this.replaceItem(item, index);
      },
    });
  const reserve = (length: number): number => {
    while (count < length + SPARE_INDICES) defineIndex(count++);
    return length;
  };
  reserve(0);
  define(prototype, 'length', {
    configurable: true,
    enumerable: true,
    get(this: List): number {
      return reserve(this.numberOfItems);
    },
  });
}

export function defineIterator(prototype: object, define: Define): void {
  if (!symbols || symbols.iterator in prototype) return;
  const values = (Array.prototype as unknown as Record<symbol, unknown>)[symbols.iterator];
  define(prototype, symbols.iterator, hiddenValue(values));
}
