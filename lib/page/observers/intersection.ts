// https://w3c.github.io/IntersectionObserver/#compute-the-intersection
import { isContained, isScrollContainer, overflowOf } from '../../css-layout/containment.js';
import type { Placement } from '../../css-layout/placement.js';
import { paddingBoxOf } from '../../css-layout/scrollable-overflow.js';
import { isConnected, isElement } from '../../dom/tree.js';
import { styledNodeOf } from '../../elements/measurement.js';
import { IDENTITY, type Matrix } from '../../geometry/matrix.js';
import { EMPTY_RECT, intersection, rect, transformRect, type Rect } from '../../geometry/rect.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { findBox } from '../../svg-layout/boxes.js';
import { clientRectOf } from '../../svg-layout/client-rect.js';
import { placementsOf, toScreen } from '../../svg-layout/css-boxes.js';
import { clipsOverflow, isOutermost } from '../../svg-layout/rendering.js';
import { screenMatrixOfLaidOut } from '../../svg-layout/screen-ctm.js';
import { geometryRectOf, viewportRectOf } from '../../svg-layout/viewport.js';
import { withMargin, type Margin } from './margin.js';

/** In the viewport's space. */
export interface Intersection {
  readonly root: Rect;
  readonly target: Rect;
  /** Null where the two do not even touch. */
  readonly shared: Rect | null;
}

/** A link in the chain of containing blocks. */
interface Container {
  readonly owner: Node | undefined;
  /** What it clips to, or else its border box. */
  readonly area: Rect;
  readonly matrix: Matrix;
  readonly clips: { readonly x: boolean; readonly y: boolean };
  readonly scrolls?: boolean;
}

const NOWHERE: Intersection = { root: EMPTY_RECT, target: EMPTY_RECT, shared: null };

/** Half the side of a clip along an axis that is not clipped. */
const FAR = 2 ** 30;

function cssContainerOf(placement: Placement): Container {
  const { fragment, viewportOf } = placement;
  const { box, width, height, inset } = fragment;
  const whole = { area: rect(0, 0, width, height), matrix: toScreen(placement) };
  if (viewportOf) return { ...whole, owner: viewportOf, clips: { x: true, y: true } };
  const clips = (value: string): boolean => value !== 'visible' || isContained(box, 'paint');
  const [x, y] = [clips(overflowOf(box).x), clips(overflowOf(box).y)];
  const clip =
    box.kind === 'replaced'
      ? rect(inset.left, inset.top, width - inset.width, height - inset.height)
      : paddingBoxOf(fragment);
  const area = x && y ? clip : whole.area;
  return { ...whole, owner: box.node?.element, area, clips: { x, y }, scrolls: isScrollContainer(box) };
}

function svgContainerOf(node: StyledNode): Container {
  const owner = node.element;
  if ((node.tag !== 'svg' && node.tag !== 'foreignObject') || !clipsOverflow(node)) {
    return { owner, area: clientRectOf(node) ?? EMPTY_RECT, matrix: IDENTITY, clips: { x: false, y: false } };
  }
  const [area, space] = node.tag === 'svg' ? [viewportRectOf(node), node.parent!] : [geometryRectOf(node), node];
  return { owner, area, matrix: screenMatrixOfLaidOut(space, findBox), clips: { x: true, y: true } };
}

/** From the nearest one out to the viewport. */
function containersOf(target: StyledNode): Container[] {
  const containers: Container[] = [];
  for (let node: StyledNode | null = target; node;) {
    if (node.tag && !isOutermost(node)) {
      if (node !== target) containers.push(svgContainerOf(node));
      node = node.parent;
      continue;
    }
    const own = placementsOf(node).at(0);
    for (let each = node === target ? own?.parent : own; each; each = each.parent) {
      if (each.parent || each.viewportOf) containers.push(cssContainerOf(each));
    }
    node = own?.within ?? null;
  }
  return containers;
}

function clipOf({ area, matrix, clips, scrolls }: Container, scrollMargin: Margin): Rect {
  const { x, y, width, height } = transformRect(matrix, scrolls ? withMargin(area, scrollMargin) : area);
  return rect(clips.x ? x : -FAR, clips.y ? y : -FAR, clips.x ? width : 2 * FAR, clips.y ? height : 2 * FAR);
}

export function intersect(
  element: Element,
  root: Element | Document | null,
  margins: { readonly root: Margin; readonly scroll: Margin },
): Intersection {
  const node = isConnected(element) && styledNodeOf(element);
  const target = node && clientRectOf(node);
  if (!target) return NOWHERE;
  let shared: Rect | null = target;
  for (const container of containersOf(node)) {
    const { owner, area, matrix, clips, scrolls } = container;
    if (root ? owner === root : owner && !isElement(owner)) {
      const bounds = withMargin(area, margins.root);
      const clip = transformRect(matrix, scrolls ? withMargin(bounds, margins.scroll) : bounds);
      return { root: transformRect(matrix, bounds), target, shared: shared && intersection(shared, clip) };
    }
    if (shared && (clips.x || clips.y)) shared = intersection(shared, clipOf(container, margins.scroll));
  }
  return NOWHERE;
}
