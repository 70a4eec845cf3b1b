// https://webidl.spec.whatwg.org/#js-overloads
import { Failure, isFailure } from '../dom/failure.js';
import type { Signature } from './definition.js';
import { convertArguments } from './members.js';

/** Of the signatures that take so many arguments, the first that can convert them is chosen. */
export function overloads(signatures: readonly Signature[]): (values: ArrayLike<unknown>) => unknown[] {
  const most = Math.max(...signatures.map(({ parameters }) => parameters.length));
  return (values) => {
    const count = Math.min(values.length, most);
    let failure = new Failure('TypeError', `No overload takes ${count} arguments.`);
    for (const signature of signatures) {
      if (count < signature.required || count > signature.parameters.length) continue;
      try {
        return convertArguments(signature, values);
      } catch (thrown) {
        if (!isFailure(thrown)) throw thrown;
        failure = thrown;
      }
    }
    throw failure;
  };
}
