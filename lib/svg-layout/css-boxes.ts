// The CSS boxes of the page and of labels, as the layers above ask for them.
import { multiply, type Matrix } from '../geometry/matrix.js';
import type { StyledNode } from '../scene/styled-node.js';
import { findBox } from './boxes.js';
import { screenMatrixOfLaidOut } from './ctm.js';
import { isLaidOut } from './rendering.js';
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
