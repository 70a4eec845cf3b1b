// https://drafts.csswg.org/cssom-view/#scroll-a-target-into-view
import { isScrollContainer } from '../../css-layout/containment.js';
import { edges, type Edges } from '../../css-layout/edges.js';
import type { Placement } from '../../css-layout/placement.js';
import { paddingBoxOf } from '../../css-layout/scrollable-overflow.js';
import { scrollOffsetOf } from '../../css-layout/scrolling.js';
import { resolve } from '../../css-layout/units.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { ElementMembers, ScrollIntoViewOptions, ScrollLogicalPosition } from '../../generated/types.js';
import { invert } from '../../geometry/matrix.js';
import { intersection, rect, transformRect, type Rect } from '../../geometry/rect.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { clientRectOf } from '../../svg-layout/client-rect.js';
import { placementsOf, toScreen } from '../../svg-layout/css-boxes.js';
import { performScroll } from './scroll.js';

/** The box of the node, or of the svg that it is drawn in. */
function boxAround(node: StyledNode | null): Placement | undefined {
  while (node && !placementsOf(node).length) node = node.parent;
  return node ? placementsOf(node)[0] : undefined;
}

/** Those that move the node, innermost first. */
function scrollersAround(node: StyledNode): Placement[] {
  const scrollers: Placement[] = [];
  for (let box = boxAround(node); box; box = box.parent ?? boxAround(box.within)) {
    const { parent } = box;
    if (!parent) continue;
    const isFixed = box.fragment.box.style.get('position') === 'fixed';
    if (parent.viewportOf ? !isFixed : isScrollContainer(parent.fragment.box)) scrollers.push(parent);
  }
  return scrollers;
}

const grown = ({ x, y, width, height }: Rect, by: Edges, sign: 1 | -1): Rect =>
  rect(x - sign * by.left, y - sign * by.top, width + sign * by.width, height + sign * by.height);

/** https://drafts.csswg.org/css-scroll-snap/#optimal-viewing-region. The viewport takes the root's padding. */
function viewingRegionOf({ fragment, viewportOf }: Placement): Rect {
  const style = viewportOf ? fragment.box.scene.nodeOf(viewportOf.documentElement).style : fragment.box.style;
  const port = paddingBoxOf(fragment);
  const padding = edges((side) => {
    const basis = side === 'left' || side === 'right' ? port.width : port.height;
    return resolve(style.get(`scroll-padding-${side}`), basis) ?? 0;
  });
  return grown(port, padding, -1);
}

/** How far to scroll along one axis, given how far each edge of the target is past the same edge of the region. */
function distanceFor(position: ScrollLogicalPosition, start: number, end: number): number {
  if (position === 'center') return (start + end) / 2;
  if (position !== 'nearest') return position === 'start' ? start : end;
  // The target is within the region, or covers it.
  if (start * end <= 0) return 0;
  return Math.abs(start) < Math.abs(end) ? start : end;
}

const mirrored = (position: ScrollLogicalPosition): ScrollLogicalPosition =>
  position === 'start' ? 'end' : position === 'end' ? 'start' : position;

function scrollIntoView(node: StyledNode, { block, inline, container }: Omit<ScrollIntoViewOptions, 'behavior'>): void {
  const own = clientRectOf(node);
  if (!own) return;
  // Chromium shows a pixel of what is empty.
  let target = rect(own.x, own.y, own.width || 1, own.height || 1);
  let margin: Edges | null = edges((side) => resolve(node.get(`scroll-margin-${side}`), 0)!);
  const across = node.get('direction') === 'rtl' ? mirrored(inline) : inline;
  for (const scroller of scrollersAround(node).slice(0, container === 'nearest' ? 1 : undefined)) {
    const matrix = toScreen(scroller);
    const inverse = invert(matrix);
    if (!inverse) return;
    const local = transformRect(inverse, target);
    const { x, y, width, height } = margin ? grown(local, margin, 1) : local;
    const region = viewingRegionOf(scroller);
    const before = scrollOffsetOf(scroller);
    performScroll(
      scroller,
      before.x + distanceFor(across, x - region.x, x + width - region.x - region.width),
      before.y + distanceFor(block, y - region.y, y + height - region.y - region.height),
    );
    const after = scrollOffsetOf(scroller);
    // The next one need only show what this one shows.
    const moved = rect(x + before.x - after.x, y + before.y - after.y, width, height);
    target = transformRect(matrix, intersection(moved, region) ?? moved);
    margin = null;
  }
}

export const scrollIntoViewMembers = {
  scrollIntoView(element, options) {
    const block = options ? 'start' : 'end';
    scrollIntoView(
      styledNodeOf(element),
      typeof options === 'boolean' ? { block, inline: 'nearest', container: 'all' } : options,
    );
  },
} satisfies Partial<ElementMembers>;
