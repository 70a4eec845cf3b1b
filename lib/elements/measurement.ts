// Where every measurement begins.
import { createAnimator } from '../animation/animator.js';
import { measurer } from '../scene/keeper.js';
import { ANIMATION_CONTEXT } from '../svg-layout/animation-context.js';
import { contentSizeOf } from '../svg-layout/css-boxes.js';

/** Brings the element's scene up to date, and gives its node. */
export const styledNodeOf = measurer({
  createAnimator: (animations) => createAnimator(animations, ANIMATION_CONTEXT),
  contentSizeOf,
});
