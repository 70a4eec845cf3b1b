// The kept scene of one document: its nodes, and the step that brings them up to date before each answer.
import { LIMITS, overLimit } from '../dom/limits.js';
import { elementById, idInUrl } from '../dom/references.js';
import type { Mutation, Settings } from '../dom/settings.js';
import type { Size } from '../geometry/rect.js';
import type { ComputedStyle } from '../style/computed-style.js';
import { facesOfRule } from '../style/font-face.js';
import { descriptorsOf, type Descriptors, type RuleSet } from '../style/rule-set.js';
import type { Face, LoadedFont } from '../typefaces/typeface.js';
import { doorOf, type Change } from './changes.js';
import { Invalidation } from './invalidation.js';
import { Mutations } from './mutations.js';
import { Nodes } from './nodes.js';
import { Passing } from './passing.js';
import { Settling } from './settling.js';
import {
  outermostUseOf,
  type Animator,
  type Content,
  type Scene,
  type Search,
  type StyledNode,
} from './styled-node.js';
import { Styler } from './styler.js';
import type { SceneTree } from './tree.js';
import { differInEnvironment, nodesReachedByChange, Trees, type ShadowWatcher } from './trees.js';

export type { Scene } from './styled-node.js';

/** What the scene needs of the layers above it. */
export interface Services {
  createAnimator(animations: readonly Element[]): Animator;
  /** The size of the content box of the node, or else of its nearest HTML ancestor. Null where that has none. */
  contentSizeOf(node: StyledNode): Size | null;
}

/** What a scene is made for. When any of it changes, a new one is made. */
export interface Circumstances {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  readonly page: boolean;
  readonly isShown: boolean;
}

/** A few `use` elements can bring in more than the memory holds. Past this many, a box is kept without its nodes. */
const KEPT_INSTANCES = 20_000;

export class DocumentScene implements Scene {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  readonly page: boolean;
  readonly isShown: boolean;
  readonly registered = new Map<string, Descriptors>();
  readonly fontFaces: readonly Descriptors[];
  readonly declaredFaces: readonly Face[];
  readonly passing = new Passing();
  version = 0;
  /** A scene that has met a limit, or a change that reaches everything, is not used again. */
  isSpent = false;

  private readonly nodes = new Nodes(this, (root, host) => this.trees.of(root, host));
  private readonly invalidation = new Invalidation(this.nodes, this.passing, (node) => this.forget(node));
  private readonly styler = new Styler(this, (host) => this.trees.shadowTreeOf(host));
  private readonly settling = new Settling(this, this.invalidation, this.styler, () => this.noteChange());
  private readonly trees: Trees;
  private readonly mutations: Mutations;
  private readonly topTree: SceneTree;
  private hasChanged = false;
  private work = 0;
  private instances = 0;

  constructor(
    root: Node,
    { window, fonts, page, isShown }: Circumstances,
    settings: Settings | undefined,
    private readonly services: Services,
    shadowWatcher?: ShadowWatcher,
  ) {
    this.window = window;
    this.fonts = fonts;
    this.page = page;
    this.isShown = isShown;
    this.trees = new Trees(window, settings, services.createAnimator, shadowWatcher);
    this.mutations = new Mutations(this.nodes, this.trees.byRoot, this.invalidation, this.styler.dependencies);
    this.topTree = this.trees.of(root, null);
    const { registeredProperties, fontFaces } = this.topTree.rules;
    for (const rule of registeredProperties) this.registered.set(rule.condition, descriptorsOf(rule));
    this.fontFaces = fontFaces.map(descriptorsOf);
    this.declaredFaces = [...this.fontFaces.flatMap(facesOfRule), ...(settings ? doorOf(settings).addedFaces : [])];
  }

  get isQuirks(): boolean {
    return this.topTree.rules.mode === 'quirks';
  }

  get hasLineHeightQuirk(): boolean {
    return this.isQuirks || this.topTree.isLimitedQuirks;
  }

  get size(): number {
    return this.nodes.size;
  }

  get shadowRoots(): Node[] {
    return [...this.trees.byRoot.keys()].slice(1);
  }

  knows(element: Element): boolean {
    return !!this.nodes.known(element);
  }

  nodeOf(element: Element): StyledNode {
    return this.nodes.nodeOf(element);
  }

  contentOf(node: StyledNode): Content {
    return this.nodes.contentOf(node);
  }

  instanceOf(use: StyledNode, target: Element): StyledNode {
    return this.nodes.instanceOf(target, use, true);
  }

  spareInstances(use: StyledNode): void {
    if (this.nodes.instanceCount < KEPT_INSTANCES) return;
    // The nodes that go can no longer tell what they lean on.
    this.invalidation.follow(outermostUseOf(use), this.invalidation.everyChange);
    this.invalidation.dropInstance(use);
    use.ownResults = undefined;
  }

  elementAt(from: StyledNode, url: string | null): Element | null {
    const id = url && idInUrl(url, from.element.ownerDocument);
    if (!id) return null;
    const { invalidation } = this;
    const { root, lookups } = from.tree as SceneTree;
    const element = elementById(root, id);
    // The ids that nothing looks for any more would pile up.
    if (lookups.size > 2 * (invalidation.references.size + this.nodes.instanceCount) + 64) {
      lookups.forEach((list, key) => list.size || lookups.delete(key));
    }
    // The outermost `use` follows for all that it brings in, which may be the same few elements many times over.
    const follower = outermostUseOf(from);
    invalidation.follow(follower, listIn(lookups, id));
    if (element) invalidation.follow(follower, listIn(invalidation.referrers, this.nodeOf(element)));
    return element;
  }

  poll<T>(node: StyledNode, read: (element: Element) => T): T {
    const { polled } = this.invalidation;
    const value = read(node.element);
    if (!polled.get(node)?.set(read, value)) polled.set(node, new Map([[read, value]]));
    return value;
  }

  followEveryChange(node: StyledNode): void {
    this.invalidation.follow(node, this.invalidation.everyChange);
  }

  followSearch(node: StyledNode, search: Search): void {
    this.invalidation.follow(node, listIn(this.invalidation.searches, search));
  }

  spend(units: number): void {
    if ((this.work += units) > LIMITS.work) this.refuse('work');
  }

  countInstance(): void {
    if (++this.instances > LIMITS.instances) this.refuse('instances');
  }

  styleOf(node: StyledNode): ComputedStyle {
    return this.styler.styleOf(node);
  }

  apply(records: readonly Mutation[]): void {
    this.mutations.apply(records);
    this.noteChange();
  }

  hear(change: Change): void {
    if (change === 'fonts' || change === 'everything') this.isSpent = true;
    else if (change === 'sheets') for (const tree of this.trees.byRoot.values()) tree.stale.add('styles');
    else if (change !== 'other') this.mutations.changeElement(change);
    this.passing.noteBoxChange();
    this.noteChange();
  }

  /** Begins a measurement. */
  update(): void {
    this.work = this.instances = 0;
    this.passing.beginMeasurement();
    this.isSpent ||= this.nodes.instanceCount > LIMITS.instances / 2;
    for (const tree of this.trees.byRoot.values()) this.updateTree(tree);
    if (this.isSpent) return;
    this.settling.poll(this.topTree.root as Document);
    if (this.hasChanged) this.invalidation.flush(this.invalidation.everyChange);
    this.settling.settle();
    this.hasChanged = false;
  }

  /** The node of the element that a measurement asks about. */
  subjectOf(element: Element): StyledNode {
    const node = this.nodeOf(element);
    const { contentSizeOf } = this.services;
    if (this.styler.containers.size || this.trees.hasContainerRules) this.settling.sizeContainers(node, contentSizeOf);
    return node;
  }

  private noteChange(): void {
    this.version++;
    this.hasChanged = true;
    this.passing.noteChange();
  }

  private refuse(limit: keyof typeof LIMITS): never {
    this.isSpent = true;
    throw overLimit(limit);
  }

  private forget(node: StyledNode): void {
    this.styler.containers.delete(node);
    this.trees.forgetShadowTreeOf(node);
  }

  private updateTree(tree: SceneTree): void {
    const { stale, host } = tree;
    if (stale.has('elements')) tree.findElements();
    if (stale.has('slots') && host) this.mutations.dropContent(host);
    if (tree.hasStaleSheets) {
      const before = tree.rules;
      tree.readSheets(this.window);
      if (tree.rules !== before) this.changeRules(tree, before);
    }
    // The animator files a list once, so an animation that has changed needs a new one.
    if (stale.has('animations')) tree.elements = { ...tree.elements, animations: [...tree.elements.animations] };
    if (this.hasChanged && (tree.animator || stale.size)) this.trees.restartAnimator(tree);
    if (stale.has('animations')) {
      for (const target of tree.animator?.targets() ?? []) this.mutations.changeElement(target);
    }
    if (stale.size) stale.clear();
  }

  private changeRules({ rules, host, root }: SceneTree, before: RuleSet): void {
    this.noteChange();
    this.isSpent ||= differInEnvironment(before, rules);
    const top = this.isSpent ? undefined : (host ?? this.nodes.known((root as Document).documentElement));
    for (const node of top ? nodesReachedByChange(top, before, rules) : []) this.invalidation.toRestyle.add(node);
  }
}

function listIn<K>(lists: Map<K, Set<StyledNode>>, key: K): Set<StyledNode> {
  return lists.get(key) ?? lists.set(key, new Set()).get(key)!;
}
