import { hiddenValue, type Define } from './interface-object.js';
import { nameFunction } from './members.js';
import { proxies, setPrototypeOf, sideTable } from '../dom/optional-builtins.js';

export type HostFunction = (this: unknown, ...values: unknown[]) => unknown;

/** Runs in place of a host's function. `original` calls that function with the same receiver and arguments. */
export type Around<Target> = (target: Target, original: () => unknown, values: unknown[]) => unknown;

export const inherits = (object: object, prototype: object): boolean =>
  Object.prototype.isPrototypeOf.call(prototype, object);

/** Not by `propertyIsEnumerable`, which on the global of a vm context calls the getter. */
const isEnumerable = (object: object, key: PropertyKey): boolean =>
  !!Object.getOwnPropertyDescriptor(object, key)?.enumerable;

/** The object on the prototype chain that has the property as its own. */
export function ownerOf(object: object | null | undefined, key: PropertyKey): object | undefined {
  while (object && !Object.prototype.hasOwnProperty.call(object, key)) {
    object = Object.getPrototypeOf(object) as object | null;
  }
  return object ?? undefined;
}

/** What each wrapper of ours wraps. */
export const wrapped = sideTable<object, object>();

/** A test's mock function has members of its own, through which it is given answers and is questioned. */
export const isMock = (value: unknown): boolean => typeof value === 'function' && Object.keys(value).length > 0;

const isSame = (a: PropertyDescriptor, b: PropertyDescriptor): boolean =>
  a.value === b.value && a.get === b.get && a.set === b.set;

/** What a patch had replaced, if it was undone while another lay on top. Those of linkedom's windows may be. */
const buried = sideTable<object, { before: PropertyDescriptor | undefined } | undefined>();

/** A primitive gives a new object, which no table knows. */
const identityOf = ({ get, value }: PropertyDescriptor): object => Object(get ?? value) as object;

function putBack(object: object, key: PropertyKey, before: PropertyDescriptor | undefined): void {
  const earlier = before && buried.get(identityOf(before));
  if (earlier) {
    buried.set(identityOf(before), undefined);
    putBack(object, key, earlier.before);
  } else if (before) Object.defineProperty(object, key, before);
  else delete (object as Record<PropertyKey, unknown>)[key];
}

/** Changes to a host's objects, all of which can be taken back. */
export class Patches {
  private readonly undoSteps: (() => void)[] = [];

  /** Leaves alone a property that is permanent. Undoing leaves alone one that a test has replaced since. */
  readonly define: Define = (object, key, descriptor) => {
    const before = Object.getOwnPropertyDescriptor(object, key);
    if (before && !before.configurable) return;
    const { value, writable = false, get, set, enumerable = false } = descriptor as TypedPropertyDescriptor<unknown>;
    const whole =
      get || set ? { get, set, enumerable, configurable: true } : { value, writable, enumerable, configurable: true };
    Object.defineProperty(object, key, whole);
    this.onUndo(() => {
      const now = Object.getOwnPropertyDescriptor(object, key);
      if (!now || (now.configurable && isSame(now, whole))) putBack(object, key, before);
      else buried.set(identityOf(whole), { before });
    });
  };

  /** A name that was among the object's keys stays there, since set-up files copy a window by its keys. */
  defineValue(object: object, key: PropertyKey, value: unknown): void {
    this.define(object, key, { ...hiddenValue(value), enumerable: isEnumerable(object, key) });
  }

  /** The value is made when the name is first read, as Node does with its own globals. Undefined is not kept. */
  defineLazily(object: object, key: string, make: () => unknown): void {
    const enumerable = isEnumerable(object, key);
    const get = (): unknown => {
      const value = make();
      if (value !== undefined) this.defineValue(object, key, value);
      return value;
    };
    const set = (value: unknown): unknown => Object.defineProperty(object, key, { ...hiddenValue(value), enumerable });
    this.define(object, key, { get, set, enumerable });
  }

  setPrototype(object: object, prototype: object): void {
    const before = Object.getPrototypeOf(object) as object;
    if (before === prototype) return;
    setPrototypeOf(object, prototype);
    this.onUndo(() => setPrototypeOf(object, before));
  }

  /** Wraps a method, getter or setter where the host defines it, if it does. Gives the wrapper. */
  wrap<Target>(
    object: object | undefined,
    key: string,
    part: 'value' | 'get' | 'set',
    around: Around<Target>,
  ): HostFunction | undefined {
    const owner = ownerOf(object, key);
    const descriptor = owner && Object.getOwnPropertyDescriptor(owner, key);
    const original = (descriptor as Record<string, unknown> | undefined)?.[part] as HostFunction | undefined;
    if (!owner || typeof original !== 'function') return undefined;
    // A spy that is restored after us puts the wrapper back, which must then do nothing of its own.
    let active = true;
    this.onUndo(() => (active = false));
    function call(this: unknown, ...values: unknown[]): unknown {
      return active
        ? around(this as Target, () => original!.apply(this, values), values)
        : original!.apply(this, values);
    }
    const wrapper =
      proxies && isMock(original)
        ? new proxies.Proxy(original, { apply: (_, receiver, values) => call.apply(receiver, values) })
        : nameFunction(call, part === 'value' ? key : `${part} ${key}`, original.length);
    wrapped.set(wrapper, original);
    this.define(owner, key, { ...descriptor, [part]: wrapper });
    return wrapper;
  }

  onUndo(step: () => void): void {
    this.undoSteps.push(step);
  }

  undo(): void {
    for (const step of this.undoSteps.splice(0).reverse()) step();
  }
}

/** Patches that several windows rely on, and which last until the last of those lets go. */
export class SharedPatches extends Patches {
  private users = 0;

  get inUse(): boolean {
    return this.users > 0;
  }

  holdFor(user: Patches): void {
    this.users++;
    user.onUndo(() => {
      if (--this.users === 0) this.undo();
    });
  }
}
