// Which rows and row groups get extra height. The standard leaves most of it open, so this follows Chromium.
// https://drafts.csswg.org/css-tables/#height-distribution-algorithm
import { snap } from '../units.js';
import { evenly, firstFilled, share, sumOf } from './shares.js';

/** A row or a row group. */
export interface Band {
  height: number;
  readonly percent: number | null;
  /** Whether it has a specified height. */
  readonly isConstrained: boolean;
  /** Whether a cell that spans several rows starts in it. */
  readonly startsSpan: boolean;
}

const heightOf = ({ height }: Band): number => height;

const grow = (band: Band, part: number): void => void (band.height += part);

const excessOver = (bands: readonly Band[], height: number, spacing: number): number =>
  height - spacing * (bands.length - 1) - sumOf(bands, heightOf);

/** Brings bands towards their percentage of `basis`, and gives what is left of `excess`. */
function growToPercentages(bands: readonly Band[], excess: number, basis: number): number {
  const shortfall = ({ percent, height }: Band): number => Math.max(0, snap(((percent ?? 0) * basis) / 100) - height);
  const amount = Math.min(excess, sumOf(bands, shortfall));
  share(amount, bands.filter(shortfall), shortfall, grow);
  return excess - amount;
}

/** For a cell of this height that spans the rows. */
export function growRowsForSpan(rows: readonly Band[], height: number, spacing: number): void {
  const excess = excessOver(rows, height, spacing);
  if (excess <= 0) return;
  const starters = rows.slice(1).filter(({ startsSpan }) => startsSpan);
  if (starters.length) return share(excess, starters, evenly, grow);
  const filled = rows.filter(heightOf);
  const free = filled.filter(({ isConstrained, percent }) => !isConstrained || percent !== null);
  share(excess, firstFilled(free, filled, rows.slice(-1)), heightOf, grow);
}

/** For their row group of this height. */
export function growRows(rows: readonly Band[], height: number, spacing: number): void {
  const whole = excessOver(rows, height, spacing);
  const excess = whole > 0 ? growToPercentages(rows, whole, height) : 0;
  if (excess <= 0) return;
  const free = rows.filter(({ isConstrained }) => !isConstrained);
  const empty = rows.filter((row) => !row.height);
  share(excess, firstFilled(free.filter(heightOf), free, empty, rows), heightOf, grow);
}

interface GroupBand extends Band {
  readonly group: { readonly isBody: boolean };
  rowsToAdjust(): readonly Band[];
}

/** For their table, whose content box has this height. Bodies grow before the header and the footer. */
export function growGroups(groups: readonly GroupBand[], height: number, spacing: number): void {
  const room = height - (groups.length + 1) * spacing;
  const before = groups.map(heightOf);
  const whole = room - sumOf(before, Number);
  if (whole <= 0) return;
  const excess = growToPercentages(groups, whole, room);
  const candidates = firstFilled(
    groups.filter(({ group }) => group.isBody),
    groups,
  );
  const free = candidates.filter(({ isConstrained }) => !isConstrained);
  const fixed = candidates.filter(({ percent }) => percent === null);
  share(excess, firstFilled(free, fixed, candidates), heightOf, grow);
  groups.forEach((group, i) => {
    if (group.height > before[i] || group.percent !== null) growRows(group.rowsToAdjust(), group.height, spacing);
  });
}
