// The ES2015 built-ins that the core uses where they exist. The legacy bundle runs on engines that have none of them.

interface WeakTable<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export interface ProxyTraps<T> {
  get?(target: T, key: string | symbol, receiver: object): unknown;
  set?(target: T, key: string | symbol, value: unknown, receiver: object): boolean;
  has?(target: T, key: string | symbol): boolean;
  ownKeys?(target: T): (string | symbol)[];
  getOwnPropertyDescriptor?(target: T, key: string | symbol): PropertyDescriptor | undefined;
  defineProperty?(target: T, key: string | symbol, descriptor: PropertyDescriptor): boolean;
  deleteProperty?(target: T, key: string | symbol): boolean;
  preventExtensions?(target: T): boolean;
  getPrototypeOf?(target: T): object | null;
  apply?(target: T, receiver: unknown, values: unknown[]): unknown;
}

declare const Symbol: {
  (): symbol;
  for(key: string): symbol;
  iterator: symbol;
  toStringTag?: symbol;
  hasInstance?: symbol;
};
declare const WeakMap: new <K, V>() => WeakTable<K, V>;
declare const Proxy: new <T extends object>(target: T, traps: ProxyTraps<T>) => T;
declare const Reflect: Required<ProxyTraps<object>>;

export const symbols = typeof Symbol === 'function' ? Symbol : undefined;

export const proxies = typeof Proxy === 'function' && typeof Reflect === 'object' ? { Proxy, Reflect } : undefined;

/** A key for a property that is ours, which a second copy of this package spells the same way. */
export const privateKey = (name: string): symbol | string =>
  symbols?.for(`svg-dom-polyfill ${name}`) ?? `__svgDom_${name}`;

let tableCount = 0;

/** Data kept beside objects that are not ours: a WeakMap, or else a hidden property on each. */
export function sideTable<K extends object, V>(): WeakTable<K, V> {
  if (typeof WeakMap === 'function') return new WeakMap<K, V>();
  const name = `__svgDom_${tableCount++}`;
  return {
    get: (key) => Object.getOwnPropertyDescriptor(key, name)?.value as V | undefined,
    set: (key, value) => Object.defineProperty(key, name, { value, configurable: true }),
  };
}

/** A function of an object that is computed once for each. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const values = sideTable<K, V>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = compute(key)));
    return value;
  };
}

export function setPrototypeOf(object: object, prototype: object): void {
  const standard = (Object as { setPrototypeOf?(object: object, prototype: object): void }).setPrototypeOf;
  if (standard) standard(object, prototype);
  else (object as { __proto__: object }).__proto__ = prototype;
}
