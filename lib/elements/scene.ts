// Sets up one measurement: an element's ancestors, with the style sheets and the animations of their trees.
import { createAnimator } from '../animation/animator.js';
import { LIMITS, overLimit } from '../dom/limits.js';
import { elementById, idInUrl } from '../dom/references.js';
import { settingsOf, type Settings } from '../dom/settings.js';
import { indexOfTree } from '../dom/tree-index.js';
import { DOCUMENT_NODE, isElement } from '../dom/tree.js';
import type { Rect, Size } from '../geometry/rect.js';
import { ANIMATION_CONTEXT } from '../layout/animation-context.js';
import { ruleSetOf } from '../style/rule-set.js';
import type { Scene, Tree } from '../style/scene.js';
import { StyledNode } from '../style/styled-node.js';
import type { LoadedFont } from '../typefaces/typeface.js';
import { hostBoxOf } from './host-box.js';

const NO_FONTS: readonly LoadedFont[] = [];

/** jsdom's, for the hosts whose windows have no size. */
const DEFAULT_WINDOW: Size = { width: 1024, height: 768 };

/** The element and its ancestors, through shadow roots, outermost first. Each tree's root comes before its elements. */
function lineageOf(element: Element): Node[] {
  const lineage: Node[] = [];
  for (
    let node: Node | null | undefined = element;
    node;
    node = node.parentNode ?? (isElement(node) ? null : (node as Partial<ShadowRoot>).host)
  ) {
    lineage.push(node);
  }
  return lineage.reverse();
}

class DocumentScene implements Scene {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  private readonly trees = new Map<Node, Tree>();
  private readonly referenced = new Map<Element, StyledNode>();
  private instances = 0;

  constructor(
    settings: Settings | undefined,
    readonly isShown: boolean,
  ) {
    const { innerWidth, innerHeight } = (settings?.window ?? {}) as Partial<Window>;
    this.window = innerWidth && innerHeight ? { width: innerWidth, height: innerHeight } : DEFAULT_WINDOW;
    this.fonts = (settings?.options.fonts as LoadedFont[] | undefined) ?? NO_FONTS;
  }

  treeOf(root: Node): Tree {
    let tree = this.trees.get(root);
    if (!tree) {
      // Style sheets and animations have no effect on what is detached.
      const { styles, animations } = isElement(root) ? { styles: [], animations: [] } : indexOfTree(root);
      const animator = animations.length ? createAnimator(animations, ANIMATION_CONTEXT) : undefined;
      this.trees.set(root, (tree = { root, animator, rules: ruleSetOf(root, styles, this.window) }));
    }
    return tree;
  }

  elementAt({ tree, element }: StyledNode, url: string | null): Element | null {
    const id = url && idInUrl(url, element.ownerDocument);
    return id ? elementById(tree.root, id) : null;
  }

  nodeOf(element: Element): StyledNode {
    const node = this.referenced.get(element) ?? this.styleLineage(lineageOf(element));
    this.referenced.set(element, node);
    return node;
  }

  styleLineage(lineage: readonly Node[]): StyledNode {
    let tree = this.treeOf(lineage[0]);
    let parent: StyledNode | null = null;
    for (const node of lineage) {
      if (isElement(node)) parent = new StyledNode(node, parent, this, tree);
      else if (node !== tree.root) tree = this.treeOf(node);
    }
    return parent!;
  }

  countInstance(): void {
    if (++this.instances > LIMITS.instances) throw overLimit('instances');
  }

  hostBox(element: Element): Rect | null {
    return hostBoxOf(element);
  }
}

/** `asIfShown` lays out even a detached tree, or a document that has no window. */
export function styledNodeOf(element: Element, asIfShown = false): StyledNode {
  const settings = settingsOf(element);
  const lineage = lineageOf(element);
  const isConnected = lineage[0].nodeType === DOCUMENT_NODE;
  return new DocumentScene(settings, asIfShown || (isConnected && !!settings)).styleLineage(lineage);
}
