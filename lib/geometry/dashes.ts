// https://svgwg.org/svg2-draft/painting.html#TermDashPositions
// Dashes are found by arithmetic and never listed, so their number costs nothing.

export interface Dash {
  readonly start: number;
  readonly end: number;
}

/** Gives, for a distance along a subpath, the last dash that starts at or before it and the first that starts after. */
export type DashFinder = (distance: number) => [Dash, Dash];

const SOLID: [Dash, Dash] = [
  { start: -Infinity, end: Infinity },
  { start: Infinity, end: Infinity },
];

export function dashFinder(lengths: readonly number[], offset: number): DashFinder {
  const pattern = lengths.length % 2 ? lengths.concat(lengths) : lengths;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (!(period > 0 && isFinite(period))) return () => SOLID;
  return (distance) => {
    let start = Math.floor((distance + offset) / period) * period - offset;
    let index = 0;
    while (index + 2 < pattern.length && start + pattern[index] + pattern[index + 1] <= distance) {
      start += pattern[index++] + pattern[index++];
    }
    const next = start + pattern[index] + pattern[index + 1];
    return [
      { start, end: start + pattern[index] },
      { start: next, end: next + pattern[(index + 2) % pattern.length] },
    ];
  };
}
