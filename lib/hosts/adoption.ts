// Nodes that come from another document: that of `JSDOM.fragment`, of an iframe or of another window of jsdom.
// https://dom.spec.whatwg.org/#concept-node-adopt
import { inherits, type Patches } from '../bindings/patches.js';
import { settingsOf, type HostWindow } from '../dom/settings.js';
import { findElement, HTML_NAMESPACE, SVG_NAMESPACE } from '../dom/tree.js';
import { forEachElement, type ElementClasses } from './element-classes.js';

const OF_PARENTS = ['append', 'prepend', 'replaceChildren'];
const OF_CHILDREN = ['before', 'after', 'replaceWith'];

const INSERTERS: Record<string, string[]> = {
  Node: ['appendChild', 'insertBefore', 'replaceChild'],
  Element: [...OF_PARENTS, ...OF_CHILDREN, 'insertAdjacentElement'],
  DocumentFragment: OF_PARENTS,
  CharacterData: OF_CHILDREN,
  Document: ['adoptNode'],
  Range: ['insertNode', 'surroundContents'],
};

type Types = Record<string, { prototype: object } | undefined>;

const bearsOnSvg = (element: Element): boolean =>
  element.namespaceURI === SVG_NAMESPACE || element.localName === 'style' || element.localName === 'link';

/** A custom element's class is its own, whichever window it is in. */
function giveHtmlClass(element: Element, window: HostWindow): void {
  if (element.localName.includes('-') || element.hasAttribute('is')) return;
  const prototype = (window as unknown as Types)[element.constructor.name]?.prototype;
  if (prototype && inherits(prototype, window.Element.prototype)) Object.setPrototypeOf(element, prototype);
}

/** Each window of jsdom has classes of its own, so an element from another has none of what was installed on this one. */
export function naturalize(root: Node, window: HostWindow, classes: ElementClasses): void {
  const page = settingsOf(window.document)?.options.page;
  if (!page && !findElement(root, bearsOnSvg)) return;
  forEachElement(root, (element) => {
    if (inherits(element, window.Element.prototype)) return;
    if (element.namespaceURI === HTML_NAMESPACE) giveHtmlClass(element, window);
    else classes.upgrade(element);
  });
}

export function naturalizeOnInsertion(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  const native = window.Node.prototype;

  function take(node: Node): void {
    // A closed window has no document.
    if (inherits(node, native) || !node.nodeType || !window.document) return;
    const home = settingsOf(node)?.options;
    if (!home || (!home.page && settingsOf(window.document)?.options.page)) naturalize(node, window, classes);
  }

  // Before the call, since a custom element may measure as it is connected.
  function around(_: unknown, insert: () => unknown, values: unknown[]): unknown {
    for (const value of values) if (typeof value === 'object' && value) take(value as Node);
    return insert();
  }

  for (const [type, names] of Object.entries(INSERTERS)) {
    for (const name of names) patches.wrap((window as unknown as Types)[type]?.prototype, name, 'value', around);
  }
}
