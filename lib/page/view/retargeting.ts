// https://dom.spec.whatwg.org/#retarget
import { hostOf, rootOf } from '../../dom/tree.js';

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
