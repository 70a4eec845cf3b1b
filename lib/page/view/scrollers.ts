// Which box an element scrolls, and which element stands for the viewport.
// https://drafts.csswg.org/cssom-view/#dom-document-scrollingelement
import { computedOverflowOf } from '../../css-layout/containment.js';
import { viewportPlacementOf, type Placement } from '../../css-layout/placement.js';
import { hasScrolled, scrollOffsetOf } from '../../css-layout/scrolling.js';
import { styledNodeOf } from '../../elements/measurement.js';
import { ORIGIN, type Point } from '../../geometry/point.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { principalBoxOf } from '../../svg-layout/used-values.js';
import { hasPage } from '../feature.js';

/** https://html.spec.whatwg.org/multipage/dom.html#the-body-element-2 */
export const isBody = (node: StyledNode): boolean =>
  node.htmlTag === 'body' && node.element === node.element.ownerDocument.body;

const isRoot = ({ element }: StyledNode): boolean => element === element.ownerDocument.documentElement;

const overflowOf = ({ style }: StyledNode): string =>
  style.get('display') === 'none' ? 'visible' : computedOverflowOf(style).x;

/** https://drafts.csswg.org/cssom-view/#potentially-scrollable, where the root's `clip` counts as `hidden`. */
const isPotentiallyScrollable = (body: StyledNode): boolean =>
  !!body.parent && overflowOf(body.parent) !== 'visible' && !/visible|clip/.test(overflowOf(body));

/** Whether its client size is the viewport's. */
export const spansViewport = (node: StyledNode): boolean =>
  node.scene.isShown && (node.scene.isQuirks ? isBody(node) : !node.parent && isRoot(node));

const scrollsViewport = (node: StyledNode): boolean => spansViewport(node) && !isPotentiallyScrollable(node);

export function scrollingElementOf(document: Document): Element | null {
  const { documentElement, body } = document;
  if (!documentElement || document.compatMode !== 'BackCompat') return documentElement;
  return body && scrollsViewport(styledNodeOf(body)) ? body : null;
}

/** Gives undefined for a document that has no root, or no longer has the option. */
export function viewportOf(document: Document): Placement | undefined {
  const root = hasPage(document) && document.documentElement;
  return root ? viewportPlacementOf(styledNodeOf(root)) : undefined;
}

/** What the scrolling members of the node's element speak of. */
export const scrollingBoxOf = (node: StyledNode): Placement | undefined =>
  scrollsViewport(node) ? viewportPlacementOf(node.parent ?? node) : principalBoxOf(node);

export const scrollerOf = (element: Element): Placement | undefined => scrollingBoxOf(styledNodeOf(element));

/** These two lay nothing out until something has scrolled. */
export function viewportOffsetOf(document: Document): Point {
  const viewport = hasScrolled(document) && viewportOf(document);
  return viewport ? scrollOffsetOf(viewport) : ORIGIN;
}

export function elementOffsetOf(element: Element): Point {
  const scroller = (hasScrolled(element) || hasScrolled(element.ownerDocument)) && scrollerOf(element);
  return scroller ? scrollOffsetOf(scroller) : ORIGIN;
}
