import { privateKey } from './optional-builtins.js';

const BRAND = privateKey('failure');

export type FailureName =
  | 'TypeError'
  | 'RangeError'
  | 'DataCloneError'
  | 'IndexSizeError'
  | 'InvalidAccessError'
  | 'InvalidStateError'
  | 'NoModificationAllowedError'
  | 'NotSupportedError'
  | 'SyntaxError'
  | 'EncodingError'
  | 'NetworkError';

/**
 * What implementations throw. It never reaches a user: the bindings turn it into the window's own error or DOMException,
 * and put the interface and the member in front of the cause.
 */
export class Failure {
  constructor(
    readonly name: FailureName,
    readonly cause: string,
  ) {}
}
Object.defineProperty(Failure.prototype, BRAND, { value: true });

/** Not by `instanceof`: a second copy of this package may have thrown it. */
export const isFailure = (thrown: unknown): thrown is Failure =>
  Object(thrown) === thrown && BRAND in (thrown as object);
