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
import { StyledNode, type Scene, type Tree } from '../style/styled-node.js';
import type { LoadedFont } from '../typefaces/typeface.js';
import { hostBoxOf } from './host-box.js';

const NO_FONTS: readonly LoadedFont[] = [];

/** jsdom's, for the hosts whose windows have no size. */
const DEFAULT_WINDOW: Size = { width: 1024, height: 768 };

/** The element and its ancestors, through shadow roots, innermost first, each with the root of its own tree. */
function lineageOf(element: Element): [Element, Node][] {
  const lineage: [Element, Node][] = [];
  for (let first: Element | undefined = element; first;) {
    const elements = [first];
    let root: Node = first;
    for (let parent = root.parentNode; parent; parent = root.parentNode)
      if (isElement((root = parent))) elements.push(root);
    for (const each of elements) lineage.push([each, root]);
    first = isElement(root) ? undefined : (root as Partial<ShadowRoot>).host;
  }
  return lineage;
}

class DocumentScene implements Scene {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  private readonly trees = new Map<Node, Tree>();
  private readonly nodes = new Map<Element, StyledNode>();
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

  nodeOf(element: Element, lineage = lineageOf(element)): StyledNode {
    return lineage.reduceRight<StyledNode | null>((parent, [each, root]) => {
      const node = this.nodes.get(each) ?? new StyledNode(each, parent, this, this.treeOf(root));
      this.nodes.set(each, node);
      return node;
    }, null)!;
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
  const isConnected = lineage[lineage.length - 1][1].nodeType === DOCUMENT_NODE;
  return new DocumentScene(settings, asIfShown || (isConnected && !!settings)).nodeOf(element, lineage);
}
