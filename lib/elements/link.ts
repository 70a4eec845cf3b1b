// https://svgwg.org/svg2-draft/linking.html#InterfaceSVGAElement
import { attributeText, setAttributeText } from '../dom/attribute.js';
import { HTML_NAMESPACE } from '../dom/tree.js';
import type { SVGAElementImpl } from '../generated/types.js';

/** No script can make a DOMTokenList, so this borrows that of an HTML link, and keeps the two `rel`s in step. */
function relListOf(link: Element): DOMTokenList {
  const twin = link.ownerDocument.createElementNS(HTML_NAMESPACE, 'a') as Partial<HTMLAnchorElement> & Element;
  const tokens = twin.relList ?? twin.classList;
  const name = twin.relList ? 'rel' : 'class';

  function inStep<T>(use: () => T): T {
    const before = attributeText(link, 'rel') ?? '';
    twin.setAttribute(name, before);
    const result = use();
    const after = twin.getAttribute(name) ?? '';
    if (after !== before) setAttributeText(link, 'rel', after);
    return result;
  }

  return new Proxy(tokens, {
    get(_, key) {
      const member: unknown = inStep(() => Reflect.get(tokens, key) as unknown);
      if (typeof member !== 'function' || key === 'constructor') return member;
      return (...values: unknown[]) => inStep(() => Reflect.apply(member, tokens, values) as unknown);
    },
    set: (_, key, value) => inStep(() => Reflect.set(tokens, key, value)),
    has: (_, key) => inStep(() => Reflect.has(tokens, key)),
  });
}

export const linkMembers: SVGAElementImpl = {
  relList: { get: relListOf, set: (link, text) => setAttributeText(link, 'rel', text) },
};
