// Installs CSSOM View and pointer capture.
import { supportArrays } from '../../bindings/arrays.js';
import { hostMembers } from '../../bindings/page-interfaces.js';
import { inherits, isMock, ownerOf, type Patches } from '../../bindings/patches.js';
import type { Realm, RealmOf } from '../../bindings/realm.js';
import type { HostWindow } from '../../dom/settings.js';
import { DOCUMENT_NODE, ELEMENT_NODE } from '../../dom/tree.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { HostImplementations } from '../../generated/types.js';
import { EMPTY_RECT } from '../../geometry/rect.js';
import { boundingRectOf, clientRectOf, clientRectsOf } from '../../svg-layout/client-rect.js';
import { toDOMRect } from '../client-boxes.js';
import { hasPage, type PageFeature } from '../feature.js';
import { defineHostMembers } from '../host-members.js';
import { clientMembers } from './client-area.js';
import { dropDefaultCoordinates, mouseMembers } from './mouse.js';
import { imageMembers, offsetMembers } from './offsets.js';
import { captureMembers, withPointerCapture } from './pointer-capture.js';
import { pointMembers } from './points.js';
import { rectsOfRange } from './ranges.js';
import { createRectList, rectListTypeOf } from './rect-list.js';
import { scrollIntoViewMembers } from './scroll-into-view.js';
import { scrollMembers } from './scroll.js';
import { scrollingElementOf } from './scrollers.js';
import { visibilityMembers } from './visibility.js';
import { patchScreen, patchWindowScrolling, watchWindowSize } from './window.js';

/** linkedom and domino lack some of these classes. */
const prototypesOf = (window: HostWindow, ...names: (keyof HostWindow)[]): object[] =>
  names.flatMap((name) => (window[name] as { prototype: object } | undefined)?.prototype ?? []);

/** Goes by the node's type, so that a node of another window passes, as in browsers. */
const nodesOfType =
  <Target extends Node>(nodeType: number) =>
  (value: unknown): Target | undefined =>
    (value as Node | undefined)?.nodeType === nodeType ? (value as Target) : undefined;

const instancesOf =
  <Target>(prototype: object) =>
  (value: unknown): Target | undefined =>
    inherits(value as object, prototype) ? (value as Target) : undefined;

function patchElements(window: HostWindow, patches: Patches, realmOf: RealmOf): void {
  const receiver = { targetOf: nodesOfType<Element>(ELEMENT_NODE), realmOf };
  const members: HostImplementations['Element'] = {
    ...clientMembers,
    ...scrollMembers,
    ...scrollIntoViewMembers,
    ...visibilityMembers,
    ...captureMembers,
    getBoundingClientRect: (element) => toDOMRect(clientRectOf(styledNodeOf(element)) ?? EMPTY_RECT),
    getClientRects: (element) => createRectList(clientRectsOf(styledNodeOf(element)), realmOf(element)),
  };
  const elements = prototypesOf(window, 'Element', 'HTMLElement', 'SVGElement');
  defineHostMembers(elements, hostMembers('Element', members, receiver), patches);
  defineHostMembers(prototypesOf(window, 'HTMLElement'), hostMembers('HTMLElement', offsetMembers, receiver), patches);
  const images = prototypesOf(window, 'HTMLImageElement');
  defineHostMembers(images, hostMembers('HTMLImageElement', imageMembers, receiver), patches);
}

function patchRoots(window: HostWindow, patches: Patches, realmOf: RealmOf): void {
  // happy-dom gives each window a subclass of its own.
  const documents = ownerOf(Object.getPrototypeOf(window.document) as object, 'createElementNS')!;
  const members = { ...pointMembers, scrollingElement: { get: scrollingElementOf } };
  const document = { targetOf: nodesOfType<Document>(DOCUMENT_NODE), realmOf };
  defineHostMembers([documents], hostMembers('Document', members, document), patches);
  for (const prototype of prototypesOf(window, 'ShadowRoot')) {
    const receiver = { targetOf: instancesOf<ShadowRoot>(prototype), realmOf };
    defineHostMembers([prototype], hostMembers('ShadowRoot', pointMembers, receiver), patches);
  }
}

function patchRanges(window: HostWindow, patches: Patches, realmOf: RealmOf): void {
  // linkedom's ranges have no offsets.
  const prototype = ownerOf(prototypesOf(window, 'Range')[0], 'setStart');
  if (!prototype) return;
  const realmOfRange = (range: Range | undefined): Realm => realmOf(range?.startContainer);
  const members = hostMembers(
    'Range',
    {
      getClientRects: (range) => createRectList(rectsOfRange(range), realmOfRange(range)),
      getBoundingClientRect: (range) => toDOMRect(boundingRectOf(rectsOfRange(range)) ?? EMPTY_RECT),
    },
    { targetOf: instancesOf<Range>(prototype), realmOf: realmOfRange },
  );
  defineHostMembers([prototype], members, patches, (range?: Range) => range?.startContainer);
}

/** An event that is yet to be dispatched has at most a view to tell its window by. */
function nodeOfEvent({ target, view }: UIEvent): Node | undefined {
  return (target as Node | null)?.nodeType ? (target as Node) : ((target as Window | null) ?? view)?.document;
}

function patchEvents(window: HostWindow, patches: Patches, realmOf: RealmOf): void {
  const [prototype] = prototypesOf(window, 'MouseEvent') as (object | undefined)[];
  if (prototype) {
    const receiver = { targetOf: instancesOf<MouseEvent>(prototype), realmOf: () => realmOf() };
    defineHostMembers([prototype], hostMembers('MouseEvent', mouseMembers, receiver), patches, nodeOfEvent);
  }
  patches.wrap<Node | undefined>(window.Element.prototype, 'dispatchEvent', 'value', (target, dispatch, [value]) => {
    const event = value as PointerEvent | undefined;
    const document = target?.nodeType
      ? (target.ownerDocument ?? (target as Document))
      : (target as Window | undefined)?.document;
    // happy-dom calls the method again for each node on the event's path.
    if (!document || !hasPage(document) || typeof event?.type !== 'string' || event.eventPhase) return dispatch();
    if (prototype && inherits(event, prototype)) dropDefaultCoordinates(event);
    return event.type.startsWith('pointer') ? withPointerCapture(document, event, dispatch) : dispatch();
  });
}

export const viewFeature: PageFeature = {
  patchPrototypes(window, patches, realmOf) {
    for (const patch of [patchElements, patchRoots, patchRanges, patchEvents]) patch(window, patches, realmOf);
  },
  patchWindow(scope, patches, realm, window) {
    supportArrays(realm);
    if (!isMock(scope.DOMRectList)) patches.defineValue(scope, 'DOMRectList', rectListTypeOf(realm));
    patchWindowScrolling(scope, patches, realm);
    watchWindowSize(scope, patches, window);
    if (scope === window) patchScreen(window, patches, realm);
  },
};
