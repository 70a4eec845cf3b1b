// Layout recurses, and a thousand nested tables need more stack than there is. Since each step keeps its result, a deep
// one can be run first, on an empty stack, and those above it again afterwards.

const MAX_DEPTH = 80;

/** Thrown to empty the stack. */
const TOO_DEEP = new Error();

let depth = 0;

/** The step halfway down. Starting again from there, and not from the last, spares a new start for each leaf. */
let midway: () => unknown;

function runFromTop<T>(first: () => T): T {
  const pending: (() => unknown)[] = [first];
  for (;;) {
    depth = 1;
    try {
      const result = pending[pending.length - 1]();
      if (pending.pop() === first) return result as T;
    } catch (thrown) {
      if (thrown !== TOO_DEEP) throw thrown;
      pending.push(midway);
    } finally {
      depth = 0;
    }
  }
}

/** `step` keeps its result where its caller looks first, and may be broken off and run again. */
export function descend<T>(step: () => T): T {
  if (!depth) return runFromTop(step);
  if (depth === MAX_DEPTH) throw TOO_DEEP;
  if (depth++ === MAX_DEPTH / 2) midway = step;
  const result = step();
  depth--;
  return result;
}
