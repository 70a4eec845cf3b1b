// The functions that users call: each checks its receiver, converts its arguments, and wraps its result or error.
// https://webidl.spec.whatwg.org/#js-attributes and #js-operations
import { Failure } from '../dom/failure.js';
import { toFiniteFloat } from '../syntax/float.js';
import type { Accessor, AttributeDefinition, Getter, OperationDefinition, Signature } from './definition.js';
import type { Realm } from './realm.js';

/** How the members of one interface get from `this` to what implements them. */
export interface Receiver<Target> {
  readonly interfaceName: string;
  /** Gives undefined for an object that does not implement the interface. */
  targetOf(thisValue: unknown): Target | undefined;
  realmOf(target: Target | undefined): Realm;
}

/** Only the builds for current engines implement an operation that gives a promise. */
declare const Promise: new (executor: (resolve: (value: unknown) => void) => void) => object;

type Steps<Target> = (target: Target, values: unknown[]) => unknown;

export function nameFunction<F extends object>(fn: F, name: string, length: number): F {
  try {
    if ((fn as { length?: number }).length !== length) Object.defineProperty(fn, 'length', { value: length });
    Object.defineProperty(fn, 'name', { value: name });
  } catch {
    // ES5 engines fix both for good.
  }
  return fn;
}

export function convertArguments(
  { parameters, required, overloads }: Signature,
  values: ArrayLike<unknown>,
): unknown[] {
  if (values.length < required) {
    const count = `${required} argument${required > 1 ? 's' : ''}`;
    throw new Failure('TypeError', `${count} required, but only ${values.length} present.`);
  }
  if (overloads) return overloads(values);
  const converted: unknown[] = [];
  for (let i = 0; i < parameters.length; i++) converted.push(parameters[i](values[i], `parameter ${i + 1}`));
  return converted;
}

function guarded<Target>(
  receiver: Receiver<Target>,
  action: string,
  float: boolean | undefined,
  steps: Steps<Target>,
  signature?: Signature,
): (...values: unknown[]) => unknown {
  // A method, because unlike a function it is no constructor.
  return {
    member(this: unknown, ...values: unknown[]): unknown {
      const target = receiver.targetOf(this);
      try {
        if (target === undefined) throw new Failure('TypeError', 'Illegal invocation');
        const result = steps(target, signature ? convertArguments(signature, values) : values);
        if (typeof result === 'object') return receiver.realmOf(target).wrap(result);
        return float ? toFiniteFloat(result as number) : result;
      } catch (thrown) {
        throw receiver.realmOf(target).errorFor(thrown, `Failed to ${action} '${receiver.interfaceName}'`);
      }
    },
  }.member;
}

function rejecting(method: (...values: unknown[]) => unknown): (...values: unknown[]) => unknown {
  return function (this: unknown, ...values) {
    return new Promise((resolve) => resolve(method.apply(this, values)));
  };
}

export function attributeDescriptor<Target>(
  receiver: Receiver<Target>,
  { name, convert, float }: AttributeDefinition,
  accessor: Getter<unknown, Target>,
): PropertyDescriptor {
  const get = guarded(receiver, `read the '${name}' property from`, float, (target) => accessor.get(target));
  const set =
    convert &&
    guarded(receiver, `set the '${name}' property on`, false, (target, values) => {
      (accessor as Accessor<unknown, Target>).set(target, convert(values[0], 'The provided value'));
    });
  return {
    get: nameFunction(get, `get ${name}`, 0),
    set: set && nameFunction(set, `set ${name}`, 1),
    enumerable: true,
    configurable: true,
  };
}

export function operationDescriptor<Target>(
  receiver: Receiver<Target>,
  operation: OperationDefinition,
  call: Steps<Target>,
): PropertyDescriptor {
  const { name, required, float } = operation;
  const method = guarded(receiver, `execute '${name}' on`, float, call, operation);
  const value = operation.promise ? rejecting(method) : method;
  return { value: nameFunction(value, name, required), writable: true, enumerable: true, configurable: true };
}
