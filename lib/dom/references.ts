// Same-document references. Nothing else is ever followed. https://svgwg.org/svg2-draft/linking.html#processingURL
import { attributeText } from './attribute.js';
import { findElement } from './tree.js';

export function elementById(root: Node, id: string): Element | null {
  const { getElementById } = root as Partial<Document>;
  if (typeof getElementById === 'function') return getElementById.call(root, id) ?? null;
  return findElement(root, (element) => attributeText(element, 'id') === id);
}

/** The id that a URL names, or the empty string where it points outside the document. */
export function idInUrl(url: string, document: Document): string {
  const trimmed = url.trim();
  const hash = trimmed.indexOf('#');
  if (hash < 0 || (hash > 0 && trimmed.slice(0, hash) !== String(document.URL).split('#')[0])) return '';
  try {
    return decodeURIComponent(trimmed.slice(hash + 1));
  } catch {
    return trimmed.slice(hash + 1);
  }
}
