// CSSOM View's boxes, for SVG elements and for the HTML in a `foreignObject`. Other elements stay the host's.
// With the option `page`, view/ answers for all elements, in front of these.
import { hiddenValue } from '../bindings/interface-object.js';
import { noteWrapper } from '../bindings/ownership.js';
import { parentElementOf, svgTagOf } from '../dom/tree.js';
import { isAskingHost } from '../svg-layout/host-box.js';
import { styledNodeOf } from '../elements/measurement.js';
import { EMPTY_RECT, rect, type Rect } from '../geometry/rect.js';
import { clientRectOf, clientRectsOf, cssSizeOf } from '../svg-layout/client-rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { toFiniteFloat } from '../syntax/float.js';
import { DOMRect } from '../values/dom-rect.js';
import { inherits, ownerOf, type Patches } from '../bindings/patches.js';
import type { RealmOf } from '../bindings/realm.js';
import { settingsOf, type HostWindow } from '../dom/settings.js';
import { hasPage } from './feature.js';

function isOurs(element: Element): boolean {
  let ancestor: Element | null = element;
  while (ancestor && !svgTagOf(ancestor)) ancestor = parentElementOf(ancestor);
  return ancestor === element || (!!ancestor && svgTagOf(ancestor) === 'foreignObject');
}

export const toDOMRect = ({ x, y, width, height }: Rect): DOMRect =>
  new DOMRect(rect(toFiniteFloat(x), toFiniteFloat(y), toFiniteFloat(width), toFiniteFloat(height)));

/** An array with `item`, since no script can make a DOMRectList. */
const rectList = (rects: unknown[]): unknown[] =>
  Object.defineProperty(
    rects,
    'item',
    hiddenValue((index: number) => rects[index] ?? null),
  );

function clientSize(node: StyledNode, side: 'width' | 'height'): number {
  return !node.tag && node.get('display') === 'inline' ? 0 : Math.round(cssSizeOf(node, false)[side]);
}

export function patchClientBoxes(window: HostWindow, patches: Patches, realmOf: RealmOf): void {
  const wrapRect = (node: StyledNode, box: Rect): unknown => realmOf(node.element).wrap(toDOMRect(box));

  const hostRects = (window.DOMRect as typeof window.DOMRect | undefined)?.prototype;

  /** The window's DOMRect is ours now, and a test may compare a rectangle of the host's with one. */
  function adopt(element: Element, answer: unknown): unknown {
    const isHostRect = hostRects && inherits(answer as object, hostRects) && settingsOf(element);
    return isHostRect ? realmOf(element).wrap(toDOMRect(answer as Rect)) : answer;
  }

  function patch(prototype: object, name: string, part: 'value' | 'get', measure: (node: StyledNode) => unknown): void {
    const answer = (element: Element, askHost: () => unknown): unknown => {
      // With the option, only a user's stub is left behind this.
      if (isAskingHost() || hasPage(element)) return askHost();
      if (!isOurs(element)) return adopt(element, askHost());
      try {
        return measure(styledNodeOf(element));
      } catch (thrown) {
        throw realmOf(element).errorFor(thrown, `Failed to measure '${name}' on 'Element'`);
      }
    };
    const owner = ownerOf(prototype, name);
    const original = owner && (Object.getOwnPropertyDescriptor(owner, name)![part] as object);
    const wrapper = patches.wrap(prototype, name, part, answer);
    if (wrapper) noteWrapper(wrapper, original);
    if (wrapper || prototype !== window.Element.prototype) return;
    // A host that lacks the member gets it on its SVG elements alone.
    const member = function (this: Element): unknown {
      return answer(this, () => undefined);
    };
    noteWrapper(member);
    patches.define(window.SVGElement.prototype, name, part === 'get' ? { get: member } : hiddenValue(member));
  }

  const element = window.Element.prototype;
  patch(element, 'getBoundingClientRect', 'value', (node) => wrapRect(node, clientRectOf(node) ?? EMPTY_RECT));
  patch(element, 'getClientRects', 'value', (node) => rectList(clientRectsOf(node).map((box) => wrapRect(node, box))));
  for (const [side, suffix] of [
    ['width', 'Width'],
    ['height', 'Height'],
  ] as const) {
    patch(element, `client${suffix}`, 'get', (node) => clientSize(node, side));
    patch(window.HTMLElement.prototype, `offset${suffix}`, 'get', (node) => Math.round(cssSizeOf(node, true)[side]));
  }
}
