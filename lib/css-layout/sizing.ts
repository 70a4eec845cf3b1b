// The sizes of a box by its style, all of the border box. https://drafts.csswg.org/css-sizing/
import type { Length } from '../syntax/length.js';
import type { Box, IntrinsicWidths } from './box.js';
import { constraintsIn, type Constraints } from './constraints.js';
import { insets, marginsOf, styleInsetsOf, type Edges, type Insets } from './edges.js';
import { naturalSizeOf } from './replaced/natural-size.js';
import { clamp, isPercentage, resolve, snap } from './units.js';

export type Axis = 'width' | 'height';

export interface Limits {
  readonly min: number;
  /** Infinity for `none`. It is never less than `min`. */
  readonly max: number;
}

export function insetsOf(box: Box, percentWidth: number | null, border: Edges | null = null): Insets {
  const ofStyle = styleInsetsOf(box.style, percentWidth);
  const own = box.algorithm.insets?.(box, ofStyle);
  return own || border ? insets(border ?? own!.border, (own ?? ofStyle).padding) : ofStyle;
}

/** One box under one set of constraints. It is cheap to make. */
export class Sizer {
  readonly margin: Edges;
  readonly insets: Insets;
  readonly inset: Edges;

  constructor(
    readonly box: Box,
    readonly constraints: Constraints,
  ) {
    this.margin = marginsOf(box.style, constraints.percentWidth);
    this.insets = insetsOf(box, constraints.percentWidth, constraints.border);
    this.inset = this.insets.inset;
  }

  /** The preferred aspect ratio, as width over height, or zero. */
  get ratio(): number {
    const { auto, ratio } = this.box.style.get('aspect-ratio');
    return (auto && this.box.kind === 'replaced' && naturalSizeOf(this.box).ratio) || ratio;
  }

  /** The size along `axis` that the aspect ratio makes of the other one. */
  transfer(axis: Axis, other: number): number {
    const { style } = this.box;
    const factor = axis === 'width' ? this.ratio : 1 / this.ratio;
    if (style.get('box-sizing') === 'border-box' && !style.get('aspect-ratio').auto) {
      return Math.max(this.inset[axis], snap(other * factor));
    }
    return snap((other - this.inset[axis === 'width' ? 'height' : 'width']) * factor) + this.inset[axis];
  }

  /** The size that fills the available space. */
  stretched(axis: Axis): number | null {
    const room = axis === 'width' ? this.constraints.availableWidth : this.constraints.availableHeight;
    return room === null || room === Infinity ? null : Math.max(this.inset[axis], room - this.margin[axis]);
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
    const { min, max } = this.intrinsicWidths();
    return value === 'min-content' ? min : value === 'max-content' ? max : clamp(this.stretched(axis) ?? max, min, max);
  }

  /** With `auto` as no minimum: the automatic minimum of an item is its container's business. */
  limits(axis: Axis, intrinsicHeight: number | null = null): Limits {
    const { style } = this.box;
    const min = this.resolve(axis, style.get(`min-${axis}`), intrinsicHeight) ?? this.inset[axis];
    return { min, max: Math.max(min, this.resolve(axis, style.get(`max-${axis}`), intrinsicHeight) ?? Infinity) };
  }

  /** The height, if it is known before the content is laid out and without the aspect ratio. */
  definiteHeight(): number | null {
    const { constraints, box } = this;
    if (constraints.height !== null) return constraints.height;
    const value = box.style.get('height');
    const fills = value === 'auto' && constraints.autoHeight !== 'fit-content';
    const height = fills ? this.stretched('height') : this.resolve('height', value);
    const { min, max } = this.limits('height');
    return height === null ? null : clamp(height, min, max);
  }

  /** The min-content and max-content sizes, whatever the box's own `width`, `min-width` and `max-width`. */
  intrinsicWidths(): IntrinsicWidths {
    const height = this.definiteHeight();
    const { min, max } = contentWidthsOf(this.box, height === null ? null : height - this.inset.height);
    return { min: min + this.inset.width, max: max + this.inset.width };
  }

  /** The width that `layOut` gives the box. */
  usedWidth(): number {
    const { box, constraints } = this;
    if (constraints.width !== null) return constraints.width;
    const fits =
      constraints.autoWidth === 'fit-content' || (constraints.autoWidth === 'fill' && box.algorithm.shrinksToFit);
    const width =
      this.resolve('width', box.style.get('width')) ?? this.resolve('width', fits ? 'fit-content' : 'stretch');
    const { min, max } = this.limits('width');
    const usual = clamp(width ?? 0, min, max);
    return box.algorithm.usedWidth?.(box, constraints, this.insets, usual) ?? usual;
  }
}

function contentWidthsOf(box: Box, height: number | null): IntrinsicWidths {
  const known = box.cache.widths.find((entry) => entry.height === height);
  if (known) return known.widths;
  const widths = box.algorithm.contentWidths(box, height);
  box.cache.widths = [{ height, widths }, ...box.cache.widths.slice(0, 3)];
  return widths;
}

/**
 * What the margin box adds to its parent's intrinsic widths: its own `width` and limits count, and percentages of the
 * parent's width do not. `others` can stretch or force its height. https://drafts.csswg.org/css-sizing/#contributions
 */
export function contributionsOf(
  box: Box,
  percentHeight: number | null,
  others?: Partial<Constraints>,
): IntrinsicWidths {
  const widthIn = (availableWidth: number): number => {
    const sizer = new Sizer(box, constraintsIn(availableWidth, percentHeight, { ...others, percentWidth: null }));
    return sizer.usedWidth() + sizer.margin.width;
  };
  const compresses = box.algorithm.isCompressible && isPercentage(box.style.get('width'));
  return { min: compresses ? 0 : widthIn(0), max: widthIn(Infinity) };
}
