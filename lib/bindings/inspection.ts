// A wrapper has no state of its own, so Node would print it as `{}`, and the deep equality of jest, vitest and
// node:assert would call any two boxes equal. They all do look at own enumerable symbols, which scripts seldom meet.
import { symbols } from '../dom/optional-builtins.js';
import { hiddenValue } from './interface-object.js';

const VALUES = symbols?.for('values');

interface InspectOptions {
  depth?: number | null;
}

type Inspect = (value: unknown, options: InspectOptions) => string;

/** Makes the prototype print its values, and gives the function that makes an instance compare by them. */
export function makeInspectable(
  prototype: object,
  name: string,
  valuesOf: (wrapper: object) => object | undefined,
): (wrapper: object) => void {
  if (!symbols || !VALUES) return () => {};
  function inspect(this: object, depth: number | null, options: InspectOptions, format?: Inspect): unknown {
    const values = valuesOf(this);
    if (!values || typeof format !== 'function') return values ?? name;
    return depth !== null && depth < 0 ? `[${name}]` : `${name} ${format(values, { ...options, depth })}`;
  }
  Object.defineProperty(prototype, symbols.for('nodejs.util.inspect.custom'), hiddenValue(inspect));
  const descriptor = {
    enumerable: true,
    configurable: true,
    get(this: object): unknown {
      return valuesOf(this);
    },
  };
  return (wrapper) => void Object.defineProperty(wrapper, VALUES, descriptor);
}
