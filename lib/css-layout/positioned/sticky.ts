// https://drafts.csswg.org/css-position/#stickypos-insets
import { ORIGIN, type Point } from '../../geometry/point.js';
import { rect, type Rect } from '../../geometry/rect.js';
import { isScrollContainer } from '../containment.js';
import type { Edges } from '../edges.js';
import type { Placed } from '../box.js';
import type { Placement } from '../placed.js';
import { paddingBoxOf, scrollableAreaOf } from '../scrollable-overflow.js';
import { scrollOffsetOf } from '../scrolling.js';
import { resolve } from '../units.js';

const inside = (area: Rect, { x, y }: Point, by: Edges): Rect =>
  rect(area.x + x + by.left, area.y + y + by.top, area.width - by.width, area.height - by.height);

/** The nearest scroll container, and how far it has moved what is in `parent`. */
function scrollportAround(parent: Placement): [Placement, Point] {
  let [inner, scroller] = [parent, parent];
  while (scroller.parent && !isScrollContainer(scroller.fragment.box)) [inner, scroller] = [scroller, scroller.parent];
  const isFixed = !scroller.parent && inner.fragment.box.style.get('position') === 'fixed';
  return [scroller, isFixed ? ORIGIN : scrollOffsetOf(scroller)];
}

/** That of a cell or a row is the table. */
function containingBlockFrom(parent: Placement): Placement {
  let block = parent;
  while (block.parent && (!block.fragment.box.node || block.fragment.box.kind.startsWith('table-row'))) {
    block = block.parent;
  }
  return block;
}

export function stickyOffsetOf(parent: Placement, { fragment, x, y }: Placed): Point {
  const { style } = fragment.box;
  const [scroller, scrolled] = scrollportAround(parent);
  const view = inside(
    paddingBoxOf(scroller.fragment),
    { x: scroller.x + scrolled.x, y: scroller.y + scrolled.y },
    scroller.fragment.padding,
  );
  const block = containingBlockFrom(parent);
  const whole =
    block === scroller ? scrollableAreaOf(block.fragment, !!block.viewportOf) : paddingBoxOf(block.fragment);
  const room = inside(inside(whole, block, block.fragment.padding), ORIGIN, fragment.margin);
  const own = rect(parent.x + x, parent.y + y, fragment.width, fragment.height);

  /** The start inset wins, but for the right one in right-to-left text. */
  function along(at: 'x' | 'y', size: 'width' | 'height', before: number | null, after: number | null): number {
    const endOf = (area: Rect): number => area[at] + area[size];
    if (before !== null && after !== null && before + after + own[size] > view[size]) {
      if (at === 'x' && style.parent?.get('direction') === 'rtl') before = view[size] - own[size] - after;
      else after = view[size] - own[size] - before;
    }
    const back = after === null ? 0 : Math.min(0, Math.max(endOf(view) - after - endOf(own), room[at] - own[at]));
    const forth = before === null ? 0 : Math.max(0, Math.min(view[at] + before - own[at], endOf(room) - endOf(own)));
    return back + forth;
  }

  return {
    x: along('x', 'width', resolve(style.get('left'), view.width), resolve(style.get('right'), view.width)),
    y: along('y', 'height', resolve(style.get('top'), view.height), resolve(style.get('bottom'), view.height)),
  };
}
