// https://drafts.csswg.org/cssom-view/#extensions-to-the-htmlelement-interface
import { isInFlow, type Box } from '../../css-layout/box.js';
import { containsAbsolute, containsFixed, isRootBox } from '../../css-layout/containment.js';
import type { Placement } from '../../css-layout/placement.js';
import { scrollOffsetOf } from '../../css-layout/scrolling.js';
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

/** Under a static body, Chromium measures from the root's border box, unless the box has left that. */
function rootCornerAround(box: Placement): Point {
  let outer = box;
  while (outer.parent?.parent) outer = outer.parent;
  return outer !== box && isRootBox(outer.fragment.box) ? outer : ORIGIN;
}

/** The corner that the box's offsets are measured from. */
function originOf(box: Placement, parent: StyledNode | null): Point {
  const outer = parent && !parent.tag && boxOf(parent);
  if (!outer) return ORIGIN;
  if (isBody(parent)) return containsAbsolute(outer.fragment.box) ? outer : rootCornerAround(box);
  const { border } = outer.fragment;
  return outer.fragment.box.kind === 'inline' ? outer : { x: outer.x + border.left, y: outer.y + border.top };
}

/** In Chromium a line break is text, and has no offsets. */
const isBreak = ({ htmlTag }: StyledNode): boolean => htmlTag === 'br' || htmlTag === 'wbr';

/**
 * An inline box that begins with a block has an empty first piece. Where its parent holds blocks as well, Chromium wraps
 * that piece and the block together, so the piece is below the block's margin.
 */
function cornerOf(node: StyledNode): Placement | undefined {
  const [first, second] = placementsOf(node) as (Placement | undefined)[];
  const line = first?.fragment.box.split && first.parent!.fragment;
  if (!line || line.height || !second) return first;
  const siblings = second.parent!.fragment.box.children.filter(
    (child) => child.kind !== 'text' && isInFlow(child),
  ) as Box[];
  const previous = siblings[siblings.indexOf(line.box) - 1] as Box | undefined;
  return (previous ? previous.node : siblings.some((sibling) => sibling.node)) ? { ...first, y: second.y } : first;
}

function offset(element: Element, axis: 'x' | 'y'): number {
  const node = styledNodeOf(element);
  const box = !isBody(node) && !isBreak(node) && cornerOf(node);
  return box ? Math.round(box[axis] - originOf(box, offsetParentOf(node))[axis]) || 0 : 0;
}

function size(element: Element, side: 'width' | 'height'): number {
  const node = styledNodeOf(element);
  return isBreak(node) ? 0 : Math.round(cssSizeOf(node, true)[side]);
}

export const offsetMembers: Omit<HTMLElementMembers, 'innerText'> = {
  offsetParent: { get: (element) => offsetParentOf(styledNodeOf(element))?.element ?? null },
  offsetLeft: { get: (element) => offset(element, 'x') },
  offsetTop: { get: (element) => offset(element, 'y') },
  offsetWidth: { get: (element) => size(element, 'width') },
  offsetHeight: { get: (element) => size(element, 'height') },
};

/** On the page, as scroll containers have moved it, with no transforms. */
function placeOfImage(element: Element, axis: 'x' | 'y'): number {
  const box = boxOf(styledNodeOf(element));
  let place = box?.[axis] ?? 0;
  for (let outer = box?.parent; outer?.parent; outer = outer.parent) place -= scrollOffsetOf(outer)[axis];
  return Math.trunc(place) || 0;
}

/** https://drafts.csswg.org/cssom-view/#extensions-to-the-htmlimageelement-interface */
export const imageMembers: Pick<HTMLImageElementMembers, 'x' | 'y'> = {
  x: { get: (element) => placeOfImage(element, 'x') },
  y: { get: (element) => placeOfImage(element, 'y') },
};
