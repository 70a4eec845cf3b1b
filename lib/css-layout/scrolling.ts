// Scroll offsets. https://drafts.csswg.org/cssom-view/#scroll-an-element
import { ORIGIN, type Point } from '../geometry/point.js';
import type { Size } from '../geometry/rect.js';
import { noteChange } from '../scene/changes.js';
import type { StyledNode } from '../scene/styled-node.js';
import { isScrollContainer } from './containment.js';
import type { Placement } from './placed.js';
import { paddingBoxOf, scrollableAreaOf } from './scrollable-overflow.js';
import { clamp } from './units.js';

/** By element, or by document for its viewport. `node` is the element's when it was last asked. */
const offsets = new WeakMap<Element | Document, Point & { readonly node: StyledNode | null }>();

/** False means that its offset is zero, which is then known with no layout. */
export const hasScrolled = (scroller: Element | Document): boolean => offsets.has(scroller);

function scrollerOf({ viewportOf, fragment: { box } }: Placement): Element | Document | null {
  return viewportOf ?? (box.node && !box.node.pseudo && isScrollContainer(box) ? box.node.element : null);
}

export const scrollSizeOf = ({ fragment, viewportOf }: Placement): Size => scrollableAreaOf(fragment, !!viewportOf);

/** Chromium scrolls by whole pixels. */
function clamped({ fragment, viewportOf }: Placement, x: number, y: number): Point {
  const [area, port] = [scrollableAreaOf(fragment, !!viewportOf), paddingBoxOf(fragment)];
  const along = (offset: number, start: 'x' | 'y', size: 'width' | 'height'): number => {
    const range = Math.max(0, Math.round(area[size]) - Math.round(port[size]));
    return (
      (area[start] < port[start] ? clamp(Math.round(offset), -range, 0) : clamp(Math.round(offset), 0, range)) || 0
    );
  };
  return { x: along(x, 'x', 'width'), y: along(y, 'y', 'height') };
}

/** Content that shrinks takes the offset along, and does not give it back as it grows again. */
export function scrollOffsetOf(placement: Placement): Point {
  const scroller = scrollerOf(placement);
  const asked = scroller && offsets.get(scroller);
  if (!asked) return ORIGIN;
  const { node } = placement.fragment.box;
  // An element that leaves the document loses its offset, and comes back to its scene as another node.
  const hasLeft = node !== asked.node && node?.scene === asked.node?.scene;
  const offset = hasLeft ? ORIGIN : clamped(placement, asked.x, asked.y);
  if (offset.x || offset.y) offsets.set(scroller, { ...offset, node });
  else offsets.delete(scroller);
  return offset;
}

/** Tells whether it moved. */
export function scrollTo(placement: Placement, x: number, y: number): boolean {
  const scroller = scrollerOf(placement);
  if (!scroller) return false;
  const [before, after] = [scrollOffsetOf(placement), clamped(placement, x, y)];
  if (before.x === after.x && before.y === after.y) return false;
  offsets.set(scroller, { ...after, node: placement.fragment.box.node });
  noteChange(placement.viewportOf ?? scroller.ownerDocument!);
  return true;
}
