// https://drafts.csswg.org/cssom-view/#dom-element-clienttop. Scrollbars take no room.
import { paddingBoxOf } from '../../css-layout/scrollable-overflow.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { ElementMembers } from '../../generated/types.js';
import { EMPTY_RECT, type Rect } from '../../geometry/rect.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { cssSizeOf } from '../../svg-layout/client-rect.js';
import { principalBoxOf } from '../../svg-layout/used-values.js';
import { spansViewport } from './scrollers.js';

function clientAreaOf(node: StyledNode): Rect {
  const fragment = principalBoxOf(node)?.fragment;
  if (!fragment) return EMPTY_RECT;
  return paddingBoxOf(fragment);
}

function clientSize(element: Element, side: 'width' | 'height'): number {
  const node = styledNodeOf(element);
  if (spansViewport(node)) return Math.round(node.scene.window[side]);
  return Math.round((node.tag === 'foreignObject' ? cssSizeOf(node, false) : clientAreaOf(node))[side]);
}

export const clientMembers = {
  clientLeft: { get: (element) => Math.round(clientAreaOf(styledNodeOf(element)).x) },
  clientTop: { get: (element) => Math.round(clientAreaOf(styledNodeOf(element)).y) },
  clientWidth: { get: (element) => clientSize(element, 'width') },
  clientHeight: { get: (element) => clientSize(element, 'height') },
} satisfies Partial<ElementMembers>;
