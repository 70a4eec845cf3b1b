// The trees of a scene: the top one, and each shadow tree that has been met.
import { isSameList } from '../dom/lists.js';
import type { Settings } from '../dom/settings.js';
import type { Size } from '../geometry/rect.js';
import { changedKeys, type RuleSet } from '../style/rule-set.js';
import { ANY_ELEMENT, BELOW, CROSSES_TREES, ROOT } from '../style/style-rule.js';
import { walk } from './invalidation.js';
import { shadowRootOfNode } from './nodes.js';
import type { Animator, StyledNode } from './styled-node.js';
import { SceneTree } from './tree.js';

/** Hears of each shadow tree that a scene comes to hold, or lets go of. */
export interface ShadowWatcher {
  observe(root: Node): void;
  release(): void;
}

export class Trees {
  readonly byRoot = new Map<Node, SceneTree>();

  constructor(
    private readonly window: Size,
    private readonly settings: Settings | undefined,
    private readonly createAnimator: (animations: readonly Element[]) => Animator,
    private readonly shadowWatcher: ShadowWatcher | undefined,
  ) {}

  get hasContainerRules(): boolean {
    for (const { rules } of this.byRoot.values()) if (rules.hasContainerRules) return true;
    return false;
  }

  of(root: Node, host: StyledNode | null): SceneTree {
    let tree = this.byRoot.get(root);
    if (tree) return tree;
    this.byRoot.set(root, (tree = new SceneTree(root, host, this.settings)));
    tree.readSheets(this.window);
    tree.stale.clear();
    this.restartAnimator(tree);
    if (host) this.shadowWatcher?.observe(root);
    return tree;
  }

  shadowTreeOf(host: StyledNode): SceneTree | undefined {
    const root = shadowRootOfNode(host);
    return root ? this.of(root, host) : undefined;
  }

  forgetShadowTreeOf(host: StyledNode): void {
    const root = this.byRoot.size > 1 && shadowRootOfNode(host);
    if (root && this.byRoot.delete(root)) this.shadowWatcher?.release();
  }

  /** An animator holds the state of the animations at one time. */
  restartAnimator(tree: SceneTree): void {
    const { animations } = tree.elements;
    tree.animator = animations.length ? this.createAnimator(animations) : undefined;
  }
}

/** Whether the two differ in what a style depends on beside the rules that it matches. */
export const differInEnvironment = (a: RuleSet, b: RuleSet): boolean =>
  a.mode !== b.mode ||
  a.layerOrder.join() !== b.layerOrder.join() ||
  !isSameList(a.fontFaces, b.fontFaces) ||
  !isSameList(a.registeredProperties, b.registeredProperties);

/** The styled nodes, at or below `top`, that a rule which is in only one of the sets could match. */
export function nodesReachedByChange(top: StyledNode, before: RuleSet, after: RuleSet): StyledNode[] {
  const keys = changedKeys(before, after);
  const reachesAll = [...keys].some((key) => key === ANY_ELEMENT || key === CROSSES_TREES || key[0] === BELOW);
  const hasKey = ({ localName, names, attributeNames, treeParent }: StyledNode): boolean =>
    (!treeParent && keys.has(ROOT)) ||
    keys.has(localName) ||
    names.some((name) => keys.has(name)) ||
    attributeNames.some((name) => keys.has(`[${name.toLowerCase()}`));
  const reached: StyledNode[] = [];
  walk(top, (node) => {
    if (!keys.size || !node.keptStyle) return false;
    if (reachesAll || hasKey(node)) reached.push(node);
  });
  return reached;
}
