// The kept scene of one document: its nodes, and the step that brings them up to date before each answer.
import { LIMITS, overLimit } from '../dom/limits.js';
import { elementById, idInUrl } from '../dom/references.js';
import type { Mutation, Settings, TreeObserver } from '../dom/settings.js';
import { focusedElementsOf } from '../dom/shadow-trees.js';
import type { Size } from '../geometry/rect.js';
import type { ComputedStyle } from '../style/computed-style.js';
import { facesOfRule } from '../style/font-face.js';
import {
  ANY_ELEMENT,
  BELOW,
  changedKeys,
  CROSSES_TREES,
  descriptorsOf,
  type Descriptors,
  type RuleSet,
} from '../style/rule-set.js';
import type { Face, LoadedFont } from '../typefaces/typeface.js';
import { doorOf, type Change } from './changes.js';
import { Invalidation, walk } from './invalidation.js';
import { Mutations } from './mutations.js';
import { Nodes, shadowRootOfNode } from './nodes.js';
import type { Animator, Content, Scene, StyledNode } from './styled-node.js';
import { Styler } from './styler.js';
import { isSameList, SceneTree } from './tree.js';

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

/** Each pass settles at least one level of nested query containers. */
const MAX_CONTAINER_PASSES = 32;

export class DocumentScene implements Scene {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  readonly page: boolean;
  readonly isShown: boolean;
  readonly registered = new Map<string, Descriptors>();
  readonly fontFaces: readonly Descriptors[];
  readonly declaredFaces: readonly Face[];
  version = 0;
  /** A scene that has met a limit, or a change that reaches everything, is not used again. */
  isSpent = false;

  private readonly trees = new Map<Node, SceneTree>();
  private readonly nodes = new Nodes(this, (root, host) => this.treeOf(root, host));
  private readonly invalidation = new Invalidation(this.nodes, (node) => this.forget(node));
  private readonly styler = new Styler(this, (host) => this.shadowTreeOf(host));
  private readonly mutations = new Mutations(this.nodes, this.trees, this.invalidation, this.styler.dependencies);
  private readonly topTree: SceneTree;
  private readonly animated = new Set<StyledNode>();
  private readonly measured: StyledNode[] = [];
  private readonly passing: StyledNode[] = [];
  private focused: readonly Element[] | undefined;
  private hasChanged = false;
  /** The version, and the number of query containers, when those last had their sizes. */
  private settled = '';
  private work = 0;
  private instances = 0;

  constructor(
    root: Node,
    { window, fonts, page, isShown }: Circumstances,
    private readonly settings: Settings | undefined,
    private readonly services: Services,
    /** Hears of each shadow tree that the scene comes to hold, or lets go of. */
    private readonly onShadowTrees?: Pick<TreeObserver, 'observe'> & { release(): void },
  ) {
    this.window = window;
    this.fonts = fonts;
    this.page = page;
    this.isShown = isShown;
    this.topTree = this.treeOf(root, null);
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
    return [...this.trees.keys()].slice(1);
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

  elementAt(from: StyledNode, url: string | null): Element | null {
    const id = url && idInUrl(url, from.element.ownerDocument);
    if (!id) return null;
    const { invalidation } = this;
    const { root, lookups } = from.tree as SceneTree;
    const element = elementById(root, id);
    // The ids that nothing looks for any more would pile up.
    if (lookups.size > 2 * invalidation.references.size + 64)
      lookups.forEach((list, key) => list.size || lookups.delete(key));
    invalidation.follow(from, listIn(lookups, id));
    if (element) invalidation.follow(from, listIn(invalidation.referrers, this.nodeOf(element)));
    return element;
  }

  poll<T>(node: StyledNode, read: (element: Element) => T): T {
    const { polled } = this.invalidation;
    const value = read(node.element);
    if (!polled.get(node)?.set(read, value)) polled.set(node, new Map([[read, value]]));
    return value;
  }

  /** The node counts as changed at the next change of any kind. */
  noteAnimated(node: StyledNode): void {
    this.invalidation.follow(node, this.animated);
  }

  keepUntilChange(node: StyledNode, results: unknown[]): unknown[] {
    this.passing.push(node);
    return (node.passingResults = results);
  }

  keepForMeasurement(node: StyledNode, results: unknown[]): unknown[] {
    this.measured.push(node);
    return (node.measurementResults = results);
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
    else if (change === 'sheets') for (const tree of this.trees.values()) tree.stale.add('styles');
    else if (change !== 'other') this.mutations.changeElement(change);
    this.noteChange();
  }

  /** Begins a measurement. */
  update(): void {
    const { invalidation } = this;
    const { dependencies } = this.styler;
    this.work = this.instances = 0;
    while (this.measured.length) this.measured.pop()!.measurementResults = undefined;
    this.isSpent ||= this.nodes.instanceCount > LIMITS.instances;
    for (const tree of this.trees.values()) this.updateTree(tree);
    if (this.isSpent) return;
    if (!dependencies.focus.isEmpty) {
      const focused = focusedElementsOf(this.topTree.root as Document);
      if (!this.focused || !isSameList(focused, this.focused)) invalidation.ask(dependencies.focus);
      this.focused = focused;
    } else this.focused = undefined;
    invalidation.ask(dependencies.state);
    if (invalidation.polled.size) this.pollAgain();
    if (this.hasChanged) invalidation.flush(this.animated);
    this.settle();
    this.hasChanged = false;
  }

  /** Layout gives a query container its size, and that gives what is inside it its style. */
  settleContainers(subject: StyledNode): void {
    const { containers } = this.styler;
    if (!containers.size && !this.hasContainerRules) return;
    for (let pass = 0; pass < MAX_CONTAINER_PASSES; pass++) {
      // Containers are met as nodes are styled, and finding a box styles all that it depends on.
      this.services.contentSizeOf(subject);
      if (this.settled === `${this.version} ${containers.size}`) return;
      for (const [node, last] of containers) {
        const size = node.keptStyle ? this.services.contentSizeOf(node) : last;
        const hasHeight = node.keptStyle?.get('container-type') === 'size';
        if (size?.width === last?.width && (!hasHeight || size?.height === last?.height)) continue;
        containers.set(node, size);
        this.invalidation.toRestyle.add(node);
      }
      this.settled = `${this.version} ${containers.size}`;
      this.settle();
    }
  }

  private get hasContainerRules(): boolean {
    for (const { rules } of this.trees.values()) if (rules.hasContainerRules) return true;
    return false;
  }

  private shadowTreeOf(host: StyledNode): SceneTree | undefined {
    const root = shadowRootOfNode(host);
    return root && this.treeOf(root, host);
  }

  private noteChange(): void {
    this.version++;
    this.hasChanged = true;
    while (this.measured.length) this.measured.pop()!.measurementResults = undefined;
    while (this.passing.length) this.passing.pop()!.passingResults = undefined;
  }

  private refuse(limit: keyof typeof LIMITS): never {
    this.isSpent = true;
    throw overLimit(limit);
  }

  private treeOf(root: Node, host: StyledNode | null): SceneTree {
    let tree = this.trees.get(root);
    if (tree) return tree;
    this.trees.set(root, (tree = new SceneTree(root, host, this.settings)));
    tree.readSheets(this.window);
    tree.stale.clear();
    this.restartAnimator(tree);
    if (host) this.onShadowTrees?.observe(root);
    return tree;
  }

  private restartAnimator(tree: SceneTree): void {
    const { animations } = tree.elements;
    tree.animator = animations.length ? this.services.createAnimator(animations) : undefined;
  }

  private forget(node: StyledNode): void {
    this.styler.containers.delete(node);
    const shadowRoot = this.trees.size > 1 && shadowRootOfNode(node);
    if (shadowRoot && this.trees.delete(shadowRoot)) this.onShadowTrees?.release();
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
    if (this.hasChanged && (tree.animator || stale.size)) this.restartAnimator(tree);
    if (stale.has('animations'))
      for (const target of tree.animator?.targets() ?? []) this.mutations.changeElement(target);
    if (stale.size) stale.clear();
  }

  private changeRules({ rules, host, root }: SceneTree, before: RuleSet): void {
    this.noteChange();
    this.isSpent ||=
      rules.mode !== before.mode ||
      rules.layerOrder.join() !== before.layerOrder.join() ||
      !isSameList(rules.fontFaces, before.fontFaces) ||
      !isSameList(rules.registeredProperties, before.registeredProperties);
    const keys = changedKeys(before, rules);
    const top = host ?? this.nodes.known((root as Document).documentElement);
    if (!top || !keys.size || this.isSpent) return;
    const reachesAll = [...keys].some((key) => key === ANY_ELEMENT || key === CROSSES_TREES || key[0] === BELOW);
    walk(top, (node) => {
      if (!node.keptStyle) return false;
      if (reachesAll || hasKeyIn(keys, node)) this.invalidation.toRestyle.add(node);
    });
  }

  private pollAgain(): void {
    this.invalidation.polled.forEach((reads, node) => {
      for (const [read, value] of reads) if (!Object.is(read(node.element), value)) this.invalidation.toTouch.add(node);
    });
  }

  private settle(): void {
    const { invalidation } = this;
    const { toAsk, toRestyle, toTouch } = invalidation;
    if (toAsk.size) {
      for (const list of toAsk) for (const node of list.affected()) toRestyle.add(node);
      toAsk.clear();
    }
    if (toRestyle.size || toTouch.size) this.noteChange();
    while (toRestyle.size || toTouch.size) {
      for (const node of toTouch) {
        toTouch.delete(node);
        invalidation.touch(node);
        if (node.tree.animator) toRestyle.add(node);
      }
      // Parents go first, since a change in what they hand down spares restyling the rest.
      const batch = toRestyle.size > 1 ? [...toRestyle].sort((a, b) => a.depth - b.depth) : [...toRestyle];
      toRestyle.clear();
      for (const node of batch) this.restyle(node);
    }
  }

  private restyle(top: StyledNode): void {
    const { invalidation } = this;
    const pending = [top];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const before = node.keptStyle;
      if (!before || this.styler.restyle(node) === before) continue;
      const isAnimated = this.animated.has(node);
      invalidation.touch(node);
      if (isAnimated) this.noteAnimated(node);
      const handsDownAlike = node.keptStyle!.heritage === before.heritage;
      node.offspring?.forEach((child) => {
        if (!handsDownAlike) invalidation.forgetStyles(child);
        else if (child.keptStyle?.borrowed.length) pending.push(child);
      });
    }
  }
}

function listIn<K>(lists: Map<K, Set<StyledNode>>, key: K): Set<StyledNode> {
  return lists.get(key) ?? lists.set(key, new Set()).get(key)!;
}

const hasKeyIn = (keys: ReadonlySet<string>, { localName, names, attributeNames }: StyledNode): boolean =>
  keys.has(localName) ||
  names.some((name) => keys.has(name)) ||
  attributeNames.some((name) => keys.has(`[${name.toLowerCase()}`));
