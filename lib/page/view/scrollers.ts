// Which box an element scrolls, and which element stands for the viewport.
// https://drafts.csswg.org/cssom-view/#dom-document-scrollingelement
import { computedOverflowOf } from '../../css-layout/containment.js';
import { viewportPlacementOf, type Placement } from '../../css-layout/placement.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { principalBoxOf } from '../../svg-layout/used-values.js';

/** https://html.spec.whatwg.org/multipage/dom.html#the-body-element-2 */
export const isBody = (node: StyledNode): boolean =>
  node.htmlTag === 'body' && node.element === node.element.ownerDocument.body;

const isRoot = ({ element }: StyledNode): boolean => element === element.ownerDocument.documentElement;

function scrolls({ style }: StyledNode): boolean {
  const { x } = computedOverflowOf(style);
  return style.get('display') !== 'none' && x !== 'visible' && x !== 'clip';
}

/** Whether its client size is the viewport's. */
export const spansViewport = (node: StyledNode): boolean =>
  node.scene.isShown && (node.scene.isQuirks ? isBody(node) : !node.parent && isRoot(node));

/** A body that is potentially scrollable scrolls itself. */
const scrollsViewport = (node: StyledNode): boolean =>
  spansViewport(node) && !(node.parent && scrolls(node) && scrolls(node.parent));

export function scrollingElementOf(document: Document): Element | null {
  const { documentElement, body } = document;
  if (!documentElement || document.compatMode !== 'BackCompat') return documentElement;
  return body && scrollsViewport(styledNodeOf(body)) ? body : null;
}

/** Gives undefined for a document with nothing in it. */
export function viewportOf({ documentElement }: Document): Placement | undefined {
  return documentElement ? viewportPlacementOf(styledNodeOf(documentElement)) : undefined;
}

/** What the scrolling members of the element speak of. */
export function scrollerOf(node: StyledNode): Placement | undefined {
  return scrollsViewport(node) ? viewportPlacementOf(node.parent ?? node) : principalBoxOf(node);
}
