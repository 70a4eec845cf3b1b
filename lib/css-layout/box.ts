// Boxes, and the fragments that layout makes of them. Each refers to the other.
// The box tree. https://drafts.csswg.org/css-display/#box-generation
import type { Scene } from '../scene/scene.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { Constraints } from './constraints.js';
import type { Edges, Insets } from './edges.js';
import type { Point } from '../geometry/point.js';
import type { Rect, Size } from '../geometry/rect.js';
import type { Flow } from './block/margins.js';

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

/** Belongs to layout.ts, sizing.ts and positioned/absolute.ts, and the flags to dependence.ts. */
export interface BoxCache {
  /** The scene's, when a result was last added. */
  version: number;
  readonly fragments: Fragment[];
  readonly widths: { readonly height: number | null; readonly widths: IntrinsicWidths }[];
  /** Of an out-of-flow box, the latest first. */
  places: readonly Required<Placed>[];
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

export const isInFlow = (box: Pick<Box, 'isFloat' | 'isOutOfFlow'>): boolean => !box.isFloat && !box.isOutOfFlow;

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

/** A border box and what is in it. It is immutable, and does not know where it is, so it is reused wherever it moves. */
export interface Fragment extends Size, Insets {
  readonly box: Box;
  readonly constraints: Constraints;
  /** With `auto` as zero. */
  readonly margin: Edges;
  /** The border box's height by its content alone: `Content.height` with the insets. */
  readonly intrinsicHeight: number;
  /** From the top of the border box. Null where the content gives none: the parent then synthesizes one. */
  readonly firstBaseline: number | null;
  readonly lastBaseline: number | null;
  /** The one that it sits on as an atomic inline. Null stands for the bottom margin edge. */
  readonly inlineBlockBaseline: number | null;
  /**
   * In the order of painting, within each phase. Lines are flat: the pieces of inline boxes, however nested, are
   * children of the block container with no children of their own, each before what it encloses.
   */
  readonly children: readonly Placed[];
  readonly texts: readonly TextPiece[];
  /** Descendants whose containing block is further out. */
  readonly outOfFlow: readonly OutOfFlow[];
  /** Only of a box that shares its parent's block formatting context. */
  readonly flow: Flow | null;
  /** The extent of the in-flow content, where that is not the children's margin boxes: a grid's tracks, or the lines. */
  readonly contentBounds: Rect | null;
  /** The resolved value of a grid's `grid-template-columns` or `grid-template-rows`. */
  readonly resolvedTemplate: ((axis: 'column' | 'row') => string) | null;
}

/** The corner of a child's border box, from that of its parent's, with any relative offset, and with no scrolling. */
export interface Placed extends Point {
  readonly fragment: Fragment;
  /** The used margins, where `auto` ones took room. */
  readonly margin: Edges;
  /** Only of an out-of-flow box. */
  readonly anchor?: Anchor;
}

/** Text of one run, on one line, in one direction. The rectangle is the font's content area, placed as a child is. */
export interface TextPiece extends Rect {
  readonly run: TextRun;
  /** Offsets into the run's text, which are the DOM's. */
  readonly start: number;
  readonly end: number;
  /** How far from the piece's left edge the caret is, at an offset from `start` to `end`. */
  caretAt(offset: number): number;
}

/** Which part of the margin box lies at a static position: `start` is its left or top, whatever the direction. */
export type StaticEdge = 'start' | 'center' | 'end';

/**
 * Whatever a mode reads of the box's own style to find it, or its containing block, is listed in positioned/alone.ts.
 * https://drafts.csswg.org/css-position/#staticpos-rect
 */
export interface StaticPosition extends Point {
  readonly edgeX: StaticEdge;
  readonly edgeY: StaticEdge;
  /** Whether `align-self` works across, as it does in a flex column. */
  readonly isSideways?: boolean;
}

export interface OutOfFlow extends StaticPosition {
  readonly box: Box;
  /** The outermost of its element and that one's ancestors which is known not to be its containing block. */
  readonly passed: StyledNode;
}

export interface ContainingBlock {
  readonly area: Rect;
  /** That of the box that establishes it. */
  readonly style: ComputedStyle;
  /** Whether its height is a basis for percentages. */
  readonly offersHeight: boolean;
}

/** All that an out-of-flow box takes from the rest of the page. */
export interface Anchor {
  readonly pending: OutOfFlow;
  readonly block: ContainingBlock;
}

/** A fragment in the making, which an algorithm fills. All positions are from the corner of the border box. */
export interface Frame extends Insets {
  readonly box: Box;
  readonly constraints: Constraints;
  readonly margin: Edges;
  /** Of the border box. */
  readonly width: number;
  readonly contentWidth: number;
  /** Where it is definite. */
  readonly contentHeight: number | null;
  /** The basis of the children's percentages: `contentHeight`, or an ancestor's for an anonymous block and as a quirk. */
  readonly percentHeight: number | null;
  /** The content box's `min-height` and `max-height`, which is Infinity for `none`. */
  readonly minContentHeight: number;
  readonly maxContentHeight: number;
  /** The height that the content box ends with, given `Content.height`. */
  contentHeightFor(intrinsic: number): number;
  /** Whether its style, and not its content of this height, says where it ends. */
  hasOwnHeight(intrinsic: number): boolean;
  /** Takes on the child's out-of-flow descendants, and adds its relative offset, unless it is a piece of an inline box. */
  add(fragment: Fragment, x: number, y: number, usedMargin?: Edges): void;
  addText(piece: TextPiece): void;
  /** The box is laid out when its containing block, be that a box or an inline box, has its size. */
  addOutOfFlow(box: Box, position: StaticPosition): void;
  /** Moves all that has been added. */
  shiftContent(x: number, y: number): void;
  /** What has been added so far. */
  children: Placed[];
  texts: TextPiece[];
  outOfFlow: OutOfFlow[];
  /** Whether its height is a basis for the percentages of the out-of-flow boxes that it contains, as CSS has it. */
  offersHeight: boolean;
  /** A grid sets this: the containing block of an out-of-flow descendant, given the padding box. */
  areaOf: ((box: Box, paddingBox: Rect) => Rect) | null;
  flow: Flow | null;
  contentBounds: Fragment['contentBounds'];
  resolvedTemplate: Fragment['resolvedTemplate'];
}
