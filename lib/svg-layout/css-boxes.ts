// The CSS boxes of the page and of labels, as the layers above ask for them.
import { multiply, type Matrix } from '../geometry/matrix.js';
import type { Size } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { findBox } from './boxes.js';
import { isLaidOut } from './rendering.js';
import { screenMatrixOfLaidOut } from './screen-ctm.js';
import { PLACEMENTS } from './viewport.js';

export const { labelPlacementOf } = PLACEMENTS;

/** None for an element that has no box, and one for each piece of an inline box. */
export const placementsOf: typeof PLACEMENTS.placementsOf = (node) =>
  isLaidOut(node) ? PLACEMENTS.placementsOf(node) : [];

export const textPlacementsOf: typeof PLACEMENTS.textPlacementsOf = (parent, text) =>
  isLaidOut(parent) ? PLACEMENTS.textPlacementsOf(parent, text) : [];

export const toScreen = ({
  matrix,
  within,
}: {
  readonly matrix: Matrix;
  readonly within: StyledNode | null;
}): Matrix => (within ? multiply(screenMatrixOfLaidOut(within, findBox), matrix) : matrix);

/** Of an HTML element, or of the one that an SVG element is in. Null where that has no box of its own. */
export function contentSizeOf(node: StyledNode): Size | null {
  let html: StyledNode | null = node;
  while (html?.tag) html = html.parent;
  const fragment = html && html.get('display') !== 'inline' ? placementsOf(html).at(0)?.fragment : undefined;
  return fragment
    ? { width: fragment.width - fragment.inset.width, height: fragment.height - fragment.inset.height }
    : null;
}
