// From a host's mutation records to the nodes that they touch. Nothing is computed here, and no node is made.
import type { Mutation } from '../dom/settings.js';
import { findElement, isElement } from '../dom/tree.js';
import { isStyleAttribute } from '../style/presentation.js';
import type { Dependencies } from './dependencies.js';
import type { Invalidation } from './invalidation.js';
import { forgetRangesAfter } from './kept.js';
import { shadowRootOfNode, type Nodes } from './nodes.js';
import type { StyledNode } from './styled-node.js';
import { roleOf, roleOfNode, type SceneTree } from './tree.js';

/** Whether exactly `count` nodes follow the last one that was read. */
function isFollowedBy(last: Node, count: number, parent: Node): boolean {
  let node: Node | null = last;
  for (let i = 0; node && i < count; i++) node = node.nextSibling;
  return node === parent.lastChild;
}

export class Mutations {
  private readonly grown = new Set<StyledNode>();
  /** What came with the records at hand is taken as it is now, so later records of it say nothing new. */
  private readonly arrived = new Set<Node>();
  private readonly shrunk = new Set<SceneTree>();

  constructor(
    private readonly nodes: Nodes,
    private readonly trees: ReadonlyMap<Node, SceneTree>,
    private readonly invalidation: Invalidation,
    private readonly dependencies: Dependencies,
  ) {}

  apply(records: readonly Mutation[]): void {
    for (let i = 0; i < records.length; i++) {
      const record = records[i];
      const { target } = record;
      if (this.arrived.has(target)) continue;
      const { type } = record;
      if (type === 'attributes') this.changeAttribute(target as Element, record.attributeName!);
      else if (type === 'childList') this.changeChildren(target, record);
      else if (target.parentNode) this.changeText(target.parentNode);
    }
    if (this.arrived.size) this.arrived.clear();
    if (this.grown.size) this.checkAppends();
    if (!this.shrunk.size) return;
    // A removed subtree may have changed since, so it is the known elements that are asked.
    for (const tree of this.shrunk) if (tree.hasLostElements()) tree.stale.add('elements');
    this.shrunk.clear();
  }

  /** For a change of which nothing is known but the element. */
  changeElement(element: Element): void {
    const node = this.locate(element)?.node;
    if (node?.element !== element) return node && this.invalidation.changeWithin(node, true);
    node.keptShadowRoot = undefined;
    const shadowRoot = shadowRootOfNode(node);
    if (shadowRoot && !this.trees.has(shadowRoot)) this.dropContent(node);
    this.forgetContent(node);
    this.invalidation.touch(node, true);
    this.invalidation.toRestyle.add(node);
  }

  /** All that is below a shadow host takes its place in the flat tree anew. */
  dropContent(node: StyledNode): void {
    node.offspring?.forEach((child) => this.invalidation.drop(child));
    this.forgetContent(node);
    this.invalidation.changeWithin(node, true);
  }

  /** The nearest node at or above the DOM node, and its tree. Notes the change where that node has a role there. */
  private locate(target: Node): { node?: StyledNode; tree: SceneTree } | undefined {
    let node = this.nodes.known(target);
    let top = target;
    while (!node && top.parentNode) node = this.nodes.known((top = top.parentNode));
    const tree = node ? (node.tree as SceneTree) : this.trees.get(top);
    const role = node?.element === target ? roleOfNode(node) : tree && isElement(target) && roleOf(target);
    if (role && role !== 'slots') tree?.stale.add(role);
    return tree && { node: node ?? tree.host ?? undefined, tree };
  }

  private changeAttribute(element: Element, name: string): void {
    const { invalidation, dependencies } = this;
    const { node, tree } = this.locate(element) ?? {};
    if (name === 'id') invalidation.flush(tree?.lookups.get(element.getAttribute(name) ?? ''));
    if (name === 'name' && element.localName === 'slot') tree?.stale.add('slots');
    const host = name === 'slot' && element.parentNode && this.nodes.known(element.parentNode);
    if (host && shadowRootOfNode(host)) return this.dropContent(host);
    if (node?.element !== element) return node && invalidation.changeWithin(node);
    node.keptAttributeNames = undefined;
    const feature = name.toLowerCase();
    const names = name === 'class' || name === 'id' ? changedNames(node) : [];
    const concernsOthers =
      (dependencies.othersFeatures.size > 0 &&
        (dependencies.othersFeatures.has(feature) ||
          name.includes(':') ||
          dependencies.othersFeatures.has(`xlink:${name}`))) ||
      names.some((each) => dependencies.othersFeatures.has(each) || node.tree.rules.byAncestor.has(each));
    invalidation.touch(node, concernsOthers);
    if (concernsOthers) {
      invalidation.restyleAll(node);
      this.askSiblings(node.treeParent ?? node.tree.host, true);
    } else if (!node.tag || mayStyleSvg(name, node) || names.length > 0 || dependencies.ownFeatures.has(feature)) {
      invalidation.toRestyle.add(node);
    }
  }

  private changeText(parent: Node): void {
    const node = this.locate(parent)?.node;
    if (!node) return;
    forgetRangesAfter(node, 0);
    this.invalidation.changeWithin(node);
    this.invalidation.ask(node.watchers?.['later siblings']);
    this.forgetSlotted(node);
  }

  private changeChildren(parent: Node, record: Mutation): void {
    const { node, tree } = this.locate(parent) ?? {};
    const isOwn = !!node && (node.element === parent || tree!.root === parent);
    // A doctype sets the mode in which sheets are read.
    if (tree?.root === parent && !tree.host) tree.stale.add('styles');
    // Setting a label's text is the commonest change, and a record's lists are costly to read.
    const content = isOwn ? node.keptContent : undefined;
    const hadOnlyText = !!content && content.all.length < 2 && !content.appended && !node!.offspring?.size;
    const isTextOnly = hadOnlyText && !node!.tree.host && !(parent as Element).firstElementChild;
    const removed = isTextOnly ? 1 : this.remove(record.removedNodes, tree);
    const added = isTextOnly || !tree ? 0 : this.add(record.addedNodes, tree);
    if (!node) return;
    this.invalidation.changeWithin(node, !isTextOnly);
    if (!isOwn) return;
    if (
      !removed &&
      node.keptContent?.last &&
      node.element === parent &&
      node.htmlTag !== 'slot' &&
      !shadowRootOfNode(node)
    ) {
      node.keptContent.appended += added;
      this.grown.add(node);
    } else this.forgetContent(node);
  }

  private remove(removed: ArrayLike<Node>, tree: SceneTree | undefined): number {
    const { length } = removed;
    for (let i = 0; i < length; i++) {
      const child = removed[i];
      const node = this.nodes.known(child);
      if (node) this.invalidation.drop(node);
      if (tree && (node || isElement(child))) this.shrunk.add(tree);
    }
    return length;
  }

  private add(added: ArrayLike<Node>, tree: SceneTree): number {
    const { length } = added;
    const note = (element: Element): void => {
      if (!this.nodes.known(element)) this.arrived.add(element);
      const role = roleOf(element);
      if (role) tree.stale.add('elements').add(role);
      if (tree.lookups.size) this.invalidation.flush(tree.lookups.get(element.getAttribute('id') ?? ''));
    };
    for (let i = 0; i < length; i++) {
      const child = added[i];
      if (isElement(child)) findElement(child, note);
    }
    return length;
  }

  /** Where nodes were only appended, the children that are known stay, and nothing before them has changed. */
  private checkAppends(): void {
    for (const node of this.grown) {
      const content = node.keptContent;
      if (content?.last && isFollowedBy(content.last, content.appended, node.element)) this.askSiblings(node, false);
      else this.forgetContent(node);
    }
    this.grown.clear();
  }

  private forgetContent(node: StyledNode): void {
    node.keptContent = undefined;
    this.askSiblings(node, true);
    this.forgetSlotted(node);
  }

  /** A host's children show in its slots, or make those show their fallback. */
  private forgetSlotted(host: StyledNode): void {
    const shadowRoot = shadowRootOfNode(host);
    for (const element of (shadowRoot && this.trees.get(shadowRoot)?.elements.slots) ?? []) {
      const slot = this.nodes.known(element);
      if (!slot) continue;
      slot.offspring?.forEach((child) => child.treeParent === slot && this.invalidation.drop(child));
      slot.keptContent = undefined;
      this.invalidation.changeWithin(slot);
    }
  }

  private askSiblings(parent: StyledNode | null, earlierToo: boolean): void {
    this.invalidation.ask(parent?.watchers?.['later siblings']);
    if (earlierToo) this.invalidation.ask(parent?.watchers?.['earlier siblings']);
  }
}

const mayStyleSvg = (name: string, node: StyledNode): boolean =>
  name === 'style' ||
  name.endsWith('space') ||
  isStyleAttribute(name) ||
  node.tree.rules.byKey.has(`[${name.toLowerCase()}`);

/** The ids and classes that the node has gained or lost. None was asked of it unless they were read. */
function changedNames(node: StyledNode): string[] {
  const before = node.keptNames;
  if (!before) return node.keptStyle ? [''] : [];
  node.keptNames = undefined;
  const after = node.names;
  return [...before.filter((name) => !after.includes(name)), ...after.filter((name) => !before.includes(name))];
}
