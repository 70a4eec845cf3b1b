import { sideTable } from './optional-builtins.js';

const closedRoots = sideTable<Element, ShadowRoot>();

/** The host calls this with each root that it attaches, since a closed one cannot be found later. */
export function noteShadowRoot(host: Element, root: ShadowRoot): void {
  if (!host.shadowRoot) closedRoots.set(host, root);
}

export const shadowRootOf = (host: Element): ShadowRoot | undefined => host.shadowRoot ?? closedRoots.get(host);

/** The element that has the focus, after the hosts of the shadow trees that it is in. */
export function focusedElementsOf(document: Document): Element[] {
  const elements: Element[] = [];
  let element =
    document.activeElement === document.body ? null : (document.activeElement as Element | null | undefined);
  for (; element && elements.indexOf(element) < 0; element = shadowRootOf(element)?.activeElement) {
    elements.push(element);
  }
  return elements;
}
