// What one cell asks of its columns. https://drafts.csswg.org/css-tables/#computing-cell-measures
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Length } from '../../syntax/length.js';
import type { Box } from '../box.js';
import { constraintsIn } from '../constraints.js';
import type { Edges } from '../edges.js';
import { Sizer } from '../sizing.js';
import { resolve } from '../units.js';

/** Of a cell's border box, or of a column. */
export interface Measure {
  min: number;
  max: number;
  percent: number | null;
  /** Fixed layout adds a content box's border and padding to its percentage. */
  percentInset: number;
  /** Whether `max` is a specified width. */
  isConstrained: boolean;
}

export const percentIn = (value: Length | string): number | null =>
  typeof value !== 'string' && value.unit === '%' && !value.math ? value.value : null;

interface SpecifiedWidths {
  readonly width: number | null;
  readonly min: number;
  readonly max: number;
  readonly percent: number | null;
}

/** A `calc()` with a percentage counts as `auto`. */
export function specifiedWidthsOf(style: ComputedStyle, inset: number): SpecifiedWidths {
  const outer = (name: 'width' | 'min-width' | 'max-width'): number | null => {
    const size = resolve(style.get(name), null);
    if (size === null) return null;
    return style.get('box-sizing') === 'border-box' ? Math.max(size, inset) : size + inset;
  };
  const min = outer('min-width') ?? 0;
  const percent = percentIn(style.get('width'));
  return {
    width: outer('width'),
    min,
    max: Math.max(min, outer('max-width') ?? Infinity),
    percent: percent && Math.min(percent, percentIn(style.get('max-width')) ?? Infinity),
  };
}

export function measureCell(cell: Box, border: Edges | null, isFixed: boolean): Measure {
  const sizer = new Sizer(cell, constraintsIn(0, null, { percentWidth: null, border }));
  const specified = specifiedWidthsOf(cell.style, sizer.inset.width);
  let min = isFixed ? 0 : Math.max(sizer.intrinsicWidths().min, specified.min);
  // https://quirks.spec.whatwg.org/#the-table-cell-nowrap-minimum-width-calculation-quirk
  if (!isFixed && cell.scene.isQuirks && typeof cell.node?.written('nowrap') === 'string') {
    min = Math.max(min, specified.width ?? 0);
  }
  min = Math.min(min, specified.max);
  const addsInset = isFixed && specified.percent !== null && cell.style.get('box-sizing') === 'content-box';
  return {
    min,
    max: Math.max(min, Math.min(specified.width ?? sizer.intrinsicWidths().max, specified.max)),
    percent: specified.percent,
    percentInset: addsInset ? sizer.inset.width : 0,
    isConstrained: specified.width !== null,
  };
}
