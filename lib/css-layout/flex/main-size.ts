// An item's sizes in the main axis, before it flexes. https://drafts.csswg.org/css-flexbox/#algo-main-item
import { px } from '../../style/property.js';
import type { Length } from '../../syntax/length.js';
import type { Box, IntrinsicWidths } from '../box.js';
import { constraintsIn, type Constraints } from '../constraints.js';
import { hasScrollingOverflow } from '../items.js';
import { layOut } from '../layout.js';
import { within } from '../lengths.js';
import { replacedSizeOf } from '../replaced/replaced-size.js';
import { Sizer } from '../sizing.js';
import { clamp, isPercentage, resolve } from '../units.js';
import type { FlexContainer } from './container.js';

/** Of the border box. */
export interface MainSizes {
  readonly base: number;
  readonly min: number;
  readonly max: number;
  /** Whether the base size came from the content, and so is indefinite. */
  readonly isContentBased: boolean;
}

export class MainSizer {
  /** Resolves lengths against the container. */
  readonly lengths: Sizer;
  /** Sizes the content, which a stretched cross size may bear on. */
  private readonly content: Sizer;

  constructor(
    private readonly container: FlexContainer,
    private readonly box: Box,
    measuring: Constraints,
  ) {
    const { width, height } = container;
    this.lengths = new Sizer(box, constraintsIn(width ?? Infinity, height, { percentWidth: width }));
    this.content = new Sizer(box, measuring);
  }

  /** With `canShrink` false, an automatic minimum that could only bind in shrinking is not worked out. */
  sizes(canShrink: boolean): MainSizes {
    const { style } = this.box;
    const { main, isLegacy, isColumn } = this.container;
    const preferred = style.get(main);
    const basis = style.get('flex-basis');
    const used = basis === 'auto' ? preferred : basis;
    const definite = typeof used === 'string' && used !== 'stretch' ? null : this.resolve(used);
    const automatic = isLegacy && !isColumn && used === 'auto' ? 'fit-content' : 'max-content';
    const base =
      definite === null
        ? (this.resolve(used === 'content' ? automatic : used) ?? this.resolve(automatic)!)
        : definite + this.captionsSize();
    const least = style.get(`min-${main}`);
    let min = this.resolve(least) ?? this.lengths.minimum(main);
    const max = this.resolve(style.get(`max-${main}`)) ?? Infinity;
    if (least === 'auto' && !isLegacy && !hasScrollingOverflow(this.box)) {
      const specifiedSuggestion = this.resolve(preferred) ?? Infinity;
      if (canShrink || specifiedSuggestion > base) min = Math.min(specifiedSuggestion, this.contentSuggestion(), max);
    }
    // A table is never smaller than its content.
    if (this.box.kind === 'table') min = Math.max(min, this.contentSuggestion());
    return { base, min, max: Math.max(min, max), isContentBased: definite === null };
  }

  private resolve(value: Length | string): number | null {
    const { main } = this.container;
    if (typeof value !== 'string' || !value.endsWith('content')) return this.lengths.resolve(main, value);
    if (main === 'height') return this.contentHeight();
    const { min, max } = this.contentWidths();
    if (value === 'fit-content') return clamp(this.lengths.stretched('width') ?? max, min, max);
    return value === 'min-content' ? min : max;
  }

  /** A table's `height` and `flex-basis` leave out its captions, and its flexed size takes them in. */
  private captionsSize(): number {
    if (this.box.kind !== 'table' || !this.container.isColumn) return 0;
    return layOut(this.box, this.content.constraints).children.reduce(
      (sum, { fragment, margin }) =>
        sum + (fragment.box.kind === 'table-caption' ? fragment.height + margin.height : 0),
      0,
    );
  }

  /** https://drafts.csswg.org/css-flexbox/#min-size-auto. The transferred size suggestion is part of this. */
  private contentSuggestion(): number {
    const { isColumn } = this.container;
    const width = this.box.style.get('width');
    // https://drafts.csswg.org/css-sizing/#min-content-zero
    if (!isColumn && this.box.algorithm.isCompressible && isPercentage(width)) {
      return this.content.resolve('width', px(resolve(width, 0)!))!;
    }
    const size = isColumn ? this.contentHeight() : this.contentWidths().min;
    if (this.box.kind === 'replaced' || !this.content.ratio) return size;
    if (isColumn) return Math.max(size, this.heightWithoutRatio());
    return Math.max(size, within(this.content.contentWidths().min, this.content.transferredLimits('width')));
  }

  private contentWidths(): IntrinsicWidths {
    return this.content.intrinsicWidths();
  }

  private contentHeight(): number {
    const { content, box } = this;
    if (box.kind === 'replaced') return replacedSizeOf(content, 'height').height;
    return content.ratio ? content.transfer('height', content.usedWidth()) : this.heightWithoutRatio();
  }

  private heightWithoutRatio(): number {
    const { content, box } = this;
    const height = layOut(box, content.constraints).intrinsicHeight;
    return content.ratio ? within(height, content.transferredLimits('height')) : height;
  }
}
