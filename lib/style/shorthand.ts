// What a shorthand is, and the kinds that several families share.
import { splitValue, type Mode } from './property.js';

export interface Shorthand {
  readonly longhands: readonly string[];
  /** Gives the text for each longhand, in the same order, or null. */
  expand(text: string, mode: Mode): string[] | null;
}

export const alias = (...longhands: string[]): Shorthand => ({
  longhands,
  expand: (text) => longhands.map(() => text),
});

/** One value stands for both. */
export const axis = (start: string, end: string): Shorthand => ({
  longhands: [start, end],
  expand(text) {
    const [first = '', second = first, ...rest] = splitValue(text);
    return rest.length ? null : [first, second];
  },
});
