// linkedom's SVGElement leans on three things that the standard's members would break, and its parsers choose the
// namespace of many elements wrongly. There an element's class is its namespace, so it can be mended in place.
import { ELEMENT_TAGS } from '../generated/tags.js';
import { findElement, HTML_NAMESPACE, parentElementOf, SVG_NAMESPACE, svgTagOf } from '../dom/tree.js';
import type { ElementClasses } from './element-classes.js';
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

/** No other host's nodes have a `toJSON`. */
export const isLinkedom = (window: HostWindow): boolean => 'toJSON' in window.SVGElement.prototype;

/** Its HTML parser makes an SVG element of everything below an `<svg>`, in a `foreignObject` too. */
function makeHtmlInForeignObject(element: Element): void {
  const parent = parentElementOf(element);
  if (!parent || element.localName === 'svg' || !['', 'foreignObject'].includes(svgTagOf(parent))) return;
  const model = element.ownerDocument.createElement(element.localName);
  // A template has more to it than its class.
  if (model.localName === 'template') return;
  Object.setPrototypeOf(element, Object.getPrototypeOf(model) as object);
  delete (element as { ownerSVGElement?: unknown }).ownerSVGElement;
}

/** What was parsed before `install`. The parser's elements alone have an owner. */
export function mendLinkedomTree(document: Document): void {
  findElement(document, (element) => {
    if (Object.getOwnPropertyDescriptor(element, 'ownerSVGElement')?.value) makeHtmlInForeignObject(element);
  });
}

/** Its XML parser heeds no `xmlns`. */
function applyNamespaces(document: Document, window: HostWindow, classes: ElementClasses): void {
  const namespaces = new Map<Node | null, string | null | undefined>();
  findElement(document, (element) => {
    const namespace = element.getAttribute('xmlns') ?? namespaces.get(element.parentNode);
    namespaces.set(element, namespace);
    if (element.localName.includes(':')) return;
    if (namespace === HTML_NAMESPACE) Object.setPrototypeOf(element, window.HTMLElement.prototype);
    if (namespace === SVG_NAMESPACE) classes.upgradeTo(element, element.localName);
  });
}

/** A node that it inserts keeps its document. */
function adopt(node: Node, parent: Node): void {
  const ownerDocument = parent.ownerDocument ?? parent;
  if (node.ownerDocument === ownerDocument) return;
  const nodes = [node];
  for (let next = nodes.pop(); next; next = nodes.pop()) {
    Object.assign(next, { ownerDocument });
    for (const child of Array.from(next.childNodes)) nodes.push(child);
  }
}

export function adaptLinkedom(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  const { prototype } = window.SVGElement;
  // Its parser lowers the case of every tag.
  for (const tag of Object.keys(ELEMENT_TAGS)) classes.spellings[tag.toLowerCase()] = tag;

  // It assigns to these as it makes an element and as it sets the class, and a read-only member would throw.
  const inherited = Object.getPrototypeOf(prototype) as Element;
  const descriptorOf = Object.getOwnPropertyDescriptor;
  patches.define(prototype, 'ownerSVGElement', {
    ...descriptorOf(prototype, 'ownerSVGElement'),
    set(this: Element, owner: unknown) {
      if (owner) makeHtmlInForeignObject(this);
    },
  });
  patches.define(prototype, 'className', {
    ...descriptorOf(inherited, 'className'),
    get: descriptorOf(prototype, 'className')!.get,
  });

  // Its own `setAttribute` copies the `style` attribute into `className.baseVal`.
  patches.define(prototype, 'setAttribute', descriptorOf(inherited, 'setAttribute')!);

  // All its ways to insert a node end here.
  patches.wrap<Node>(
    prototype,
    'insertBefore',
    'value',
    (parent, insert, [node]) => (adopt(node as Node, parent), insert()),
  );
  patches.wrap(window.DOMParser.prototype, 'parseFromString', 'value', (_, parse, [, type]) => {
    const document = parse() as Document;
    if (type !== 'text/html') applyNamespaces(document, window, classes);
    return document;
  });
}
