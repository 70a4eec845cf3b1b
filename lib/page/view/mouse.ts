// https://drafts.csswg.org/cssom-view/#extensions-to-the-mouseevent-interface
import { ownerOf } from '../../bindings/patches.js';
import type { Placement } from '../../css-layout/placement.js';
import { isElement } from '../../dom/tree.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { MouseEventMembers } from '../../generated/types.js';
import { invert, transformPoint } from '../../geometry/matrix.js';
import { ORIGIN, type Point } from '../../geometry/point.js';
import { placementsOf, toScreen } from '../../svg-layout/css-boxes.js';
import { isLaidOut, isOutermost } from '../../svg-layout/rendering.js';
import { viewportOffsetOf } from './scrollers.js';

/** As in Chromium, an event with no `view` knows of no scrolling. */
function pagePointOf({ clientX, clientY, view }: MouseEvent): Point {
  const { x, y } = view?.document ? viewportOffsetOf(view.document) : ORIGIN;
  return { x: clientX + x, y: clientY + y };
}

/** That of an SVG element is its outermost svg's. */
function boxOf(target: Element): Placement | undefined {
  let node = styledNodeOf(target);
  if (!isLaidOut(node)) return undefined;
  while (node.tag && !isOutermost(node)) node = node.parent!;
  return placementsOf(node)[0];
}

function offsetIn(target: EventTarget | null, event: MouseEvent): Point {
  const box = target && isElement(target as Node) && boxOf(target as Element);
  if (!box) return pagePointOf(event);
  // In Chromium an inline box has no space of its own.
  const inverse = invert(toScreen(box.fragment.box.kind === 'inline' ? box.parent! : box));
  const { x, y } = inverse ? transformPoint(inverse, { x: event.clientX, y: event.clientY }) : ORIGIN;
  return { x: x - box.fragment.border.left, y: y - box.fragment.border.top };
}

/** A listener that moves the target must not change what the next one reads. */
const offsets = new WeakMap<MouseEvent, { target: EventTarget | null; point: Point }>();

/** Only a pointer's own events have fractions. */
function offset(event: MouseEvent, axis: 'x' | 'y'): number {
  const { target } = event;
  let known = offsets.get(event);
  if (!known || known.target !== target) offsets.set(event, (known = { target, point: offsetIn(target, event) }));
  return (event.type.includes('pointer') ? known.point[axis] : Math.round(known.point[axis])) || 0;
}

/** Hosts give what the event was made with, or zero, and libraries start a drag only for 1. */
function whichOf(event: MouseEvent): number {
  const uiEvents = Object.getPrototypeOf(ownerOf(event, 'which')) as object;
  return (Reflect.get(uiEvents, 'which', event) as number | undefined) || event.button + 1;
}

export const mouseMembers: MouseEventMembers = {
  which: { get: whichOf },
  x: { get: (event) => event.clientX },
  y: { get: (event) => event.clientY },
  pageX: { get: (event) => pagePointOf(event).x },
  pageY: { get: (event) => pagePointOf(event).y },
  offsetX: { get: (event) => offset(event, 'x') },
  offsetY: { get: (event) => offset(event, 'y') },
};

/** happy-dom gives each event zeros of its own, which would hide the members above. Any other value is a test's. */
export function dropDefaultCoordinates(event: MouseEvent): void {
  for (const name of ['pageX', 'pageY', 'offsetX', 'offsetY']) {
    if (Object.getOwnPropertyDescriptor(event, name)?.value === 0) Reflect.deleteProperty(event, name);
  }
}
