import { isFailure } from '../dom/failure.js';
import { privateKey } from '../dom/optional-builtins.js';
import type { PlatformObject } from './platform-object.js';

export interface RealmGlobal {
  readonly Object?: ObjectConstructor;
  readonly TypeError?: TypeErrorConstructor;
  readonly RangeError?: RangeErrorConstructor;
  readonly DOMException?: new (message: string, name: string) => Error;
}

/** https://webidl.spec.whatwg.org/#idl-DOMException-error-names */
const LEGACY_CODES: Record<string, number | undefined> = {
  IndexSizeError: 1,
  NoModificationAllowedError: 7,
  NotSupportedError: 9,
  InvalidStateError: 11,
  SyntaxError: 12,
  InvalidAccessError: 15,
  DataCloneError: 25,
};

/** What belongs to one window: the classes of its wrappers, and its errors. */
export class Realm {
  readonly wrapperFactories: Record<string, (object: PlatformObject) => object> = {};

  constructor(readonly global: RealmGlobal) {}

  /** Gives an implementation's wrapper, and any other value as it is. */
  wrap(value: unknown): unknown {
    const object = value as PlatformObject | null | undefined;
    if (typeof object?.interfaceName !== 'string') return value;
    return object.wrapper ?? this.wrapperFactories[object.interfaceName](object);
  }

  /** Turns a Failure into this window's error. What else was thrown, by a user's `valueOf` say, stays as it is. */
  errorFor(thrown: unknown, context: string): unknown {
    if (!isFailure(thrown)) return thrown;
    const message = `${context}: ${thrown.cause}`;
    if (thrown.name === 'TypeError') return new (this.global.TypeError ?? TypeError)(message);
    if (thrown.name === 'RangeError') return new (this.global.RangeError ?? RangeError)(message);
    return this.domException(message, thrown.name);
  }

  private domException(message: string, name: string): Error {
    const { DOMException } = this.global;
    const code = LEGACY_CODES[name] ?? 0;
    try {
      const exception = new DOMException!(message, name) as Error & { code?: number };
      if (exception.name === name) return exception.code === code ? exception : withValues(exception, { code });
    } catch {
      // Old engines have the class, and let no script construct it.
    }
    const prototype = (DOMException ?? Error).prototype as Error;
    return withValues(Object.create(prototype) as Error, { name, message, code, stack: new Error(message).stack });
  }
}

export type RealmOf = (node?: Node) => Realm;

/** Under this key an installed SVGElement's prototype holds what patched it. */
export const PROTOTYPES = privateKey('prototypes');

/** Gives undefined for anything but an SVG element of an installed window. */
export const realmOfElement = (element: unknown): Realm | undefined =>
  (Object(element) as Record<PropertyKey, { realmOf: RealmOf } | undefined>)[PROTOTYPES]?.realmOf(element as Node);

function withValues(error: Error, values: Record<string, unknown>): Error {
  for (const key of Object.keys(values)) Object.defineProperty(error, key, { value: values[key], configurable: true });
  return error;
}
