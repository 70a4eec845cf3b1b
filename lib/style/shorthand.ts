// What a shorthand is, and the kinds that several families share.
import { splitValue, type Mode, type Property } from './property.js';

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

/** `a || b`: each word goes to the first longhand that takes it and has none yet. The others get their initial values. */
export function inAnyOrder(text: string, longhands: readonly Property<string>[]): string[] | null {
  const words = splitValue(text);
  const values = longhands.map((longhand) => {
    const index = words.findIndex((word) => longhand.parse(word, 'standard') !== null);
    return index < 0 ? longhand.initial : words.splice(index, 1)[0];
  });
  return text && !words.length ? values : null;
}
