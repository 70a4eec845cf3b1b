// The used sizes of a box, all of the border box. https://drafts.csswg.org/css-sizing/#auto-box-sizes
import { openCacheOf } from './box-cache.js';
import type { Box, IntrinsicWidths } from './box.js';
import { constraintsIn, type Constraints } from './constraints.js';
import { containedSizeOf, hasAutomaticMinimum } from './containment.js';
import { hasWidthsByHeight } from './dependence.js';
import { descend } from './descent.js';
import { Lengths, within, type Limits } from './lengths.js';
import { passesHeightOn } from './quirks.js';
import { replacedSizeOf } from './replaced/replaced-size.js';
import { clamp, isPercentage, saturate } from './units.js';

export { insetsOf, type Axis, type Limits } from './lengths.js';

function contentWidthsOf(box: Box, given: number | null): IntrinsicWidths {
  const contained = containedSizeOf(box, 'width');
  if (contained !== null) return { min: contained, max: contained };
  const height = given !== null && hasWidthsByHeight(box) ? given : null;
  for (const entry of box.cache.widths) if (entry.height === height) return entry.widths;
  box.scene.spend(20);
  const step = (): IntrinsicWidths => {
    const widths = box.algorithm.contentWidths(box, height);
    openCacheOf(box).widths.unshift({ height, widths });
    return widths;
  };
  return box.node ? descend(step) : step();
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum */
const raisedTo = ({ min, max }: Limits, content: number): Limits => ({ min: clamp(content, min, max), max });

export class Sizer extends Lengths {
  /** The height, if it is known before the content is laid out and without the aspect ratio. */
  definiteHeight(mayFill = !this.ratio): number | null {
    const { constraints, box } = this;
    if (constraints.height !== null) return constraints.height;
    const value = box.style.get('height');
    const fills =
      constraints.autoHeight === 'stretch' || (constraints.autoHeight === 'fill' && mayFill && box.kind !== 'replaced');
    const height = value === 'auto' && fills ? this.stretched('height') : this.resolve('height', value);
    return height === null ? null : within(height, this.limits('height'));
  }

  /** The min-content and max-content sizes by the content alone, without the box's own aspect ratio. */
  contentWidths(): IntrinsicWidths {
    const { box, inset, constraints } = this;
    if (box.kind === 'replaced') return this.intrinsicWidths();
    const own = this.definiteHeight(true);
    const passed = passesHeightOn(box) ? constraints.percentHeight : null;
    const { min, max } = contentWidthsOf(
      box,
      own === null || constraints.isHeightIndefinite ? passed : own - inset.height,
    );
    return { min: saturate(min + inset.width), max: saturate(Math.max(min, max) + inset.width) };
  }

  intrinsicWidths(): IntrinsicWidths {
    if (this.box.kind === 'replaced') {
      const { width } = replacedSizeOf(this, 'width');
      return { min: width, max: width };
    }
    if (!this.ratio) return this.contentWidths();
    // With no width to follow yet, even an implicit stretch gives a height.
    const height = this.constraints.isHeightIndefinite ? null : this.definiteHeight(true);
    if (height !== null) return { min: this.transfer('width', height), max: this.transfer('width', height) };
    const [{ min, max }, limits] = [this.contentWidths(), this.transferredLimits('width')];
    return { min: within(min, limits), max: within(max, limits) };
  }

  /** The width that `layOut` gives the box. */
  usedWidth(): number {
    const { box, constraints } = this;
    if (constraints.width !== null) return constraints.width;
    if (box.kind === 'replaced') return replacedSizeOf(this).width;
    const { autoWidth } = constraints;
    const value = box.style.get('width');
    const followsRatio = this.ratio > 0 && this.definiteHeight(constraints.percentWidth === null) !== null;
    const fills = autoWidth === 'stretch' || (autoWidth === 'fill' && !followsRatio && !box.algorithm.shrinksToFit);
    const width =
      this.resolve('width', value) ?? (fills ? this.stretched('width') : null) ?? this.resolve('width', 'fit-content')!;
    let limits = this.limits('width');
    const isByContent =
      value === 'auto'
        ? !fills
        : typeof value === 'string'
          ? value !== 'stretch'
          : this.resolve('width', value) === null;
    if (followsRatio && isByContent && box.style.get('min-width') === 'auto' && hasAutomaticMinimum(box)) {
      limits = raisedTo(limits, this.contentWidths().min);
    }
    const transfers = this.ratio > 0 && value === 'auto' && autoWidth !== 'stretch';
    const usual = within(transfers ? within(width, this.transferredLimits('width')) : width, limits);
    return box.algorithm.usedWidth?.(box, constraints, this.insets, usual) ?? usual;
  }

  /** The height at this width. Without the content's `intrinsic` height it is null, unless it is definite. */
  usedHeight(width: number, intrinsic: number): number;
  usedHeight(width: number, intrinsic: null): number | null;
  usedHeight(width: number, intrinsic: number | null): number | null {
    const { box, constraints } = this;
    if (constraints.height !== null) return constraints.height;
    if (box.kind === 'replaced') return replacedSizeOf(this).height;
    const byContent = this.ratio ? this.transfer('height', width) : intrinsic;
    const value = box.style.get('height');
    const fills = constraints.autoHeight === 'stretch' || (constraints.autoHeight === 'fill' && !this.ratio);
    const asked = value === 'auto' && fills ? this.stretched('height') : this.resolve('height', value);
    const height = asked ?? byContent;
    if (height === null) return null;
    const limits = this.limits('height', byContent);
    const hasMinimum =
      this.ratio > 0 &&
      asked === null &&
      typeof value === 'string' &&
      box.style.get('min-height') === 'auto' &&
      hasAutomaticMinimum(box);
    return within(height, hasMinimum && intrinsic !== null ? raisedTo(limits, intrinsic) : limits);
  }
}

/** https://drafts.csswg.org/css-sizing/#compressible */
const isCompressed = ({ kind, algorithm, style }: Box): boolean =>
  (kind === 'replaced' || !!algorithm.isCompressible) &&
  (isPercentage(style.get('width')) || (kind === 'replaced' && isPercentage(style.get('max-width'))));

/**
 * What the margin box adds to its parent's intrinsic widths: its own `width` and limits count, and percentages of the
 * parent's width do not. `others` can stretch or force its height. https://drafts.csswg.org/css-sizing/#contributions
 */
export function contributionsOf(
  box: Box,
  percentHeight: number | null,
  others?: Partial<Constraints>,
): IntrinsicWidths {
  const [narrow, wide] = [0, Infinity].map(
    (availableWidth) => new Sizer(box, constraintsIn(availableWidth, percentHeight, { ...others, percentWidth: null })),
  );
  const min = isCompressed(box) ? narrow.limits('width').min : narrow.usedWidth();
  return { min: min + narrow.margin.width, max: wide.usedWidth() + wide.margin.width };
}
