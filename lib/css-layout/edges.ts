// Margins, borders and padding. https://drafts.csswg.org/css-box/#box-model
import type { Point } from '../geometry/point.js';
import { ORIGIN } from '../geometry/point.js';
import { SIDES, type Side } from '../style/box-properties.js';
import { perStyle, type ComputedStyle } from '../style/computed-style.js';
import { usedLength } from '../style/property.js';
import { clamp, isPercentage, MAX_SIZE, resolve } from './units.js';

export interface Edges extends Readonly<Record<Side, number>> {
  /** Left and right together. */
  readonly width: number;
  /** Top and bottom together. */
  readonly height: number;
}

export interface Insets {
  readonly border: Edges;
  readonly padding: Edges;
  /** Border and padding together. */
  readonly inset: Edges;
}

export const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0, width: 0, height: 0 };

export function edges(sizeOf: (side: Side) => number): Edges {
  const [top, right, bottom, left] = SIDES.map(sizeOf);
  return top || right || bottom || left
    ? { top, right, bottom, left, width: left + right, height: top + bottom }
    : NO_EDGES;
}

export function insets(border: Edges, padding: Edges): Insets {
  const inset = border === NO_EDGES ? padding : edges((side) => border[side] + padding[side]);
  return { border, padding, inset };
}

/** Whole pixels, and none where the side has no style. */
export function borderWidthOf(style: ComputedStyle, side: Side): number {
  const line = style.get(`border-${side}-style`);
  const width = line === 'none' || line === 'hidden' ? 0 : usedLength(style.get(`border-${side}-width`), 0);
  return width > 0 ? Math.floor(clamp(width, 1, MAX_SIZE)) : 0;
}

/** Computes once for each style what no percentage has a say in. */
function perBasis<V>(prefix: 'margin' | 'padding', compute: (style: ComputedStyle, basis: number) => V) {
  const fixed = perStyle((style) =>
    SIDES.some((side) => isPercentage(style.get(`${prefix}-${side}`))) ? null : compute(style, 0),
  );
  return (style: ComputedStyle, basis: number | null): V => fixed(style) ?? compute(style, basis ?? 0);
}

/** With `auto` as zero. Percentages are of the containing block's width, or of zero while that is unknown. */
export const marginsOf = perBasis('margin', (style, basis) =>
  edges((side) => resolve(style.get(`margin-${side}`), basis) ?? 0),
);

export const styleInsetsOf = perBasis('padding', (style, basis) =>
  insets(
    edges((side) => borderWidthOf(style, side)),
    edges((side) => Math.max(0, resolve(style.get(`padding-${side}`), basis)!)),
  ),
);

export const hasAutoMargin = (style: ComputedStyle, side: Side): boolean => style.get(`margin-${side}`) === 'auto';

/** https://drafts.csswg.org/css-position/#relpos-insets. The sizes are those of the containing block. */
export function relativeOffsetOf(style: ComputedStyle, width: number | null, height: number | null): Point {
  if (style.get('position') !== 'relative') return ORIGIN;
  const [top, right, bottom, left] = SIDES.map((side, i) => resolve(style.get(side), i % 2 ? width : height));
  const rightWins = right !== null && (left === null || style.parent?.get('direction') === 'rtl');
  return { x: rightWins ? -right : (left ?? 0), y: top ?? -(bottom ?? 0) };
}
