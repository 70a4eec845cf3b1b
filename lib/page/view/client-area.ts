// https://drafts.csswg.org/cssom-view/#dom-element-clienttop. Scrollbars take no room.
import { paddingBoxOf } from '../../css-layout/scrollable-overflow.js';
import { scrollSizeOf } from '../../css-layout/scrolling.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { ElementMembers } from '../../generated/types.js';
import { EMPTY_RECT, type Size } from '../../geometry/rect.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { boundingBoxOf, OBJECT_BOX } from '../../svg-layout/boxes.js';
import { cssSizeOf } from '../../svg-layout/client-rect.js';
import { labelPlacementOf } from '../../svg-layout/css-boxes.js';
import { isLaidOut } from '../../svg-layout/rendering.js';
import { principalBoxOf } from '../../svg-layout/used-values.js';
import { scrollingBoxOf, spansViewport } from './scrollers.js';

/** In Chromium a `text` is a box from the origin to its far corner, and a table's size has its borders. */
function clientSizeOf(node: StyledNode): Size {
  if (spansViewport(node)) return node.scene.window;
  if (node.tag === 'text' && isLaidOut(node)) {
    const { x, y, width, height } = boundingBoxOf(node, OBJECT_BOX);
    return { width: Math.max(0, x + width), height: Math.max(0, y + height) };
  }
  if (node.tag) return cssSizeOf(node, false);
  const fragment = principalBoxOf(node)?.fragment;
  if (!fragment) return EMPTY_RECT;
  return fragment.box.kind === 'table' ? fragment : paddingBoxOf(fragment);
}

function scrollingAreaOf(node: StyledNode): Size {
  const scroller = node.tag === 'foreignObject' && isLaidOut(node) ? labelPlacementOf(node) : scrollingBoxOf(node);
  if (scroller) return scrollSizeOf(scroller);
  return node.tag ? clientSizeOf(node) : EMPTY_RECT;
}

const borderOf = (element: Element, side: 'left' | 'top'): number =>
  Math.round(principalBoxOf(styledNodeOf(element))?.fragment.border[side] ?? 0);

export const clientMembers = {
  clientLeft: { get: (element) => borderOf(element, 'left') },
  clientTop: { get: (element) => borderOf(element, 'top') },
  clientWidth: { get: (element) => Math.round(clientSizeOf(styledNodeOf(element)).width) },
  clientHeight: { get: (element) => Math.round(clientSizeOf(styledNodeOf(element)).height) },
  scrollWidth: { get: (element) => Math.round(scrollingAreaOf(styledNodeOf(element)).width) },
  scrollHeight: { get: (element) => Math.round(scrollingAreaOf(styledNodeOf(element)).height) },
} satisfies Partial<ElementMembers>;
