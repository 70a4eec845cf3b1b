// A box of the box tree, with its children fixed up. https://drafts.csswg.org/css-display/#box-tree
import type { Scene } from '../scene/scene.js';
import type { StyledNode } from '../scene/styled-node.js';
import { perStyle, type ComputedStyle } from '../style/computed-style.js';
import { withItemsWrapped, withLinesWrapped, type Splitter } from './anonymous.js';
import { isInFlow, isSameChild, type Algorithm, type Box, type BoxCache, type BoxChild, type BoxKind } from './box.js';
import { withSummaryFirst } from './controls/details.js';
import { displayOf, isInlineDisplay, isOutOfFlowStyle, kindOfStyle } from './display.js';
import { algorithmOf } from './modes.js';
import { plainChildrenOf } from './plain-children.js';
import { isReplaced } from './replaced/natural-size.js';
import { fixUpTables } from './table/fix-up.js';

/** What a box's parent decides of it. `body` is a body that gives its overflow to the viewport. */
export type Role = 'normal' | 'item' | 'root' | 'body';

const CONTROLS = new Set(['button', 'input', 'select', 'textarea', 'meter', 'progress', 'fieldset']);

const NONE: readonly never[] = [];

const blockStyleIn = perStyle((style) => style.anonymous('display:block'));

type Traits = Pick<Box, 'display' | 'isInlineLevel' | 'kind' | 'isFloat' | 'isOutOfFlow'>;

const INLINE: Traits = { display: 'inline', isInlineLevel: true, kind: 'inline', isFloat: false, isOutOfFlow: false };

const [traitsOf, traitsOfItem, traitsOfRoot] = (['normal', 'item', 'root'] as const).map((role) =>
  perStyle((style): Traits => {
    const isOutOfFlow = isOutOfFlowStyle(style);
    const isFloat = !isOutOfFlow && role !== 'item' && style.get('float') !== 'none';
    const display = displayOf(style, role !== 'normal');
    return {
      display,
      isInlineLevel: isInlineDisplay(display),
      kind: kindOfStyle(style, display),
      isFloat,
      isOutOfFlow,
    };
  }),
);

export class TreeBox implements Box {
  kind: BoxKind;
  readonly display: string;
  readonly isInlineLevel: boolean;
  readonly isFloat: boolean;
  readonly isOutOfFlow: boolean;
  readonly isControl: boolean;
  readonly givesOverflowToViewport: boolean;
  split: Box['split'] = null;
  inlineAncestors: readonly Box[] = NONE;
  readonly cache: BoxCache = {
    version: 0,
    fragments: [],
    widths: [],
    places: NONE,
    usesParentHeight: undefined,
    hasWidthsByHeight: undefined,
  };
  /** The children before any anonymous box is made. Undefined until they are first needed. */
  content: readonly BoxChild[] | undefined;
  private fixedUp: readonly BoxChild[] | undefined;
  /** Until then, the children of the box that it replaces. */
  private earlier: readonly BoxChild[] = NONE;
  private chosen: Algorithm | undefined;

  constructor(
    readonly scene: Scene,
    readonly node: StyledNode | null,
    readonly style: ComputedStyle,
    readonly role: Role,
    private readonly contentOf: (box: TreeBox) => readonly BoxChild[],
  ) {
    const traits = (role === 'item' ? traitsOfItem : role === 'root' ? traitsOfRoot : traitsOf)(style);
    this.isOutOfFlow = traits.isOutOfFlow;
    this.isFloat = traits.isFloat;
    this.isControl = !!node && CONTROLS.has(node.htmlTag);
    this.givesOverflowToViewport = role === 'root' || role === 'body';
    // A line break stays one, whatever its style.
    const isBreak = node?.htmlTag === 'br' || node?.htmlTag === 'wbr';
    const { display, isInlineLevel, kind } = isBreak && isInFlow(traits) ? INLINE : traits;
    this.display = display;
    this.isInlineLevel = isInlineLevel;
    this.kind = node && isReplaced(node) ? 'replaced' : kind;
    if (this.isControl && this.kind !== 'flex' && this.kind !== 'grid') this.kind = 'flow';
  }

  get algorithm(): Algorithm {
    return (this.chosen ??= algorithmOf(this));
  }

  get children(): readonly BoxChild[] {
    return (this.fixedUp ??= this.kind === 'replaced' ? NONE : this.fixUp((this.content ??= this.contentOf(this))));
  }

  anonymous(declarations: string, children: readonly BoxChild[]): TreeBox {
    const style = declarations === 'display:block' ? blockStyleIn(this.style) : this.style.anonymous(declarations);
    const box = new TreeBox(this.scene, null, style, 'normal', () => children);
    box.content = children;
    return box;
  }

  hasContent(content: readonly BoxChild[]): boolean {
    const own = this.content;
    return own?.length === content.length && own.every((child, i) => isSameChild(child, content[i]));
  }

  /** The anonymous children that it has in common with its element's last box keep their layouts. */
  succeed(last: TreeBox): void {
    this.earlier = last.fixedUp ?? last.earlier;
  }

  private isSameAnonymousBox(other: BoxChild | undefined): boolean {
    return (
      other instanceof TreeBox &&
      !this.node &&
      !other.node &&
      this.style === other.style &&
      this.inlineAncestors === other.inlineAncestors &&
      !!this.content &&
      other.hasContent(this.content)
    );
  }

  private fixUp(given: readonly BoxChild[]): readonly BoxChild[] {
    const { earlier } = this;
    const content = this.node?.htmlTag === 'details' && !this.split ? withSummaryFirst(this, given) : given;
    this.scene.spend(content.length);
    this.earlier = NONE;
    return (
      plainChildrenOf(this, content) ??
      this.withAnonymousBoxes(content).map((child, i) =>
        child instanceof TreeBox && child.isSameAnonymousBox(earlier[i]) ? earlier[i] : child,
      )
    );
  }

  private withAnonymousBoxes(content: readonly BoxChild[]): readonly BoxChild[] {
    const { kind } = this;
    if (kind === 'flex' || kind === 'grid') return withItemsWrapped(this, content);
    const children = fixUpTables(this, content);
    const holdsFlow = kind === 'flow' || kind === 'table-cell' || kind === 'table-caption';
    return holdsFlow ? withLinesWrapped(this, children, this.splitter()) : children;
  }

  private splitter(): Splitter {
    return {
      partOf: ({ node, style }, children, hasStart, hasEnd) =>
        Object.assign(new TreeBox(this.scene, node, style, 'normal', () => children), { split: { hasStart, hasEnd } }),
      around: (blocks, inlineAncestors) =>
        Object.assign(inlineAncestors[inlineAncestors.length - 1].anonymous('display:block', blocks), {
          inlineAncestors,
        }),
    };
  }
}
