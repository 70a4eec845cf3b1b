// What the kept styles lean on. Matching notes it as it goes, so no selector is analysed, and one that was never tried
// costs no change anything.
import { childElementsOf } from '../dom/tree.js';
import type { Fact, Witness } from '../style/selectors/selector.js';
import { shadowRootOfNode } from './nodes.js';
import type { Leaning, Scene, StyledNode } from './styled-node.js';
import { Watchlist } from './watchlist.js';

const watchersOf = (node: StyledNode, leaning: Leaning): Watchlist<StyledNode> =>
  ((node.watchers ??= {})[leaning] ??= new Watchlist());

export class Dependencies implements Witness {
  /** The ids, classes and attributes that were asked of an element for its own style, and for another's. */
  readonly ownFeatures = new Set<string>();
  readonly othersFeatures = new Set<string>();
  readonly focus = new Watchlist<StyledNode>();
  readonly state = new Watchlist<StyledNode>();
  /** The node that is being styled, while one is. */
  current: StyledNode | null = null;

  constructor(private readonly scene: Scene) {}

  childrenOf(node: StyledNode): readonly StyledNode[] {
    const isFlat = node.htmlTag !== 'slot' && !shadowRootOfNode(node);
    return isFlat ? node.children() : childElementsOf(node.element).map((child) => this.scene.nodeOf(child));
  }

  siblingsOf(node: StyledNode): readonly StyledNode[] {
    if (node.treeParent) return this.childrenOf(node.treeParent);
    return node.tree.host && !node.isInstance ? node.tree.host.children() : [node];
  }

  indexOf(node: StyledNode): number {
    const siblings = this.siblingsOf(node);
    return siblings[node.index] === node ? node.index : siblings.indexOf(node);
  }

  read(node: StyledNode, feature: string): void {
    (node === this.current ? this.ownFeatures : this.othersFeatures).add(feature);
  }

  leanOn(fact: Fact, node: StyledNode, holds?: () => boolean): void {
    if (!this.current) return;
    if (fact === 'focus' || fact === 'state') return this[fact].add(this.current, holds);
    const holder = fact === 'children' || fact === 'descendants' ? node : (node.treeParent ?? node.tree.host);
    if (holder) watchersOf(holder, fact === 'children' ? 'later siblings' : fact).add(this.current, holds);
  }

  spend(units: number): void {
    this.scene.spend(units);
  }
}
