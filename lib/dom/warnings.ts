const given = new Set<string>();

/** For a result that is wrong for a cause outside the package. The message names the cause and the way around it. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(`svg-dom-polyfill: ${message}`);
}
