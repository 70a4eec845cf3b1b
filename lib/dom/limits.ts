// What one call may cost. Past a limit it throws a RangeError, where it would otherwise hang or overflow the stack.
// Each counts things, and none reads a clock, so a file is answered or refused alike on every machine.
import { Failure } from './failure.js';

export const LIMITS = {
  /** Levels of elements, counting those that `use`, markers and clipping paths bring in. */
  nesting: 1000,
  /** Elements that `use`, markers and clipping paths bring in. */
  instances: 500_000,
  /** Runs, up to the current time, of animations that start one another. */
  intervals: 1_000_000,
  /** Steps of any kind, each weighted by its cost. One unit is about that of trying a simple selector. */
  work: 40_000_000,
};

export const overLimit = (limit: keyof typeof LIMITS): Failure =>
  new Failure('RangeError', `The drawing exceeds svg-dom-polyfill's ${limit} limit of ${LIMITS[limit]}.`);
