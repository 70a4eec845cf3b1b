// The box tree. https://drafts.csswg.org/css-display/#box-generation
import type { Scene } from '../scene/scene.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { Constraints } from './constraints.js';
import type { Edges, Insets } from './edges.js';
import type { Fragment, Frame } from './fragment.js';

/** What a box is inside. `flow` is a block container, and `inline` an inline box, which only lines lay out. */
export type BoxKind =
  | 'flow'
  | 'inline'
  | 'replaced'
  | 'flex'
  | 'grid'
  | 'table'
  | 'table-caption'
  | 'table-row-group'
  | 'table-row'
  | 'table-cell'
  | 'table-column-group'
  | 'table-column';

/** A text node, or generated text, with its white space as written. */
export interface TextRun {
  readonly kind: 'text';
  readonly text: string;
  /** Where it begins in the text, if a first letter has been taken off. */
  readonly start?: number;
  /** Null for generated text. */
  readonly source: Text | null;
  /** The element or pseudo-element that it is in, which may have `display: contents`. */
  readonly parent: StyledNode;
  readonly style: ComputedStyle;
}

export type BoxChild = Box | TextRun;

/**
 * A box lasts while nothing in or below its element changes, so a WeakMap keyed by it cannot go stale. It does not
 * know its parent, which may be made anew around it.
 */
export interface Box {
  readonly kind: BoxKind;
  /** Null for an anonymous box. */
  readonly node: StyledNode | null;
  readonly style: ComputedStyle;
  readonly scene: Scene;
  /** The computed value, blockified: `inline-block`, `table-header-group`, `list-item`, `-webkit-box`. */
  readonly display: string;
  /** An inline box, or an atomic inline. */
  readonly isInlineLevel: boolean;
  /** False for a flex or grid item, whatever its `float`. */
  readonly isFloat: boolean;
  /** Absolute or fixed. */
  readonly isOutOfFlow: boolean;
  /** A form control or a fieldset, which is atomic whatever its `display`. */
  readonly isControl: boolean;
  /** The root's `overflow` is the viewport's, and so may the body's be. */
  readonly givesOverflowToViewport: boolean;
  /**
   * In tree order, with `::before` and `::after`, and the children of `display: contents` in its place.
   * - A block container has either no in-flow block-level child, or no text and no inline-level child.
   * - An inline box has no in-flow block-level child: it is split around those. See `split`.
   * - A flex or grid container has only boxes, with its text wrapped in anonymous ones.
   * Floats and out-of-flow boxes may be among any of them.
   */
  readonly children: readonly BoxChild[];
  /** Of one part of an inline box that blocks split: whether it has the margin, border and padding of each end. */
  readonly split: { readonly hasStart: boolean; readonly hasEnd: boolean } | null;
  /** Of the anonymous block around such blocks: the inline boxes that it was taken out of, outermost first. */
  readonly inlineAncestors: readonly Box[];
  readonly algorithm: Algorithm;
  readonly cache: BoxCache;
  /** An anonymous child, styled by `declarations`, which name its `display`. `children` are fixed up as any box's are. */
  anonymous(declarations: string, children: readonly BoxChild[]): Box;
}

/** Belongs to layout.ts and sizing.ts, and the flags to dependence.ts. */
export interface BoxCache {
  /** The scene's, when a result was last added. */
  version: number;
  readonly fragments: Fragment[];
  readonly widths: { readonly height: number | null; readonly widths: IntrinsicWidths }[];
  usesParentHeight: boolean | undefined;
  hasWidthsByHeight: boolean | undefined;
}

export interface IntrinsicWidths {
  readonly min: number;
  readonly max: number;
}

/** What an algorithm reports of the content that it put in a frame. */
export interface Content {
  /** The content box's height if `height`, `min-height` and `max-height` had their initial values. */
  readonly height: number;
  /** From the top of the border box. */
  readonly firstBaseline?: number | null;
  readonly lastBaseline?: number | null;
  /** Only a block container tells this. Of other boxes it is the first baseline. */
  readonly inlineBlockBaseline?: number | null;
  /** The border box's height, from an algorithm that has the last word on it, as a table's has. */
  readonly finalHeight?: number;
}

/** A layout mode. modes.ts gives each box its own, so that modes call one another with no cycle of imports. */
export interface Algorithm {
  /** Adds the children to the frame, whose width is settled. Out-of-flow children go to `frame.addOutOfFlow`. */
  layOut(frame: Frame): Content;
  /** Of the content box, whatever the box's own `width`. `height` is the content box's, where that is definite. */
  contentWidths(box: Box, height: number | null): IntrinsicWidths;
  /** Used instead of those of the style, as by a table whose borders collapse. */
  insets?(box: Box, ofStyle: { border: Edges; padding: Edges }): { border: Edges; padding: Edges };
  /**
   * The border box's width by rules of the mode's own, as a table has. `usual` is what CSS gives other boxes. It is not
   * asked where the parent forces a width.
   */
  usedWidth?(box: Box, constraints: Constraints, insets: Insets, usual: number): number;
  /** Whether an `auto` width fits the content even in block flow, as that of a table or a button does. */
  readonly shrinksToFit?: boolean;
  /** Whether a percentage in `width` or `max-width` makes the min-content contribution zero, as for an input. */
  readonly isCompressible?: boolean;
}

export const isInFlow = (box: Box): boolean => !box.isFloat && !box.isOutOfFlow;

/** As much of a container as its items may refer to, since they outlive its box. */
export type Styled = Pick<Box, 'style'>;

export const isRtl = (box: Styled): boolean => box.style.get('direction') === 'rtl';

/** A text run is made anew with its parent's box. */
export const isSameChild = (a: BoxChild, b: BoxChild): boolean =>
  a === b ||
  (a.kind === 'text' &&
    b.kind === 'text' &&
    a.source === b.source &&
    a.text === b.text &&
    a.style === b.style &&
    a.parent === b.parent);
