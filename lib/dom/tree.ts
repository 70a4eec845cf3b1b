import { privateKey } from './optional-builtins.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

export const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const CDATA_SECTION_NODE = 4;
export const DOCUMENT_NODE = 9;

export const isElement = (node: Node): node is Element => node.nodeType === ELEMENT_NODE;

export function isText(node: Node): node is Text {
  const { nodeType } = node;
  return nodeType === TEXT_NODE || nodeType === CDATA_SECTION_NODE;
}

/** Of a shadow root, and undefined for any other node. A link has a `host` too. */
export const hostOf = (node: Node): Element | undefined =>
  isElement(node) ? undefined : (node as Partial<ShadowRoot>).host;

/** Each element class holds its tag, which is quicker than asking the host, and in the right case where that is lost. */
export const TAG = privateKey('tag');

/** The local name of an SVG element, and the empty string for any other. */
export function svgTagOf(element: Element): string {
  const known = (element as unknown as Record<PropertyKey, string | undefined>)[TAG];
  return known ?? (element.namespaceURI === SVG_NAMESPACE ? element.localName : '');
}

export const ANIMATION_TAGS = ['animate', 'set', 'animateTransform', 'animateMotion'];

export function parentElementOf(node: Node): Element | null {
  const parent = node.parentNode;
  return parent && isElement(parent) ? parent : null;
}

/** Fragments and documents have no `firstElementChild` in some hosts, nor have SVG elements in old engines. */
function elementFrom(node: Node | null): Element | null {
  while (node && !isElement(node)) node = node.nextSibling;
  return node;
}

export function childElementsOf(parent: Node): Element[] {
  const children: Element[] = [];
  for (let child = elementFrom(parent.firstChild); child; child = elementFrom(child.nextSibling)) children.push(child);
  return children;
}

/** Visits the root, if it is an element, and the elements below it in document order, until `visit` gives true. */
export function findElement(root: Node, visit: (element: Element) => boolean | void): Element | null {
  if (isElement(root) && visit(root)) return root;
  const pending: Element[] = [];
  // In linkedom a doctype has no next sibling.
  let element = (root as Partial<Document>).documentElement ?? elementFrom(root.firstChild);
  while (element) {
    if (visit(element)) return element;
    const sibling = elementFrom(element.nextSibling);
    if (sibling) pending.push(sibling);
    element = elementFrom(element.firstChild) ?? pending.pop() ?? null;
  }
  return null;
}

export function rootOf(node: Node): Node {
  for (let parent = node.parentNode; parent; parent = node.parentNode) node = parent;
  return node;
}

/** Not every host has `isConnected`, and those that lack it have no shadow trees either. */
export const isConnected = (node: Node): boolean =>
  (node as Partial<Node>).isConnected ?? rootOf(node).nodeType === DOCUMENT_NODE;

/** https://svgwg.org/svg2-draft/struct.html#TermOutermostSVGElement */
export function isOutermostSvg(element: Element): boolean {
  if (svgTagOf(element) !== 'svg') return false;
  const parent = parentElementOf(element);
  const parentTag = parent ? svgTagOf(parent) : '';
  return parentTag === '' || parentTag === 'foreignObject';
}

/** The nearest ancestor with one of the tags, within the element's own SVG fragment. */
export function svgAncestorOf(element: Element, tags: readonly string[]): Element | null {
  if (isOutermostSvg(element)) return null;
  let ancestor = parentElementOf(element);
  while (ancestor && tags.indexOf(svgTagOf(ancestor)) < 0) ancestor = parentElementOf(ancestor);
  return ancestor;
}
