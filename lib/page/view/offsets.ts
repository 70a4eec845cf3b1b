// https://drafts.csswg.org/cssom-view/#extensions-to-the-htmlelement-interface
import { containsAbsolute, containsFixed } from '../../css-layout/containment.js';
import type { Placement } from '../../css-layout/placement.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { HTMLElementMembers, HTMLImageElementMembers } from '../../generated/types.js';
import { ORIGIN, type Point } from '../../geometry/point.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { cssSizeOf } from '../../svg-layout/client-rect.js';
import { placementsOf } from '../../svg-layout/css-boxes.js';
import { treesAround } from './retargeting.js';
import { isBody } from './scrollers.js';

const boxOf = (node: StyledNode): Placement | undefined => placementsOf(node)[0];

function offsetParentOf(node: StyledNode): StyledNode | null {
  if (!node.parent || isBody(node) || !boxOf(node)) return null;
  const isStatic = node.get('position') === 'static';
  let isFixed = node.get('position') === 'fixed';
  const visibleTrees = treesAround(node.tree.root);
  for (let ancestor: StyledNode | null = node.parent; ancestor; ancestor = ancestor.parent) {
    const isLabel = ancestor.tag === 'foreignObject';
    const box = isLabel ? undefined : boxOf(ancestor)?.fragment.box;
    if (!visibleTrees.has(ancestor.tree.root)) {
      isFixed ||= box?.style.get('position') === 'fixed';
    } else if (isLabel || (box && (isFixed ? containsFixed(box) : containsAbsolute(box)))) return ancestor;
    else if (box && !isFixed && (isBody(ancestor) || (isStatic && /^(table|td|th)$/.test(ancestor.htmlTag)))) {
      return ancestor;
    }
  }
  return null;
}

/** The corner that offsets are measured from. */
function originIn(parent: StyledNode | null): Point {
  const box = parent && !parent.tag && boxOf(parent);
  if (!box) return ORIGIN;
  if (isBody(parent)) return parent.get('position') === 'static' ? ORIGIN : box;
  const {
    border,
    box: { kind },
  } = box.fragment;
  return kind === 'inline' ? box : { x: box.x + border.left, y: box.y + border.top };
}

function offset(element: Element, axis: 'x' | 'y'): number {
  const node = styledNodeOf(element);
  const box = boxOf(node);
  return box && !isBody(node) ? Math.round(box[axis] - originIn(offsetParentOf(node))[axis]) || 0 : 0;
}

export const offsetMembers: HTMLElementMembers = {
  offsetParent: { get: (element) => offsetParentOf(styledNodeOf(element))?.element ?? null },
  offsetLeft: { get: (element) => offset(element, 'x') },
  offsetTop: { get: (element) => offset(element, 'y') },
  offsetWidth: { get: (element) => Math.round(cssSizeOf(styledNodeOf(element), true).width) },
  offsetHeight: { get: (element) => Math.round(cssSizeOf(styledNodeOf(element), true).height) },
};

/** https://drafts.csswg.org/cssom-view/#extensions-to-the-htmlimageelement-interface */
export const imageMembers: HTMLImageElementMembers = {
  x: { get: (element) => Math.trunc(boxOf(styledNodeOf(element))?.x ?? 0) || 0 },
  y: { get: (element) => Math.trunc(boxOf(styledNodeOf(element))?.y ?? 0) || 0 },
};
