// https://drafts.csswg.org/css-tables/#width-distribution-algorithm
import { snap } from '../units.js';
import type { Measure } from './measure.js';
import { evenly, firstFilled, share, sumOf } from './shares.js';

interface Sized {
  readonly column: Measure;
  width: number;
}

const percentWidth = (column: Measure, target: number): number =>
  Math.max(column.min, snap((column.percent! * target) / 100) + column.percentInset);

const widthOf = ({ width }: Sized): number => width;

const grow = (sized: Sized, part: number): void => void (sized.width += part);

function classify(columns: readonly Measure[], widthFor: (column: Measure) => number) {
  const all = columns.map((column): Sized => ({ column, width: widthFor(column) }));
  return {
    all,
    percent: all.filter(({ column }) => column.percent !== null),
    constrained: all.filter(({ column }) => column.percent === null && column.isConstrained),
    auto: all.filter(({ column }) => column.percent === null && !column.isConstrained),
  };
}

/**
 * From their minimum, the columns grow class by class to the widths that they ask for: the standard's sizing guesses.
 * Columns with a specified width go beyond it only for a target that `isFirm`.
 */
export function distributeAuto(columns: readonly Measure[], target: number, isFirm = true): number[] {
  const { all, percent, constrained, auto } = classify(columns, ({ min }) => min);
  const shortfall = ({ column }: Sized): number =>
    (column.percent === null ? column.max : percentWidth(column, target)) - column.min;
  let left = target - sumOf(all, widthOf);
  for (const members of [percent, constrained, auto]) {
    const amount = Math.min(left, sumOf(members, shortfall));
    if (amount > 0) share(amount, members, shortfall, grow);
    left -= amount;
  }
  // https://drafts.csswg.org/css-tables/#distributing-width-to-columns
  const receivers = firstFilled(auto, isFirm ? constrained : [], percent);
  if (left > 0) share(left, receivers, ({ column }) => column.percent ?? column.max, grow);
  return all.map(widthOf);
}

/** https://drafts.csswg.org/css-tables/#width-distribution-in-fixed-mode */
export function distributeFixed(columns: readonly Measure[], target: number): number[] {
  const { all, percent, constrained, auto } = classify(columns, () => 0);
  const sized = constrained.filter(({ column }) => column.max > 0);
  const percentTotal = sumOf(percent, ({ column }) => percentWidth(column, target));
  const sizedTotal = sumOf(sized, ({ column }) => column.max);
  const scaled = (size: number, from: number, to: number): number => snap(Math.fround(to / from) * size);

  // A class is scaled down if it does not fit, and up if there is no column to take the rest.
  const room = Math.max(0, target - percentTotal);
  const sizedTarget = sizedTotal > target || (sizedTotal < room && !auto.length) ? room : sizedTotal;
  for (const each of sized) each.width = scaled(each.column.max, sizedTotal, sizedTarget);
  const rest = target - sumOf(sized, widthOf);
  if (rest <= 0) return all.map(widthOf);
  const percentTarget = percentTotal > rest || !auto.length ? rest : percentTotal;
  for (const each of percent) {
    each.width = percentTotal
      ? scaled(percentWidth(each.column, target), percentTotal, percentTarget)
      : snap(percentTarget / percent.length);
  }
  // Columns of width zero grow only if there are no others.
  const receivers = firstFilled(auto, percent.slice(-1), sized.slice(-1), constrained);
  share(rest - sumOf(percent, widthOf), receivers, evenly, grow);
  return all.map(widthOf);
}
