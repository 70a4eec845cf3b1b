// A spy from before `install` puts the host's own method back when it is restored, and ours is then gone. Nothing tells
// of that, so while the spy is there, the classes below look for it whenever the method is read.
import { memoize } from '../dom/optional-builtins.js';
import { hiddenValue } from './interface-object.js';
import { isReplaceableMember } from './ownership.js';
import { isMock, Patches } from './patches.js';

interface Watch {
  readonly accessors: Patches;
  readonly steps: Set<() => void>;
}

const watchesOf = memoize<object, Map<string, Watch>>(() => new Map());

function startWatch(prototype: object, heirs: readonly object[], key: string): Watch {
  const watch: Watch = { accessors: new Patches(), steps: new Set() };
  watchesOf(prototype).set(key, watch);
  watch.accessors.onUndo(() => watchesOf(prototype).delete(key));
  for (const heir of heirs.filter((other) => !Object.hasOwn(other, key))) {
    watch.accessors.define(heir, key, {
      get(this: object): unknown {
        if (watchesOf(prototype).get(key) === watch && isReplaceableMember(prototype, key)) {
          watch.accessors.undo();
          for (const step of watch.steps) step();
        }
        return Reflect.get(prototype, key, this);
      },
      set(this: object, value: unknown): void {
        Object.defineProperty(this, key, { ...hiddenValue(value), enumerable: true });
      },
    });
  }
  return watch;
}

/** If a mock function holds the prototype's method now, runs the step once the host's own is back. */
export function afterSpy(
  prototype: object,
  heirs: readonly object[],
  key: string,
  patches: Patches,
  step: () => void,
): void {
  if (!isMock(Object.getOwnPropertyDescriptor(prototype, key)?.value)) return;
  const { accessors, steps } = watchesOf(prototype).get(key) ?? startWatch(prototype, heirs, key);
  steps.add(step);
  patches.onUndo(() => {
    if (steps.delete(step) && !steps.size) accessors.undo();
  });
}
