// An out-of-flow box moves nothing else. So a tooltip, or a span for measuring text, is laid out again by itself.
import type { StyledNode } from '../../scene/styled-node.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Anchor, Placed } from '../box.js';
import { layOut } from '../layout.js';
import type { TreeBox } from '../tree-box.js';
import { boxesOf } from '../tree.js';
import { placeAbsolute } from './absolute.js';

/** All of its style that its static position and its containing block depend on. */
const ANCHORING = [
  'display',
  'position',
  'direction',
  'align-self',
  'justify-self',
  'grid-row-start',
  'grid-row-end',
  'grid-column-start',
  'grid-column-end',
] as const;

const isAnchoredAlike = (a: ComputedStyle, b: ComputedStyle): boolean =>
  a === b || ANCHORING.every((name) => a.get(name) === b.get(name));

/** The node's box as it is now, where nothing outside it has changed. Null if the anchor is no longer its own. */
export function placeAlone(node: StyledNode, { pending, block }: Anchor): Placed | null {
  const { style, role } = pending.box as TreeBox;
  // The styles of the root and the body bear on the viewport.
  if (node.depth <= 2 || !isAnchoredAlike(style, node.style)) return null;
  const box = boxesOf(node, role).at(0);
  return box && box.kind !== 'text' ? placeAbsolute({ ...pending, box }, block, layOut) : null;
}
