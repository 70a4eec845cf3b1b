// The layout of a `text` element. https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm
import type { StyledNode } from '../scene/styled-node.js';
import type { TextLayout } from './cells.js';
import { fragmentsOf } from './fragments.js';
import { givenPositionsOf } from './given-positions.js';
import { positionFragments } from './positioning.js';
import { reorder } from './reordering.js';
import { shapeFragments } from './shaped-text.js';
import { readTextContent, type TextContext } from './spans.js';

const CHARACTER_COST = 2;
const SPAN_COST = 15;

export function layOutText(text: StyledNode, context: TextContext): TextLayout {
  const content = readTextContent(text, context);
  text.scene.spend(content.text.length * CHARACTER_COST + content.spans.length * SPAN_COST);
  const orders = reorder(content, fragmentsOf(content, givenPositionsOf(content, context)));
  const shaped = shapeFragments(content.text, orders.logical);
  positionFragments(content.spans, orders);
  return { content, orders, shaped };
}
