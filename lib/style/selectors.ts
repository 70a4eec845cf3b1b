// What the cascade needs to know of a selector. The host does the matching.
import type { CssNode } from 'css-tree';

const ID = 2 ** 20;
const CLASS = 2 ** 10;

const childrenOf = (node: CssNode): CssNode[] => ('children' in node ? (node.children?.toArray() ?? []) : []);

const highest = (nodes: CssNode[], nesting: number): number =>
  nodes.reduce((most, node) => Math.max(most, specificityOf(node, nesting)), 0);

/** `nesting` is that of `&`. https://drafts.csswg.org/selectors/#specificity-rules */
export function specificityOf(node: CssNode, nesting: number): number {
  switch (node.type) {
    case 'SelectorList':
      return highest(childrenOf(node), nesting);
    case 'Selector':
      return childrenOf(node).reduce((sum, part) => sum + specificityOf(part, nesting), 0);
    case 'NestingSelector':
      return nesting;
    case 'IdSelector':
      return ID;
    case 'ClassSelector':
    case 'AttributeSelector':
      return CLASS;
    case 'TypeSelector':
      return node.name.endsWith('*') ? 0 : 1;
    case 'Nth':
      return node.selector ? specificityOf(node.selector, nesting) : 0;
    case 'PseudoClassSelector': {
      const name = node.name.toLowerCase();
      return name === 'where' ? 0 : highest(childrenOf(node), nesting) + (/^(is|not|has)$/.test(name) ? 0 : CLASS);
    }
    default:
      return 0;
  }
}

export const ANY_ELEMENT = '*';
export const SHADOW_HOST = ':host';

/**
 * Something that every matching element has, from the rightmost compound: `#id`, `.class`, a tag in lower case, or
 * ANY_ELEMENT. Null is for a selector of pseudo-elements, which match no element.
 */
export function keyOf(selector: CssNode): string | null {
  const parts = childrenOf(selector);
  const compound = parts.slice(parts.findLastIndex((part) => part.type === 'Combinator') + 1);
  let key = ANY_ELEMENT;
  for (const part of compound) {
    if (part.type === 'PseudoElementSelector') return null;
    if (part.type === 'PseudoClassSelector' && part.name === 'host') return SHADOW_HOST;
    // A name with an escape or a namespace is left to the host.
    if (!('name' in part) || typeof part.name !== 'string' || /[\\|]/.test(part.name)) continue;
    if (part.type === 'IdSelector') key = `#${part.name}`;
    else if (part.type === 'ClassSelector' && !key.startsWith('#')) key = `.${part.name}`;
    else if (part.type === 'TypeSelector') key = part.name.toLowerCase();
  }
  return key;
}

/** An attribute selector, which is skipped, or the place before a tag such as `foreignObject`. */
const BEFORE_CAMEL_CASE_TAG = /\[[^\]]*\]|(?<=^|[\s>+~,(])(?=[a-z]+[A-Z])/g;

/** In an HTML document jsdom 29 matches a tag with a capital only after `*|`, which older hosts refuse. */
export function matchesSelector(element: Element, selector: string): boolean {
  const qualified = /[A-Z]/.test(selector)
    ? selector.replace(BEFORE_CAMEL_CASE_TAG, (skipped) => skipped || '*|')
    : selector;
  try {
    return element.matches(qualified);
  } catch {
    return element.matches(selector);
  }
}
