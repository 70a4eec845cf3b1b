// An element in the scene, with all that is kept for it. An element that `use` brings in has one node for each use.
import { attributeText, parseOnce } from '../dom/attribute.js';
import { HTML_NAMESPACE, svgTagOf } from '../dom/tree.js';
import type { Matrix } from '../geometry/matrix.js';
import type { ComputedStyle, StyleEnvironment } from '../style/computed-style.js';
import { declaredByGeometry, isGeometryAttribute } from '../style/presentation.js';
import type { PropertyName, ValueOf } from '../style/properties.js';
import type { Descriptors, RuleSet } from '../style/rule-set.js';
import { namesOf, type Subject } from '../style/selectors/selector.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Passing } from './passing.js';
import type { Watchlist } from './watchlist.js';

export type Search = (follower: StyledNode) => readonly StyledNode[];

/** What all the nodes of a document share. */
export interface Scene extends StyleEnvironment {
  /** Whether the page is laid out. */
  readonly page: boolean;
  /** Whether the tree is in a document that has a window. Nothing else is laid out. */
  readonly isShown: boolean;
  readonly isQuirks: boolean;
  /** In limited-quirks mode too. */
  readonly hasLineHeightQuirk: boolean;
  readonly fontFaces: readonly Descriptors[];
  /** Grows with every change. */
  readonly version: number;
  readonly passing: Passing;
  nodeOf(element: Element): StyledNode;
  /** The element that a URL names in the node's tree. The node counts as changed whenever that does. */
  elementAt(from: StyledNode, url: string | null): Element | null;
  /** The node of what a `use` brings in. */
  instanceOf(use: StyledNode, target: Element): StyledNode;
  /** The box of the `use` is known, so what it brought in can be let go if there is much of that. */
  spareInstances(use: StyledNode): void;
  /** For state that no host reports. The node counts as changed once `read`, which is its own key, gives another value. */
  poll<T>(node: StyledNode, read: (element: Element) => T): T;
  /** The node counts as changed at the next change of any kind. */
  followEveryChange(node: StyledNode): void;
  /** After each change, `search` is given any one of its followers, and gives those that count as changed. */
  followSearch(node: StyledNode, search: Search): void;
  /** Counts an element that a reference brings in against the limit. */
  countInstance(): void;
  /** These serve the node's own members and `kept.ts`. */
  styleOf(node: StyledNode): ComputedStyle;
  contentOf(node: StyledNode): Content;
}

/** A document, a shadow tree, or a detached tree. */
export interface Tree {
  readonly root: Node;
  readonly host: StyledNode | null;
  readonly rules: RuleSet;
  /** Absent from a tree with no animation. */
  readonly animator?: Animator;
}

export interface Animator {
  targets(): readonly Element[];
  /** The attributes of the element that any animation names. */
  namesAnimatedOn(element: Element): readonly string[];
  /** The attribute as animations have it now, or null where none applies. */
  text(node: StyledNode, name: string): string | null;
  motion(node: StyledNode): Matrix | null;
}

export type Child = StyledNode | Text;

/** A node's children in the flat tree. */
export interface Content {
  readonly all: readonly Child[];
  readonly nodes: readonly StyledNode[];
  /** The last DOM node that it was read from, and how many have been appended since. */
  readonly last: Node | null;
  appended: number;
}

/** What a style can lean on in a node: the order of its children, or all that is below it. */
export type Leaning = 'earlier siblings' | 'later siblings' | 'descendants';

export type PseudoElement = 'before' | 'after' | 'marker';

const NO_NAMES: readonly string[] = [];

export class StyledNode implements Subject {
  /** The local name of an SVG element, and empty for any other. */
  readonly tag: string;
  /** The same for an HTML element. */
  readonly htmlTag: string;
  readonly localName: string;
  readonly depth: number;
  /** A child that no slot takes, or the fallback of a slot that takes some. It is not rendered. */
  isUnslotted = false;

  // The rest is kept by this folder, and is undefined until it is needed.
  keptStyle: ComputedStyle | undefined = undefined;
  keptContent: Content | undefined = undefined;
  keptAttributeNames: readonly string[] | undefined = undefined;
  keptNames: readonly string[] | undefined = undefined;
  keptShadowRoot: ShadowRoot | null | undefined = undefined;
  keptPseudoElements: Partial<Record<PseudoElement, StyledNode | null>> | undefined = undefined;
  ownResults: unknown[] | undefined = undefined;
  subtreeResults: unknown[] | undefined = undefined;
  rangeResults: (unknown[] | undefined)[] | undefined = undefined;
  /** Its place among its parent's `children()`, and in its `content()`, when those were last read. */
  index = 0;
  indexInContent = 0;
  /** Every node whose parent it is, which may be fewer than its children. */
  offspring: Set<StyledNode> | undefined = undefined;
  watchers: Partial<Record<Leaning, Watchlist<StyledNode>>> | undefined = undefined;
  watchlists: Watchlist<this>[] | undefined = undefined;

  constructor(
    readonly element: Element,
    /** In the flat tree. */
    readonly parent: StyledNode | null,
    readonly treeParent: StyledNode | null,
    readonly scene: Scene,
    readonly tree: Tree,
    /** Whether a `use` brought it, or an ancestor, in. */
    readonly isInstance = false,
    /** Where it is a pseudo-element of `element`. */
    readonly pseudo: PseudoElement | '' = '',
  ) {
    this.tag = pseudo ? '' : svgTagOf(element);
    this.localName = pseudo ? '' : (this.tag || element.localName).toLowerCase();
    this.htmlTag = !this.tag && element.namespaceURI === HTML_NAMESPACE ? this.localName : '';
    this.depth = parent ? parent.depth + 1 : 1;
  }

  get style(): ComputedStyle {
    return this.keptStyle ?? this.scene.styleOf(this);
  }

  get environment(): StyleEnvironment {
    return this.scene;
  }

  get attributeNames(): readonly string[] {
    return (this.keptAttributeNames ??= this.pseudo ? NO_NAMES : this.element.getAttributeNames());
  }

  get names(): readonly string[] {
    return (this.keptNames ??= namesOf(this.written('id'), this.written('class')));
  }

  /** Its text and elements in the flat tree, without pseudo-elements. */
  content(): readonly Child[] {
    return this.scene.contentOf(this).all;
  }

  children(): readonly StyledNode[] {
    return this.scene.contentOf(this).nodes;
  }

  /** Gives null where no rule styles it. */
  pseudoElement(name: PseudoElement): StyledNode | null {
    const known = this.keptPseudoElements?.[name];
    const style = known ? null : this.style.pseudoElement(name);
    if (!style) return known ?? null;
    const node = new StyledNode(this.element, this, null, this.scene, this.tree, this.isInstance, name);
    node.keptStyle = style;
    return ((this.keptPseudoElements ??= {})[name] = node);
  }

  /** An attribute that is no property, as animations have it. */
  attribute<T>(name: string, syntax: Syntax<T>): T | null {
    const text = this.tree.animator?.text(this, name) ?? null;
    const animated = text === null ? null : parseOnce(this.element, `animated ${name}`, syntax, text);
    return animated ?? parseOnce(this.element, name, syntax, this.written(name));
  }

  /** An attribute's text. Most that are asked for are absent, which the names tell sooner than the host does. */
  written(name: string): string | null {
    if (name === 'href') return attributeText(this.element, name);
    return this.attributeNames.includes(name) ? this.element.getAttribute(name) : null;
  }

  /** The computed value. */
  get<Name extends PropertyName>(name: Name): ValueOf<Name> {
    const { style, tag } = this;
    if (!tag || !isGeometryAttribute(name, tag)) return style.get(name);
    // An animation outranks style sheets, but `animateTransform` animates only the attribute, which does not.
    const inCss = style.declared(name);
    const animated = inCss && (inCss.important || name === 'transform') ? null : this.tree.animator?.text(this, name);
    let declared = animated ? declaredByGeometry(this.element, name, animated, `animated ${name}`) : undefined;
    const text = declared || inCss ? null : this.written(name);
    if (text !== null) declared = declaredByGeometry(this.element, name, text);
    return declared ? (style.compute(name, declared) as ValueOf<Name>) : style.get(name);
  }

  /** The size of any relative unit but the percentage. */
  unitSize(unit: string): number {
    return this.style.unitSize(unit);
  }

  /** The value of a custom property, or null. */
  variable(name: string): string | null {
    return this.style.variable(name);
  }
}

/** Or the node itself, if no `use` brought it in. */
export function outermostUseOf(node: StyledNode): StyledNode {
  while (node.isInstance) node = node.parent!;
  return node;
}
