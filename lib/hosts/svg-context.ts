// Markup that is put inside an SVG element. Hosts other than jsdom parse it as if it stood in the body.
// https://html.spec.whatwg.org/multipage/parsing.html#parsing-html-fragments
import { ownerOf, type HostFunction, type Patches } from '../bindings/patches.js';
import { hiddenValue } from '../bindings/interface-object.js';
import type { HostWindow } from '../dom/settings.js';
import { HTML_NAMESPACE, isElement, svgTagOf } from '../dom/tree.js';

/** https://html.spec.whatwg.org/multipage/parsing.html#html-integration-point */
const holdsHtml = (element: Element): boolean => ['foreignObject', 'desc', 'title'].includes(svgTagOf(element));

const isSvg = (node: Node | null | undefined): node is Element => !!node && isElement(node) && !!svgTagOf(node);

/** Has the host parse the markup inside an `<svg>` tag, which every host does right. */
export function parseIn(context: Element, markup: string | null): DocumentFragment {
  const { ownerDocument } = context;
  const holder = ownerDocument.createElementNS(HTML_NAMESPACE, 'div');
  const text = markup === null ? '' : String(markup);
  const isHtml = holdsHtml(context);
  holder.innerHTML = isHtml ? text : `<svg>${text}</svg>`;
  const nodes = Array.from(holder.childNodes);
  // A tag such as `<div>` ends the svg, and what follows is its sibling.
  if (!isHtml) nodes.unshift(...Array.from(nodes.shift()!.childNodes));
  const fragment = ownerDocument.createDocumentFragment();
  for (const node of nodes) fragment.appendChild(node);
  return fragment;
}

/** The parent, and the node to insert before. */
const PLACES: Record<string, ((element: Element) => [Node | null, Node | null]) | undefined> = {
  beforebegin: (element) => [element.parentNode, element],
  afterbegin: (element) => [element, element.firstChild],
  beforeend: (element) => [element, null],
  afterend: (element) => [element.parentNode, element.nextSibling],
};

/** On SVGElement and not on Element, whose members domino has made permanent. */
export function parseInSvgContext(window: HostWindow, patches: Patches): void {
  const generic = window.SVGElement.prototype;
  const inherited = Object.getPrototypeOf(generic) as Element;

  function defineMarkup(name: string, set: (element: Element, markup: string | null) => unknown): void {
    patches.define(generic, name, {
      enumerable: Object.getOwnPropertyDescriptor(ownerOf(inherited, name), name)!.enumerable,
      get(this: Element): unknown {
        return Reflect.get(inherited, name, this);
      },
      set(this: Element, markup: string | null): void {
        set(this, markup);
      },
    });
  }

  defineMarkup('innerHTML', (element, markup) => {
    const fragment = parseIn(element, markup);
    while (element.firstChild) element.removeChild(element.firstChild);
    element.appendChild(fragment);
  });
  defineMarkup('outerHTML', (element, markup) => {
    const parent = element.parentNode;
    if (!isSvg(parent)) return Reflect.set(inherited, 'outerHTML', markup, element);
    parent.insertBefore(parseIn(parent, markup), element);
    return parent.removeChild(element);
  });

  function insertAdjacentHTML(this: Element, ...values: unknown[]): unknown {
    const [parent, next] = PLACES[String(values[0]).toLowerCase()]?.(this) ?? [];
    if (!isSvg(parent) || values.length < 2) return (inherited.insertAdjacentHTML as HostFunction).apply(this, values);
    return void parent.insertBefore(parseIn(parent, String(values[1])), next ?? null);
  }
  patches.define(generic, 'insertAdjacentHTML', hiddenValue(insertAdjacentHTML));

  // linkedom's window does not name the class.
  const range = (window.document as Partial<Document>).createRange?.();
  patches.wrap<Partial<Range>>(range, 'createContextualFragment', 'value', (target, original, [markup]) => {
    const start = target.startContainer ?? target.commonAncestorContainer;
    const context = start && (isElement(start) ? start : start.parentNode);
    return isSvg(context) ? parseIn(context, String(markup)) : original();
  });
}
