// What a change costs. Style goes down the tree, results go up it, and both follow the watchlists sideways.
import { forgetOwnResults, forgetSubtreeResults } from './kept.js';
import type { Nodes } from './nodes.js';
import type { Passing } from './passing.js';
import type { Search, StyledNode } from './styled-node.js';
import { leaveWatchlists, type Watchlist } from './watchlist.js';

/** Visits the node and those below it. Where `visit` gives false, it passes over what is below that one. */
export function walk(top: StyledNode, visit: (node: StyledNode) => boolean | void): void {
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) !== false && node.offspring) for (const child of node.offspring) pending.push(child);
  }
}

const mayHaveBox = ({ tag }: StyledNode): boolean => !tag || tag === 'svg';

export class Invalidation {
  /** The nodes that have to be matched again, and the watchlists that have to be asked, before the next answer. */
  readonly toRestyle = new Set<StyledNode>();
  readonly toAsk = new Set<Watchlist<StyledNode>>();
  /** Those that leant on an element by its id, or on the clock. */
  readonly toTouch = new Set<StyledNode>();
  /** For each node that follows references, the lists that it is on for that. */
  readonly references = new Map<StyledNode, Set<Set<StyledNode>>>();
  /** Those that follow every change, as what is animated does. */
  readonly everyChange = new Set<StyledNode>();
  /** The followers of each search. */
  readonly searches = new Map<Search, Set<StyledNode>>();
  /** For each node, those that refer to it. */
  readonly referrers = new Map<StyledNode, Set<StyledNode>>();
  readonly polled = new Map<StyledNode, Map<(element: Element) => unknown, unknown>>();

  constructor(
    private readonly nodes: Nodes,
    private readonly passing: Passing,
    private readonly onDrop: (node: StyledNode) => void,
  ) {}

  /** The node will be touched when the list is flushed. */
  follow(node: StyledNode, list: Set<StyledNode>): void {
    list.add(node);
    if (!this.references.get(node)?.add(list)) this.references.set(node, new Set([list]));
  }

  flush(list: Set<StyledNode> | undefined): void {
    if (!list?.size) return;
    list.forEach((node) => this.toTouch.add(node));
    list.clear();
  }

  ask(list: Watchlist<StyledNode> | undefined): void {
    if (list && !list.isEmpty) this.toAsk.add(list);
  }

  /** Something in the node or below it has changed. `isVisible` says whether a selector could see that. */
  changeWithin(node: StyledNode, isVisible = false): void {
    if (!node.tag) this.passing.noteBoxChange(node);
    const hasReferrers = this.referrers.size > 0;
    for (let each: StyledNode | null = node; each; each = each.parent) {
      forgetSubtreeResults(each);
      if (hasReferrers) this.flush(this.referrers.get(each));
      if (isVisible && each.watchers) this.ask(each.watchers.descendants);
    }
  }

  /** The node's own attributes or style have changed. */
  touch(node: StyledNode, isVisible = false): void {
    this.clear(node);
    this.changeWithin(node, isVisible);
  }

  /** What the node inherits has changed. Its style, and those below it, are computed again when they are asked for. */
  forgetStyles(top: StyledNode): void {
    walk(top, (node) => {
      if (!node.keptStyle) return false;
      node.keptStyle = undefined;
      leaveWatchlists(node);
      this.clear(node);
    });
  }

  restyleAll(top: StyledNode): void {
    walk(top, (node) => !!node.keptStyle && !!this.toRestyle.add(node));
  }

  /** The node has left its place. */
  drop(top: StyledNode): void {
    walk(top, (node) => {
      this.clear(node);
      leaveWatchlists(node);
      this.toRestyle.delete(node);
      this.toTouch.delete(node);
      this.referrers.delete(node);
      // Any box that is kept may hold this node's.
      if (mayHaveBox(node)) this.passing.noteBoxChange();
      this.nodes.remove(node);
      this.onDrop(node);
      node.keptStyle = node.keptContent = undefined;
    });
  }

  dropInstance(use: StyledNode): void {
    use.offspring?.forEach((child) => child.isInstance && !child.treeParent && this.drop(child));
  }

  private clear(node: StyledNode): void {
    forgetOwnResults(node);
    node.keptPseudoElements = undefined;
    if (mayHaveBox(node)) this.passing.noteBoxChange(node);
    if (this.polled.size) this.polled.delete(node);
    if (this.referrers.size) this.flush(this.referrers.get(node));
    if (!this.references.size) return;
    this.references.get(node)?.forEach((list) => list.delete(node));
    this.references.delete(node);
    if (node.tag === 'use') this.dropInstance(node);
  }
}
