// https://dom.spec.whatwg.org/#retarget
import { isElement, rootOf } from '../../dom/tree.js';

/** A link has a `host` too. */
const hostOf = (root: Node): Element | undefined => (isElement(root) ? undefined : (root as Partial<ShadowRoot>).host);

/** The roots of the trees that a script in this one can see: its own, its host's, and so on. */
export function treesAround(root: Node): Set<Node> {
  const roots = new Set([root]);
  for (const each of roots) if (hostOf(each)) roots.add(rootOf(hostOf(each)!));
  return roots;
}

export function retarget(element: Element, visibleTrees: ReadonlySet<Node>): Element {
  for (;;) {
    const root = rootOf(element);
    const host = hostOf(root);
    if (!host || visibleTrees.has(root)) return element;
    element = host;
  }
}
