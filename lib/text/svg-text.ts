// The layout of a `text` element. https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm
import { countWhile } from '../dom/search.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { TextLayout } from './cells.js';
import { fragmentsOf, indexOfFragmentAt, type Fragment } from './fragments.js';
import { givenPositionsOf } from './given-positions.js';
import { positionFragments } from './positioning.js';
import { isLeftToRight, reorder } from './reordering.js';
import { shapeFragments } from './shaped-text.js';
import { readTextContent, type ReadingPoint, type Span, type TextContent, type TextContext } from './spans.js';

const CHARACTER_COST = 2;
const SPAN_COST = 15;

function readFragments(text: StyledNode, context: TextContext, from?: ReadingPoint): [TextContent, Fragment[]] {
  const content = readTextContent(text, context, from);
  text.scene.spend((content.text.length - (from?.run.end ?? 0)) * CHARACTER_COST + content.spans.length * SPAN_COST);
  return [content, fragmentsOf(content, givenPositionsOf(content, context))];
}

export function layOutText(text: StyledNode, context: TextContext): TextLayout {
  const [content, fragments] = readFragments(text, context);
  const orders = reorder(content, fragments);
  const shaped = shapeFragments(content.text, orders.logical);
  positionFragments(content.spans, orders);
  return { content, orders, shaped };
}

/** Whether it is neither reordered, fitted nor bent, so that no chunk bears on one before it. */
export const isPlain = (content: TextContent): boolean =>
  isLeftToRight(content) && content.spans.every(({ track, textLength }) => !track && textLength === null);

/**
 * Takes over what a plain layout has before one of its spans, which is unchanged, is a child of the `text`, and starts a
 * chunk. Gives null unless the rest is plain too. Otherwise the earlier layout is of no more use.
 */
export function layOutTextFrom(span: Span, earlier: TextLayout, context: TextContext): TextLayout | null {
  const { content, orders, shaped } = earlier;
  const text = span.parent!.node;
  const runs = countWhile(content.runs, ({ end }) => end <= span.start);
  const child = text.content().lastIndexOf(span.node);
  const [rest, fragments] = readFragments(text, context, { child, text: content.text, run: content.runs[runs - 1] });
  if (!isPlain(rest)) return null;
  const spans = content.spans.slice(0, content.spans.lastIndexOf(span)).concat(rest.spans.slice(1));
  spans[0] = rest.spans[0];
  const logical = orders.logical.slice(0, indexOfFragmentAt(orders.logical, span.start)).concat(fragments);
  text.scene.spend(logical.length);
  shaped.glyphs.length = span.start;
  shaped.offsets.length = span.start + 1;
  const layout = {
    content: { text: rest.text, spans, runs: content.runs.slice(0, runs).concat(rest.runs) },
    orders: { logical, visual: logical },
    shaped: shapeFragments(rest.text, fragments, shaped),
  };
  // The earlier fragments come to the same places again.
  positionFragments(rest.spans, layout.orders);
  return layout;
}
