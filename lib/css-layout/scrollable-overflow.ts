// https://drafts.csswg.org/css-overflow/#scrollable
import { IDENTITY, type Matrix } from '../geometry/matrix.js';
import { Bounds, hasArea, rect, transformRect, type Rect } from '../geometry/rect.js';
import { boxTransformOf } from '../style/css-transform.js';
import { NO_STRUT, sizeOf, withMargin } from './block/margins.js';
import { isRtl, type Box, type Fragment, type Placed } from './box.js';
import { hasTransform, isContained, isScrollContainer, overflowOf } from './containment.js';
import { descend } from './descent.js';
import { relativeOffsetOf } from './edges.js';
import { saturate } from './units.js';

/** From the border box to where it would be with no transform. */
export function transformOf({ box, width, height, inset }: Fragment): Matrix {
  if (
    !box.node ||
    box.kind === 'inline' ||
    box.kind.startsWith('table-column') ||
    !(box.node.tag || hasTransform(box.style))
  ) {
    return IDENTITY;
  }
  const isOfContent = /^(content|fill)-box$/.test(box.style.get('transform-box'));
  return boxTransformOf(
    box.node,
    isOfContent ? rect(inset.left, inset.top, width - inset.width, height - inset.height) : rect(0, 0, width, height),
  );
}

export const paddingBoxOf = ({ border, width, height }: Fragment): Rect =>
  rect(border.left, border.top, Math.max(0, width - border.width), Math.max(0, height - border.height));

/** Whether scrolling starts at the right, and at the bottom. https://drafts.csswg.org/css-overflow/#scroll-origin */
function startsAtEnd(box: Box): [boolean, boolean] {
  if (box.kind !== 'flex' || !isScrollContainer(box)) return [isRtl(box), false];
  const direction = box.style.get('flex-direction');
  const [main, cross] = [direction.endsWith('reverse'), box.style.get('flex-wrap') === 'wrap-reverse'];
  return direction.startsWith('row') ? [main !== isRtl(box), cross] : [cross !== isRtl(box), main];
}

/** What a child adds to its parent's, from its own corner. */
function propagatedBy(fragment: Fragment): Rect {
  const { box, width, height } = fragment;
  const bounds = new Bounds();
  bounds.addRect(rect(0, 0, width, height));
  if (box.kind !== 'inline' && !isContained(box, 'layout') && !isContained(box, 'paint')) {
    const { x, y } = overflowOf(box);
    const inner = x === 'visible' || y === 'visible' ? contentOverflowOf(fragment) : null;
    if (inner && x === 'visible') [inner.x, inner.x + inner.width].forEach((edge) => bounds.addX(edge));
    if (inner && y === 'visible') [inner.y, inner.y + inner.height].forEach((edge) => bounds.addY(edge));
  }
  return transformRect(transformOf(fragment), bounds.toRect()!);
}

/** Where the flow put its margin box. */
function marginBoxOf({ fragment, x, y, margin }: Placed, [fromRight, fromBottom]: [boolean, boolean]): Rect {
  const { box, constraints, width, height, flow } = fragment;
  const offset = relativeOffsetOf(box.style, constraints.percentWidth, constraints.percentHeight);
  const inner = flow ? (flow.collapsesThrough ? withMargin(flow.top, margin.top) : flow.bottom) : NO_STRUT;
  const bottom = sizeOf(withMargin(inner, margin.bottom)) - (flow?.collapsesThrough ? sizeOf(inner) : 0);
  // A negative margin counts only on the side that scrolling goes to.
  const [left, right] = [Math.max(margin.left, fromRight ? -width : 0), Math.max(margin.right, fromRight ? 0 : -width)];
  const [above, below] = [Math.max(margin.top, fromBottom ? -height : 0), Math.max(bottom, fromBottom ? 0 : -height)];
  return rect(x - offset.x - left, y - offset.y - above, width + left + right, height + above + below);
}

/** A scroll container's padding comes after its in-flow content. */
function paddedContentOf({ box, children, contentBounds, padding }: Fragment): Rect | null {
  const bounds = new Bounds();
  const origin = startsAtEnd(box);
  if (contentBounds) bounds.addRect(contentBounds);
  else {
    for (const child of children) {
      if (!child.fragment.box.isOutOfFlow && child.fragment.box.kind !== 'inline') {
        bounds.addRect(marginBoxOf(child, origin));
      }
    }
  }
  const area = bounds.toRect();
  return (
    area && rect(area.x - padding.left, area.y - padding.top, area.width + padding.width, area.height + padding.height)
  );
}

function overflowWithin(fragment: Fragment, isViewport: boolean): Rect {
  const { box, children, texts } = fragment;
  box.scene.spend(5 * children.length + texts.length);
  const port = paddingBoxOf(fragment);
  const [fromRight, fromBottom] = startsAtEnd(box);
  const isClipped = isViewport || isScrollContainer(box);
  const bounds = new Bounds();
  bounds.addRect(port);

  /** What lies before the scroll origin cannot be reached. */
  function add({ x, y, width, height }: Rect): void {
    let [left, top, right, bottom] = [x, y, x + width, y + height];
    if (isClipped) {
      if (fromRight) right = Math.min(right, port.x + port.width);
      else left = Math.max(left, port.x);
      if (fromBottom) bottom = Math.min(bottom, port.y + port.height);
      else top = Math.max(top, port.y);
    }
    const area = rect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    if (hasArea(area)) bounds.addRect(area);
  }

  for (const { fragment: child, x, y } of children) {
    if (isViewport && child.box.style.get('position') === 'fixed') continue;
    const area = propagatedBy(child);
    add(rect(x + area.x, y + area.y, area.width, area.height));
  }
  for (const piece of texts) add(piece);
  if (fragment.contentBounds && box.kind !== 'grid') add(fragment.contentBounds);
  const padded = isClipped && paddedContentOf(fragment);
  if (padded) add(padded);
  return bounds.toRect()!;
}

const overflows = new WeakMap<Fragment, Rect>();

function contentOverflowOf(fragment: Fragment, isViewport = false): Rect {
  if (!fragment.children.length && !fragment.texts.length && !fragment.contentBounds) return paddingBoxOf(fragment);
  return (
    overflows.get(fragment) ??
    descend(() => overflows.set(fragment, overflowWithin(fragment, isViewport)).get(fragment)!)
  );
}

/** From the corner of the border box. It holds the padding box, and nothing before the scroll origin. */
export function scrollableAreaOf(fragment: Fragment, isViewport: boolean): Rect {
  const [area, port] = [contentOverflowOf(fragment, isViewport), paddingBoxOf(fragment)];
  const [fromRight, fromBottom] = startsAtEnd(fragment.box);
  const [x, y] = [fromRight ? area.x : port.x, fromBottom ? area.y : port.y];
  const [right, bottom] = [fromRight ? port : area, fromBottom ? port : area];
  return rect(x, y, saturate(right.x + right.width - x), saturate(bottom.y + bottom.height - y));
}
