// https://html.spec.whatwg.org/multipage/structured-data.html#structuredserializeinternal
import { hiddenValue } from '../../bindings/interface-object.js';
import { IMPLEMENTATION } from '../../bindings/platform-object.js';
import { Failure } from '../../dom/failure.js';
import type { HostWindow } from '../../dom/settings.js';

type Constructor = new (...values: unknown[]) => object;
type Properties = Record<PropertyKey, unknown>;

const ERRORS = /^(Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** The rest of what has a class string, such as a node, a promise or a WeakMap, has state that cannot be copied. */
const UNCLONEABLE = /^(Promise|Weak(Map|Set|Ref)|Symbol|(Async)?Generator|\w+ Iterator|Window|URL(SearchParams)?)$/;

const classOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

function refuse(what: string): never {
  throw new Failure('DataCloneError', `${what} could not be cloned.`);
}

class Cloner {
  private readonly copies = new Map<object, object>();
  /** Copies are filled in a loop and not by recursion, so that no depth overflows the stack. */
  readonly pending: (() => void)[] = [];

  constructor(private readonly window: HostWindow) {}

  clone(value: unknown): unknown {
    if (typeof value === 'symbol' || typeof value === 'function') refuse(String(value));
    if (typeof value !== 'object' || value === null) return value;
    if (!this.copies.has(value)) this.copies.set(value, this.copy(value));
    return this.copies.get(value);
  }

  /** Without scripts, jsdom's window has only some of the language's classes. */
  private classNamed(name: string): Constructor {
    return ((this.window as unknown as Properties)[name] ?? (globalThis as Properties)[name]) as Constructor;
  }

  private make<T = object>(name: string, ...values: unknown[]): T {
    return new (this.classNamed(name))(...values) as T;
  }

  private copy(value: object): object {
    const name = classOf(value);
    if (Array.isArray(value)) return this.withProperties(value, this.make('Array', value.length));
    if (ArrayBuffer.isView(value)) {
      const { buffer, byteOffset, byteLength, length = byteLength } = value as ArrayBufferView & { length?: number };
      return this.make(name, this.clone(buffer), byteOffset, length);
    }
    if (IMPLEMENTATION in value && /^DOM(Point|Rect|Quad|Matrix)/.test(name)) return this.copyGeometry(value, name);
    if (value instanceof this.classNamed('DOMException')) {
      return this.make('DOMException', (value as Error).message, (value as Error).name);
    }
    const { Blob } = this.window as Partial<HostWindow>;
    if (Blob && value instanceof Blob) return this.copyBlob(value);
    return this.copyBuiltIn(value, name) ?? this.copyOrdinary(value, name);
  }

  private copyBuiltIn(value: object, name: string): object | undefined {
    switch (name) {
      case 'Boolean':
      case 'Number':
      case 'String':
      case 'BigInt':
        return this.make('Object', value.valueOf());
      case 'Date':
        return this.make(name, value.valueOf());
      case 'RegExp':
        return this.make(name, (value as RegExp).source, (value as RegExp).flags);
      case 'ArrayBuffer':
        return this.make<Uint8Array>('Uint8Array', new Uint8Array(value as ArrayBuffer)).buffer;
      case 'Error':
        return this.copyError(value as Error);
      case 'Map': {
        const map = this.make<Map<unknown, unknown>>(name);
        this.pending.push(() =>
          (value as typeof map).forEach((item, key) => map.set(this.clone(key), this.clone(item))),
        );
        return map;
      }
      case 'Set': {
        const set = this.make<Set<unknown>>(name);
        this.pending.push(() => (value as typeof set).forEach((item) => set.add(this.clone(item))));
        return set;
      }
    }
  }

  private copyOrdinary(value: object, name: string): object {
    const type = (this.window as unknown as Properties)[name];
    const isPlatformObject =
      IMPLEMENTATION in value ||
      value instanceof this.classNamed('Node') ||
      value instanceof this.classNamed('Event') ||
      (name !== 'Object' && typeof type === 'function' && value instanceof type);
    if (isPlatformObject || value === this.window || UNCLONEABLE.test(name)) refuse(`${name} object`);
    return this.withProperties(value, this.make('Object'));
  }

  /** Defined and not assigned, since one may be named `__proto__`. */
  private withProperties(value: object, copy: object): object {
    this.pending.push(() => {
      for (const [key, item] of Object.entries(value)) {
        Object.defineProperty(copy, key, { ...hiddenValue(this.clone(item)), enumerable: true });
      }
    });
    return copy;
  }

  private copyError(error: Error): object {
    const message = Object.hasOwn(error, 'message') ? String(error.message) : undefined;
    const copy = this.make(ERRORS.test(error.name) ? error.name : 'Error', message);
    Object.defineProperty(copy, 'stack', hiddenValue(error.stack));
    if (Object.hasOwn(error, 'cause')) {
      this.pending.push(() => Object.defineProperty(copy, 'cause', hiddenValue(this.clone(error.cause))));
    }
    return copy;
  }

  /** Each of these classes has a method that copies, such as `DOMRectReadOnly.fromRect`. */
  private copyGeometry(value: object, name: string): object {
    const type = this.classNamed(name) as unknown as Record<string, (value: object) => object>;
    return type[name.replace('DOM', 'from').replace('ReadOnly', '')](value);
  }

  private copyBlob(blob: Blob): object {
    const { name, type, lastModified } = blob as Partial<File>;
    return name === undefined
      ? this.make('Blob', [blob], { type })
      : this.make('File', [blob], name, { type, lastModified });
  }
}

/** The clone has a copy of the buffer already. An engine that has no way to detach one leaves it readable. */
function detach(buffer: ArrayBuffer & { transfer?(): ArrayBuffer }, engineClone?: typeof structuredClone): void {
  if (buffer.transfer) buffer.transfer();
  else engineClone?.(buffer, { transfer: [buffer] });
}

const engineClone = (globalThis as Partial<typeof globalThis>).structuredClone;

export function cloneInto(window: HostWindow, value: unknown, transfer: readonly object[]): unknown {
  if (transfer.some((item) => classOf(item) !== 'ArrayBuffer') || new Set(transfer).size < transfer.length) {
    throw new Failure('DataCloneError', 'Only an ArrayBuffer can be transferred, and each only once.');
  }
  const cloner = new Cloner(window);
  const copy = cloner.clone(value);
  for (const fill of cloner.pending) fill();
  for (const buffer of transfer) detach(buffer as ArrayBuffer, engineClone);
  return copy;
}
