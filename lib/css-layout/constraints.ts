// All that a box's layout may depend on from outside. Blink calls it a constraint space.
import type { Exclusion } from './block/exclusion.js';
import type { Edges } from './edges.js';

/**
 * What an `auto` size does. `stretch` fills the available space, as an explicit `align-self: stretch` has it. `fill`
 * does so too, unless the box is replaced, has an aspect ratio to go by, or shrinks to fit by nature.
 */
export type AutoSize = 'fit-content' | 'fill' | 'stretch';

export interface Constraints {
  /** For the margin box. */
  readonly availableWidth: number;
  readonly availableHeight: number | null;
  /** The containing block, which percentages refer to. Null is indefinite. */
  readonly percentWidth: number | null;
  readonly percentHeight: number | null;
  /** Sizes of the border box that the parent has settled. They overrule the box's own sizes and limits. */
  readonly width: number | null;
  readonly height: number | null;
  readonly autoWidth: AutoSize;
  readonly autoHeight: AutoSize;
  /** Makes the box's height indefinite to its children, even if it is forced or specified. */
  readonly isHeightIndefinite: boolean;
  /** Used instead of the style's, for a cell whose borders collapse. Compared by value. */
  readonly border: Edges | null;
  /** Moves the content down, as a cell's `vertical-align` does. */
  readonly contentShift: number;
  /**
   * Only block flow sets this, for a child that shares its formatting context: the floats that reach the child, from the
   * corner of its border box. With null the box is the root of a formatting context.
   */
  readonly exclusions: readonly Exclusion[] | null;
}

/** For a box whose containing block has this size. `auto` sizes fit the content, unless `others` say otherwise. */
export function constraintsIn(width: number, height: number | null, others?: Partial<Constraints>): Constraints {
  return {
    availableWidth: width,
    availableHeight: height,
    percentWidth: width,
    percentHeight: height,
    width: null,
    height: null,
    autoWidth: 'fit-content',
    autoHeight: 'fit-content',
    isHeightIndefinite: false,
    border: null,
    contentShift: 0,
    exclusions: null,
    ...others,
  };
}
