import type { Stopwatch } from '../dom/limits.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Rect, Size } from '../geometry/rect.js';
import type { LoadedFont } from '../typefaces/typeface.js';
import type { RuleSet } from '../style/rule-set.js';
import type { StyledNode } from './styled-node.js';

/** What all the nodes of one measurement share. */
export interface Scene {
  readonly window: Size;
  readonly fonts: readonly LoadedFont[];
  /** Whether the tree is in a document that has a window. Nothing else is laid out. */
  readonly isShown: boolean;
  readonly stopwatch: Stopwatch;
  treeOf(root: Node): Tree;
  /** The element that a URL names in the node's tree. */
  elementAt(from: StyledNode, url: string | null): Element | null;
  /** The element, styled where it stands. */
  nodeOf(element: Element): StyledNode;
  /** Counts an element that a reference brings in against the limit. */
  countInstance(): void;
  /** The box that the host, or a user's mock, gives an outermost svg. */
  hostBox(element: Element): Rect | null;
}

/** A document, a shadow tree, or a detached tree. */
export interface Tree {
  readonly root: Node;
  readonly rules: RuleSet;
  /** Absent from a tree with no animation. */
  readonly animator?: Animator;
}

export interface Animator {
  /** The attribute as animations have it now, or null where none applies. */
  text(node: StyledNode, name: string): string | null;
  motion(node: StyledNode): Matrix | null;
}
