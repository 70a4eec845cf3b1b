// What a box's lengths come to, all of the border box. https://drafts.csswg.org/css-sizing/#specifying-sizes
import { perStyle } from '../style/computed-style.js';
import { px } from '../style/property.js';
import type { Length } from '../syntax/length.js';
import type { Box, IntrinsicWidths } from './box.js';
import type { Constraints } from './constraints.js';
import { isContained } from './containment.js';
import { insets, marginsOf, styleInsetsOf, type Edges, type Insets } from './edges.js';
import { naturalSizeOf } from './replaced/natural-size.js';
import { clamp, resolve, snap } from './units.js';

export type Axis = 'width' | 'height';

export interface Limits {
  readonly min: number;
  /** Infinity for `none`. It is never less than `min`. */
  readonly max: number;
}

export const within = (size: number, { min, max }: Limits): number => clamp(size, min, max);

export function insetsOf(box: Box, percentWidth: number | null, border: Edges | null = null): Insets {
  const ofStyle = styleInsetsOf(box.style, percentWidth);
  const own = box.algorithm.insets?.(box, ofStyle);
  return own || border ? insets(border ?? own!.border, (own ?? ofStyle).padding) : ofStyle;
}

const isUnlimitedIn = (axis: Axis) =>
  perStyle((style) => style.get(`min-${axis}`) === 'auto' && style.get(`max-${axis}`) === 'none');

const isUnlimited = { width: isUnlimitedIn('width'), height: isUnlimitedIn('height') };

/** The natural ratio, where that is the preferred one. */
function naturalRatioOf(box: Box): number {
  if (box.kind !== 'replaced' || !box.style.get('aspect-ratio').auto || isContained(box, 'width')) return 0;
  return naturalSizeOf(box.node!).aspectRatio ?? 0;
}

/** One box under one set of constraints. It is cheap to make. */
export abstract class Lengths {
  readonly margin: Edges;
  readonly insets: Insets;
  readonly inset: Edges;
  /** The preferred aspect ratio, as width over height, or zero. */
  readonly ratio: number;

  constructor(
    readonly box: Box,
    readonly constraints: Constraints,
  ) {
    this.margin = marginsOf(box.style, constraints.percentWidth);
    this.insets = insetsOf(box, constraints.percentWidth, constraints.border);
    this.inset = this.insets.inset;
    const ratio = naturalRatioOf(box) || box.style.get('aspect-ratio').ratio;
    this.ratio = ratio && (!box.kind.startsWith('table-') || box.kind === 'table-caption') ? ratio : 0;
  }

  /** What `min-content` and `max-content` stand for, whatever the box's own `width`, `min-width` and `max-width`. */
  abstract intrinsicWidths(): IntrinsicWidths;

  /** The size along `axis` that the aspect ratio makes of the other one. */
  transfer(axis: Axis, other: number): number {
    const { style } = this.box;
    const scaled = (size: number): number => snap(axis === 'width' ? size * this.ratio : size / this.ratio);
    if (style.get('box-sizing') === 'border-box' && !style.get('aspect-ratio').auto) {
      return Math.max(this.inset[axis], scaled(other));
    }
    return scaled(Math.max(0, other - this.inset[axis === 'width' ? 'height' : 'width'])) + this.inset[axis];
  }

  /** The size that fills the available space. There is none while a parent is finding its own width. */
  stretched(axis: Axis): number | null {
    const { availableWidth, availableHeight, percentWidth } = this.constraints;
    const room = axis === 'height' ? availableHeight : percentWidth === null ? null : availableWidth;
    return room === null ? null : Math.max(this.inset[axis], room - this.margin[axis]);
  }

  /**
   * The size that a value of `width`, `min-height`, `flex-basis` and the like asks for. Gives null for `auto`, `none`
   * and a percentage of what is indefinite, and for a content keyword in a height unless `intrinsicHeight` is given.
   */
  resolve(axis: Axis, value: Length | string, intrinsicHeight: number | null = null): number | null {
    if (typeof value !== 'string') {
      const size = resolve(value, axis === 'width' ? this.constraints.percentWidth : this.constraints.percentHeight);
      if (size === null) return null;
      const inset = this.inset[axis];
      return this.box.style.get('box-sizing') === 'border-box' ? Math.max(size, inset) : Math.max(size, 0) + inset;
    }
    if (value === 'auto' || value === 'none') return null;
    if (value === 'stretch') return this.stretched(axis);
    if (axis === 'height') return intrinsicHeight;
    const widths = this.intrinsicWidths();
    if (value === 'min-content') return widths.min;
    return value === 'max-content' ? widths.max : within(this.constraints.availableWidth - this.margin.width, widths);
  }

  /** With `auto` as none: an item's automatic minimum is its container's business. An indefinite percentage is zero. */
  minimum(axis: Axis, intrinsicHeight: number | null = null): number {
    const value = this.box.style.get(axis === 'width' ? 'min-width' : 'min-height');
    const size = this.resolve(axis, value, intrinsicHeight);
    return size ?? (typeof value === 'string' ? this.inset[axis] : this.resolve(axis, px(resolve(value, 0)!))!);
  }

  limits(axis: Axis, intrinsicHeight: number | null = null): Limits {
    const { style } = this.box;
    if (isUnlimited[axis](style)) return { min: this.inset[axis], max: Infinity };
    const isWidth = axis === 'width';
    const min = this.minimum(axis, intrinsicHeight);
    const max = this.resolve(axis, style.get(isWidth ? 'max-width' : 'max-height'), intrinsicHeight) ?? Infinity;
    return { min, max: Math.max(min, max) };
  }

  /** The limits of the other axis, through the aspect ratio. https://drafts.csswg.org/css-sizing-4/#aspect-ratio-size-transfers */
  transferredLimits(axis: Axis): Limits {
    const { min, max } = this.limits(axis === 'width' ? 'height' : 'width');
    return { min: this.transfer(axis, min), max: max === Infinity ? max : this.transfer(axis, max) };
  }
}
