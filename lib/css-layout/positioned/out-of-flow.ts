// Finds the containing blocks of absolutely positioned boxes. https://drafts.csswg.org/css-position/#def-cb
import { appendTo } from '../../dom/lists.js';
import { rect, type Rect } from '../../geometry/rect.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { isRtl, type ContainingBlock, type OutOfFlow, type Placed } from '../box.js';
import { inlineContains, isContainingBlockOf } from '../containment.js';
import type { OpenFrame } from '../frame.js';
import { placeAbsolute, type LayOut } from './absolute.js';

/** The pieces of each inline box among the children, also of those in anonymous blocks, from the frame's corner. */
function inlinePieces(
  children: readonly Placed[],
  x = 0,
  y = 0,
  found = new Map<StyledNode, Placed[]>(),
): Map<StyledNode, Placed[]> {
  for (const child of children) {
    const { box } = child.fragment;
    if (!box.node) inlinePieces(child.fragment.children, x + child.x, y + child.y, found);
    else if (box.kind === 'inline') appendTo(found, box.node, { ...child, x: x + child.x, y: y + child.y });
  }
  return found;
}

/** From the start of the first piece's padding box to the end of the last one's. */
function blockOfInline(all: readonly Placed[], offersHeight: boolean): ContainingBlock {
  // The empty lines around a block in it do not count.
  const filled = all.filter(({ fragment }) => fragment.width || fragment.height);
  const pieces = filled.length ? filled : all;
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const rtl = isRtl(first.fragment.box);
  const leftOf = ({ x, fragment }: Placed): number => x + fragment.border.left;
  const rightOf = ({ x, fragment }: Placed): number => x + fragment.width - fragment.border.right;
  const width = Math.max(0, rtl ? rightOf(first) - leftOf(last) : rightOf(last) - leftOf(first));
  const top = first.y + first.fragment.border.top;
  const height = Math.max(0, last.y + last.fragment.height - last.fragment.border.bottom - top);
  return {
    area: rect(rtl ? rightOf(first) - width : leftOf(first), top, width, height),
    style: first.fragment.box.style,
    offersHeight,
  };
}

/** Lays out those that the frame's box, or an inline box in it, contains. The others stay for its parent. */
export function placeOutOfFlow(frame: OpenFrame, height: number, layOut: LayOut): void {
  const { box, border, offersHeight } = frame;
  const paddingBox: Rect = rect(
    border.left,
    border.top,
    Math.max(0, frame.width - border.width),
    Math.max(0, height - border.height),
  );
  const whole: ContainingBlock = { area: paddingBox, style: box.style, offersHeight };
  // An inline box may have pieces in several anonymous blocks, so those leave it to their parent.
  const looksForInlines = !!box.node || isContainingBlockOf(box, frame.outOfFlow[0].box);
  let pieces: Map<StyledNode, Placed[]> | undefined;

  function containingBlockOf(pending: OutOfFlow): ContainingBlock | null {
    const position = pending.box.style.get('position');
    for (
      let node = pending.passed.parent;
      looksForInlines && node && node !== box.node && !node.tag;
      node = node.parent
    ) {
      const found = inlineContains(node.style, position) && (pieces ??= inlinePieces(frame.children)).get(node);
      if (found) return blockOfInline(found, offersHeight);
    }
    if (!isContainingBlockOf(box, pending.box)) return null;
    return frame.areaOf ? { ...whole, area: frame.areaOf(pending.box, paddingBox) } : whole;
  }

  // Adding one may bring fixed descendants of its own, which this loop then reaches.
  const passedOn: OutOfFlow[] = [];
  for (const pending of frame.outOfFlow) {
    const block = containingBlockOf(pending);
    if (block) frame.addPlaced(placeAbsolute(pending, block, layOut));
    else passedOn.push(pending);
  }
  frame.outOfFlow = passedOn;
}
