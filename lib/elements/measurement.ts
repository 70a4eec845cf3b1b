// Sets up one measurement: an element's ancestors, with the style sheets and the animations of their trees.
import { createAnimator } from '../animation/animator.js';
import { LIMITS, overLimit, Stopwatch } from '../dom/limits.js';
import { elementById, idInUrl } from '../dom/references.js';
import { settingsOf, type Settings } from '../dom/settings.js';
import { indexOfTree } from '../dom/tree-index.js';
import { DOCUMENT_NODE, isElement } from '../dom/tree.js';
import type { Rect, Size } from '../geometry/rect.js';
import { ANIMATION_CONTEXT } from '../svg-layout/animation-context.js';
import { ruleSetOf } from '../style/rule-set.js';
import type { Scene, Tree } from '../scene/scene.js';
import { StyledNode } from '../scene/styled-node.js';
import type { LoadedFont } from '../typefaces/typeface.js';
import { hostBoxOf } from './host-box.js';

const NO_FONTS: readonly LoadedFont[] = [];

/** jsdom's, for the hosts whose windows have no size. */
const DEFAULT_WINDOW: Size = { width: 1024, height: 768 };

/** An element's ancestors within one tree, and that tree's place in the next. */
interface Lineage {
  readonly root: Node;
  /** From the element itself, upwards. */
  readonly elements: readonly Element[];
  /** That of the host, in a shadow tree. */
  readonly outer: Lineage | undefined;
}

function lineageOf(element: Element): Lineage {
  const elements = [element];
  for (let parent = element.parentNode; parent; parent = parent.parentNode) elements.push(parent as Element);
  // Only the root can be anything but an element.
  const root: Node = elements[elements.length - 1];
  const host = isElement(root) ? undefined : (elements.pop() as Node as Partial<ShadowRoot>).host;
  return { root, elements, outer: host && lineageOf(host) };
}

const isInDocument = ({ root, outer }: Lineage): boolean =>
  outer ? isInDocument(outer) : root.nodeType === DOCUMENT_NODE;

class DocumentScene implements Scene {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  readonly stopwatch = new Stopwatch();
  private readonly trees = new Map<Node, Tree>();
  private readonly referenced = new Map<Element, StyledNode>();
  private instances = 0;

  constructor(
    settings: Settings | undefined,
    readonly isShown: boolean,
  ) {
    const { innerWidth, innerHeight } = settings?.screen ?? {};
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

  styleLineage({ root, elements, outer }: Lineage): StyledNode {
    const tree = this.treeOf(root);
    let node = outer ? this.styleLineage(outer) : null;
    for (let i = elements.length - 1; i >= 0; i--) {
      const child: StyledNode = new StyledNode(elements[i], node, this, tree);
      if (node) node.childInLineage = child;
      node = child;
    }
    return node!;
  }

  countInstance(): void {
    if (++this.instances > LIMITS.instances) throw overLimit('instances');
    this.stopwatch.step();
  }

  hostBox(element: Element): Rect | null {
    return hostBoxOf(element);
  }
}

/** `asIfShown` lays out even a detached tree, or a document that has no window. */
export function styledNodeOf(element: Element, asIfShown = false): StyledNode {
  const settings = settingsOf(element);
  const lineage = lineageOf(element);
  return new DocumentScene(settings, asIfShown || (!!settings && isInDocument(lineage))).styleLineage(lineage);
}
