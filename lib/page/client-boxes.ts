// CSSOM View's boxes, for SVG elements and for the HTML in a `foreignObject`. Other elements stay the host's.
// With the option `page`, view/ answers for all elements, in front of these.
import { hiddenValue } from '../bindings/interface-object.js';
import { isReplaceableMember, noteWrapper } from '../bindings/ownership.js';
import { afterSpy } from '../bindings/spies.js';
import { parentElementOf, svgTagOf } from '../dom/tree.js';
import { isAskingHost, overHostsOwn } from '../svg-layout/host-box.js';
import { styledNodeOf } from '../elements/measurement.js';
import { EMPTY_RECT, rect, type Rect } from '../geometry/rect.js';
import { clientRectOf, clientRectsOf, cssSizeOf } from '../svg-layout/client-rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { toFiniteFloat } from '../syntax/float.js';
import { DOMRect } from '../values/dom-rect.js';
import type { Patches } from '../bindings/patches.js';
import type { RealmOf } from '../bindings/realm.js';
import type { HostWindow } from '../dom/settings.js';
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

/** For a number, a rectangle or a list of them. */
function hasSize(answer: unknown): boolean {
  if (typeof answer !== 'object' || !answer) return !!answer;
  const { width, height, 0: first } = answer as Partial<Rect> & unknown[];
  return !!(width || height) || hasSize(first);
}

export function patchClientBoxes(window: HostWindow, patches: Patches, realmOf: RealmOf): void {
  const wrapRect = (node: StyledNode, box: Rect): unknown => realmOf(node.element).wrap(toDOMRect(box));

  const heirs = [window.HTMLElement.prototype, window.SVGElement.prototype];

  function patch(prototype: object, name: string, part: 'value' | 'get', measure: (node: StyledNode) => unknown): void {
    const isStubbed = !isReplaceableMember(prototype, name);
    const answer = (element: Element, askHost: () => unknown): unknown => {
      // With the option, only a user's stub is left behind this.
      if (isAskingHost() || hasPage(element) || !isOurs(element)) return askHost();
      // A spy that passes the call on gives the host's zeros.
      const stubbed = isStubbed && askHost();
      if (hasSize(stubbed)) return stubbed;
      try {
        return measure(styledNodeOf(element));
      } catch (thrown) {
        throw realmOf(element).errorFor(thrown, `Failed to measure '${name}' on 'Element'`);
      }
    };
    afterSpy(prototype, heirs, name, patches, () => patch(prototype, name, part, measure));
    const wrapper = patches.wrap(prototype, name, part, answer);
    if (wrapper && !isStubbed) overHostsOwn.add(wrapper);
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
