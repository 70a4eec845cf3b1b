// What one call may cost. Past a limit it throws a RangeError, where it would otherwise hang or overflow the stack.
import { Failure } from './failure.js';

export const LIMITS = {
  /** Levels of elements, counting those that `use`, markers and clipping paths bring in. */
  nesting: 1000,
  /** Elements that `use`, markers and clipping paths bring in. */
  instances: 500_000,
  /** Runs, up to the current time, of animations that start one another. */
  intervals: 1_000_000,
  /** In ms. The others count things, and a file can make each thing as costly as it likes: a long text, used often. */
  time: 5000,
};

export const overLimit = (limit: keyof typeof LIMITS): Failure =>
  new Failure(
    'RangeError',
    `The drawing exceeds svg-dom-polyfill's ${limit} limit of ${LIMITS[limit]}${limit === 'time' ? ' ms' : ''}.`,
  );

/** Taken now, so that a test's fake timers neither stop it nor see it. */
const { now } = Date;

/** Most calls take fewer steps than this, and never read the clock. */
const STEPS_BETWEEN_READINGS = 16;

/** Holds one piece of work to the time limit. */
export class Stopwatch {
  private steps = 0;
  private start: number | undefined;

  step(): void {
    if (++this.steps % STEPS_BETWEEN_READINGS) return;
    const time = now();
    if (time - (this.start ??= time) > LIMITS.time) throw overLimit('time');
  }
}
