import { isElement, svgTagOf } from '../dom/tree.js';
import { ELEMENT_PARENTS, ELEMENT_TAGS } from '../generated/tags.js';
import { table } from '../syntax/syntax.js';

const interfaces = table(ELEMENT_TAGS);

/** An unknown tag is an SVGElement. */
export const interfaceOfTag = (tag: string): string => interfaces[tag] ?? 'SVGElement';

export function tagImplements(tag: string, interfaceName: string): boolean {
  let name: string | undefined = interfaceOfTag(tag);
  while (name && name !== interfaceName) name = ELEMENT_PARENTS[name];
  return !!name;
}

/** Goes by the tag and not by the prototype, so that an element of another window passes, as in browsers. */
export function isElementOf(value: unknown, interfaceName: string): value is Element {
  try {
    const tag = isElement(value as Node) && svgTagOf(value as Element);
    return !!tag && tagImplements(tag, interfaceName);
  } catch {
    // The host's own getters refuse what only inherits from an element's prototype.
    return false;
  }
}
