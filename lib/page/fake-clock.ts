// The fake timers of jest, vitest and sinon are one library's, which hangs its clock on the functions that it replaces.
import type { Patches } from '../bindings/patches.js';

interface Timers {
  setTimeout(run: () => void, delay: number): unknown;
  clearTimeout(timer: unknown): void;
}

/** It keeps each function that it has replaced under that name with an underscore. */
interface FakeClock {
  readonly _setTimeout?: Timers['setTimeout'];
  readonly _clearTimeout?: Timers['clearTimeout'];
}

const ADVANCES = ['tick', 'next', 'jump', 'runAll', 'runToLast', 'runToFrame'];

export const fakeClockOf = (scope: object): FakeClock | undefined =>
  (scope as { setTimeout?: { clock?: FakeClock } }).setTimeout?.clock;

/** The real ones, whether or not they are faked at present. */
export function realTimers(): Timers {
  const clock = fakeClockOf(globalThis);
  return {
    setTimeout: (clock?._setTimeout ?? setTimeout).bind(globalThis),
    clearTimeout: (clock?._clearTimeout ?? clearTimeout).bind(globalThis),
  };
}

/** Runs the step before and after each advance. It sets no fake timer, which a test would count or step onto. */
export function aroundAdvances(clock: FakeClock, patches: Patches, step: () => void): void {
  for (const name of ADVANCES) {
    patches.wrap(clock, name, 'value', (_, advance) => {
      step();
      const now = advance();
      step();
      return now;
    });
    patches.wrap(clock, `${name}Async`, 'value', async (_, advance) => {
      step();
      const now = await advance();
      step();
      return now;
    });
  }
}
