// Makes the nodes of a scene, each in its place in the flat tree, and lets go of them.
// https://drafts.csswg.org/css-scoping/#flattening
import { forgetRangesAfter } from './kept.js';
import { LIMITS, overLimit } from '../dom/limits.js';
import { shadowRootOf } from '../dom/shadow-trees.js';
import { isElement, isText } from '../dom/tree.js';
import { StyledNode, type Child, type Content, type Scene } from './styled-node.js';
import type { SceneTree } from './tree.js';

const NODE_COST = 15;

const NO_CONTENT: Content = { all: [], nodes: [], last: null, appended: 0 };

function siblingsFrom(first: Node | null): Node[] {
  const nodes: Node[] = [];
  for (let node = first; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

export function shadowRootOfNode(node: StyledNode): ShadowRoot | null {
  if (node.keptShadowRoot !== undefined) return node.keptShadowRoot;
  return (node.keptShadowRoot = (node.htmlTag && !node.isInstance && shadowRootOf(node.element)) || null);
}

export class Nodes {
  private readonly byElement = new Map<Node, StyledNode>();
  /** How many nodes that a `use` brought in are kept. */
  instanceCount = 0;

  constructor(
    private readonly scene: Scene,
    private readonly treeOf: (root: Node, host: StyledNode | null) => SceneTree,
  ) {}

  get size(): number {
    return this.byElement.size;
  }

  known(element: Node): StyledNode | undefined {
    return this.byElement.get(element);
  }

  /** Makes those of its ancestors too, from the top down. */
  nodeOf(element: Element): StyledNode {
    let node = this.byElement.get(element);
    if (node) return node;
    const lineage: Element[] = [];
    for (let each: Element | undefined = element; each && !(node = this.byElement.get(each));) {
      lineage.push(each);
      const parent: Node | null = each.parentNode;
      each = parent && isElement(parent) ? parent : (parent as Partial<ShadowRoot> | null)?.host;
    }
    for (let i = lineage.length - 1; i >= 0; i--) node = this.create(lineage[i], node ?? null, lineage[i].parentNode);
    return node!;
  }

  instanceOf(element: Element, parent: StyledNode, isTop: boolean): StyledNode {
    this.scene.countInstance();
    this.instanceCount++;
    return this.attach(new StyledNode(element, parent, isTop ? null : parent, this.scene, parent.tree, true));
  }

  contentOf(node: StyledNode): Content {
    const kept = node.keptContent;
    if (node.pseudo || (kept && !kept.appended)) return kept ?? NO_CONTENT;
    const holder = shadowRootOfNode(node) ?? node.element;
    const assigned = this.assignedTo(node);
    const added = assigned.length ? assigned : siblingsFrom(kept?.last ? kept.last.nextSibling : holder.firstChild);
    const first = kept ? kept.nodes.length : 0;
    const known = kept ? kept.all.length : 0;
    const all: Child[] = [];
    const nodes: StyledNode[] = [];
    forgetRangesAfter(node, known);
    for (let i = 0; i < added.length; i++) {
      const child = added[i];
      const made = node.isInstance ? undefined : this.byElement.get(child);
      if (made || isElement(child)) {
        const childNode = made ?? this.childOf(node, child as Element, assigned.length ? null : holder);
        childNode.index = first + nodes.push(childNode) - 1;
        childNode.indexInContent = known + all.push(childNode) - 1;
      } else if (isText(child)) all.push(child);
    }
    this.scene.spend(added.length);
    return (node.keptContent = {
      all: kept ? kept.all.concat(all) : all,
      nodes: kept ? kept.nodes.concat(nodes) : nodes,
      last: added.at(-1) ?? kept?.last ?? null,
      appended: 0,
    });
  }

  /** Its offspring are the caller's to remove. */
  remove(node: StyledNode): void {
    if (node.isInstance) this.instanceCount--;
    else this.byElement.delete(node.element);
    node.parent?.offspring?.delete(node);
  }

  /** `holder` is null for a child that is assigned to a slot. */
  private childOf(parent: StyledNode, child: Element, holder: Node | null): StyledNode {
    if (parent.isInstance) return this.instanceOf(child, parent, false);
    return holder ? this.create(child, parent, holder) : this.nodeOf(child);
  }

  /** `above` is the node of its parent, or of the host where that is a shadow root. */
  private create(element: Element, above: StyledNode | null, domParent: Node | null): StyledNode {
    const treeParent = above && above.element === domParent ? above : null;
    const tree = treeParent?.tree ?? this.treeOf(domParent ?? element, above);
    const shadowRoot = treeParent && shadowRootOfNode(treeParent);
    const slot = shadowRoot && this.slotFor(element, this.treeOf(shadowRoot, treeParent));
    const node = new StyledNode(element, slot ? this.nodeOf(slot) : above, treeParent, this.scene, tree);
    node.isUnslotted = shadowRoot ? !slot : !!treeParent && this.assignedTo(treeParent).length > 0;
    this.byElement.set(element, this.attach(node));
    return node;
  }

  private attach(node: StyledNode): StyledNode {
    if (node.depth > LIMITS.nesting) throw overLimit('nesting');
    this.scene.spend(NODE_COST);
    if (node.parent) (node.parent.offspring ??= new Set()).add(node);
    return node;
  }

  private slotFor(child: Node, { elements }: SceneTree): Element | undefined {
    const name = (isElement(child) && child.getAttribute('slot')) || '';
    return elements.slots.find((slot) => (slot.getAttribute('name') ?? '') === name);
  }

  private assignedTo({ htmlTag, tree, element, isInstance }: StyledNode): readonly Node[] {
    if (htmlTag !== 'slot' || !tree.host || isInstance) return NO_CONTENT.all as readonly Node[];
    return siblingsFrom(tree.host.element.firstChild).filter(
      (child) => (isText(child) || isElement(child)) && this.slotFor(child, tree as SceneTree) === element,
    );
  }
}
