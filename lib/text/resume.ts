// Code that wraps words adds or changes the last `tspan`, and measures it. Layout then goes on from an earlier line.
import { LIMITS, overLimit } from '../dom/limits.js';
import { perNode, perSubtree } from '../scene/kept.js';
import { StyledNode } from '../scene/styled-node.js';
import type { TextLayout } from './cells.js';
import { indexOfFragmentAt } from './fragments.js';
import type { Span, TextContext } from './spans.js';
import { isPlain, layOutText, layOutTextFrom } from './svg-text.js';
import { textAttributesOf } from './text-attributes.js';

/** A text with fewer children is quicker to do again. */
const LONG = 16;

/** A plain layout, and what it was made of. */
interface Earlier {
  readonly layout: TextLayout;
  readonly scale: number;
  readonly children: readonly (StyledNode | Text)[];
  readonly stamps: readonly unknown[];
}

/** The last child that starts a chunk, among the first so many. */
function lastLineIn({ layout: { content, orders }, children }: Earlier, count: number): Span | null {
  const { spans } = content;
  const last = children.findLast((child, i) => i < count && child instanceof StyledNode);
  for (let i = spans.findLastIndex(({ node }) => node === last); i > 0; i--) {
    const { parent, start, end } = spans[i];
    if (parent!.parent || start === end) continue;
    const index = indexOfFragmentAt(orders.logical, start);
    if (index > 1 && orders.logical[index].startsChunk) return spans[i];
  }
  return null;
}

/** Gives the function that lays a `text` out. */
export function textLayoutBy(context: TextContext): (text: StyledNode) => TextLayout {
  /** A kept result that has read a percentage ends when the viewport changes. */
  function readLengths(node: StyledNode): void {
    for (const { lengths } of textAttributesOf(node).lists) {
      for (const length of lengths) context.resolveLength(node, length, 'x');
    }
  }

  /** The same object for as long as all that layout reads in an element is the same. */
  const stampOf = perSubtree((node): object => {
    if (!context.takesPart(node)) return {};
    if (node.depth > LIMITS.nesting) throw overLimit('nesting');
    readLengths(node);
    node.children().forEach(stampOf);
    return {};
  });

  const keptFor = perNode((text): { earlier: Earlier | null } => {
    readLengths(text);
    return { earlier: null };
  });

  return (text) => {
    if (text.content().length < LONG) return layOutText(text, context);
    const children = text.content().slice();
    const stamps = children.map((child) => (child instanceof StyledNode ? stampOf(child) : child.data));
    const scale = context.screenScaleOf(text);
    const kept = keptFor(text);
    const { earlier } = kept;
    let resumed = null;
    if (earlier?.scale === scale) {
      const changed = children.findIndex(
        (child, i) => child !== earlier.children[i] || stamps[i] !== earlier.stamps[i],
      );
      const line = lastLineIn(earlier, changed < 0 ? children.length : changed);
      resumed = line && layOutTextFrom(line, earlier.layout, context);
    }
    const layout = resumed ?? layOutText(text, context);
    kept.earlier = resumed || isPlain(layout.content) ? { layout, scale, children, stamps } : null;
    return layout;
  };
}
