// What layout gives. https://drafts.csswg.org/css-break/#box-fragment
import type { Point } from '../geometry/point.js';
import type { Rect, Size } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { Flow } from './block/margins.js';
import type { Box, TextRun } from './box.js';
import type { Constraints } from './constraints.js';
import type { Edges, Insets } from './edges.js';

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

/** https://drafts.csswg.org/css-position/#staticpos-rect */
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
