// Gives nodes their styles.
import { forgetOwnResults } from './kept.js';
import type { Size } from '../geometry/rect.js';
import { ComputedStyle, type Matched } from '../style/computed-style.js';
import { blockOfAttributes, isStyleAttribute } from '../style/presentation.js';
import { Dependencies } from './dependencies.js';
import { matchRules } from './matched-rules.js';
import type { Animator, Scene, StyledNode, Tree } from './styled-node.js';
import { leaveWatchlists } from './watchlist.js';

const STYLE_COST = 15;

export class Styler {
  readonly dependencies: Dependencies;
  /** The query containers that have been styled, each with the size that layout last gave it. */
  readonly containers = new Map<StyledNode, Size | null>();
  private readonly initial: ComputedStyle;

  constructor(
    private readonly scene: Scene,
    private readonly shadowTreeOf: (host: StyledNode) => Tree | undefined,
  ) {
    this.dependencies = new Dependencies(scene);
    this.initial = new ComputedStyle(scene);
  }

  /** From the top down, so that deep nesting needs no deep stack. */
  styleOf(node: StyledNode): ComputedStyle {
    const lineage = [node];
    for (let each = node.parent; each && !each.keptStyle; each = each.parent) lineage.push(each);
    for (let i = lineage.length - 1; i >= 0; i--) this.restyle(lineage[i]);
    return node.keptStyle!;
  }

  restyle(node: StyledNode): ComputedStyle {
    const { dependencies, containers } = this;
    const parentStyle = node.parent?.style ?? this.initial;
    this.scene.spend(STYLE_COST);
    leaveWatchlists(node);
    dependencies.current = node;
    const matched = matchRules(node, parentStyle, dependencies, this.shadowTreeOf(node));
    dependencies.current = null;
    node.keptStyle = parentStyle.derive(matched);
    if (node.htmlTag && node.keptStyle.get('container-type') !== 'normal') {
      const containerSize = containers.get(node) ?? null;
      containers.set(node, containerSize);
      if (containerSize) node.keptStyle = parentStyle.derive({ ...matched, containerSize });
    } else if (containers.size) containers.delete(node);
    const animated = node.tree.animator && withAnimations(node, matched, node.tree.animator);
    if (animated) node.keptStyle = parentStyle.derive(animated);
    return node.keptStyle;
  }
}

/** While the animations are sampled, the node has the style that lies beneath them. */
function withAnimations(node: StyledNode, matched: Matched, animator: Animator): Matched | undefined {
  const texts = animator
    .namesAnimatedOn(node.element)
    .filter(isStyleAttribute)
    .map((name) => [name, animator.text(node, name)] as const)
    .filter((pair): pair is [string, string] => pair[1] !== null);
  if (!texts.length) return undefined;
  forgetOwnResults(node);
  return { ...matched, applied: [...matched.applied, { block: blockOfAttributes(texts), importance: 0 }] };
}
