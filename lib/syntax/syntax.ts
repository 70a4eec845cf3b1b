/** How the text of an attribute and its plain value turn into each other. */
export interface Syntax<T> {
  /** Gives null for malformed text, and never throws. */
  parse(text: string): T | null;
  serialize(value: T): string;
}

export interface ListSyntax<T> extends Syntax<readonly T[]> {
  readonly separator: string;
  serializeItem(item: T): string;
}

export function listSyntax<T>(
  parse: (text: string) => T[] | null,
  serializeItem: (item: T) => string,
  separator = ' ',
): ListSyntax<T> {
  return { parse, serializeItem, separator, serialize: (items) => items.map(serializeItem).join(separator) };
}

/** A table that is safe to index with a document's own words, such as `constructor` or `__proto__`. */
export function table<T>(entries: Record<string, T> = {}): Record<string, T | undefined> {
  const result = Object.create(null) as Record<string, T | undefined>;
  for (const key of Object.keys(entries)) result[key] = entries[key];
  return result;
}
