// All that applies to one element, in the order of the cascade. https://drafts.csswg.org/css-cascade/#cascade-sort
import { appendTo } from '../dom/lists.js';
import { USER_AGENT, type Applied } from '../style/cascade.js';
import type { ComputedStyle, Matched } from '../style/computed-style.js';
import { matchesContainer } from '../style/container-queries.js';
import { parseRules } from '../style/css-syntax.js';
import { blockOfText } from '../style/declarations.js';
import { presentationalHints } from '../style/html-hints.js';
import { wholeInlineText } from '../style/lost-longhands.js';
import { blockOfAttributes, isStyleAttribute } from '../style/presentation.js';
import { RuleSet, type Candidate } from '../style/rule-set.js';
import { Matcher } from '../style/selectors/matching.js';
import { attributeOf, type Selector, type Witness } from '../style/selectors/selector.js';
import { CROSSES_TREES } from '../style/style-rule.js';
import { HTML_STYLES, INPUT_PARTS, PAGE_STYLES, QUIRKS_STYLES, SVG_STYLES } from '../style/user-agent.js';
import { splitOnSpace } from '../syntax/strings.js';
import type { StyledNode, Tree } from './styled-node.js';

const userAgentRules: (RuleSet | undefined)[] = [];

function userAgentRulesFor({ tag, scene, tree }: StyledNode): RuleSet {
  const quirks = tree.rules.mode === 'quirks';
  const kind = tag ? 4 : Number(quirks) + 2 * Number(scene.page);
  if (userAgentRules[kind]) return userAgentRules[kind];
  const texts = tag ? [SVG_STYLES] : [HTML_STYLES, quirks ? QUIRKS_STYLES : '', scene.page ? PAGE_STYLES : ''];
  return (userAgentRules[kind] = new RuleSet(texts.map(parseRules), 'standard', scene.window));
}

/** `xml:space`, which stands for a declaration of another name. */
function svgHints({ tag, element, attributeNames }: StyledNode): string {
  if (!(tag === 'text' || tag === 'tspan' || tag === 'textPath') || !attributeNames.includes('xml:space')) return '';
  return element.getAttribute('xml:space') === 'preserve' ? 'white-space:pre' : 'white-space:nowrap';
}

/** Importance by tree: an inner one outranks an outer one, whatever their layers. */
const TREE_RANK = 2 ** 20;
const LAID_OUT_PSEUDO_ELEMENTS = ['before', 'after', 'marker', 'first-letter'];
const PSEUDO_ELEMENTS_OF_INPUT = [...LAID_OUT_PSEUDO_ELEMENTS, ...INPUT_PARTS];

interface Match extends Candidate {
  readonly selector: Selector;
}

const inCascadeOrder = (a: Match, b: Match): number =>
  a.context.layer.rank - b.context.layer.rank || a.selector.specificity - b.selector.specificity || a.order - b.order;

class Collector implements Matched {
  readonly applied: Applied[] = [];
  pseudoElements: Map<string, Applied[]> | undefined;
  private found: Match[] = [];

  constructor(
    private readonly node: StyledNode,
    private readonly parentStyle: ComputedStyle,
    private readonly witness: Witness,
  ) {}

  /** Those of the element's own tree, or of the user agent. */
  addOwnRules(rules: RuleSet, host: StyledNode | null, importance: number): void {
    if (!rules.all.length) return;
    const { node } = this;
    const buckets = rules.bucketsFor(node);
    this.witness.spend(buckets.length ** 2 / 32 + (rules.byAncestor.size ? node.depth / 4 : 0));
    if (!buckets.length && !host) return;
    const matcher = new Matcher(this.witness, host);
    const laidOut = node.htmlTag === 'input' ? PSEUDO_ELEMENTS_OF_INPUT : LAID_OUT_PSEUDO_ELEMENTS;
    const test = (selector: Selector): boolean =>
      (!selector.pseudoElement || (!node.tag && laidOut.includes(selector.pseudoElement.name))) &&
      matcher.matches(selector, node);
    for (const candidates of buckets) this.find(candidates, test);
    // `:is(:host, p)` may match here too.
    if (host) this.find(rules.byKey.get(CROSSES_TREES), test);
    this.apply(importance);
  }

  /** Those of another tree, for `:host`, `::slotted()` and `::part()`. */
  addCrossingRules(tree: Tree, test: (selector: Selector, matcher: Matcher) => boolean, importance: number): void {
    const matcher = new Matcher(this.witness, tree.host);
    this.find(tree.rules.byKey.get(CROSSES_TREES), (selector) => test(selector, matcher));
    this.apply(importance);
  }

  private find(candidates: readonly Candidate[] = [], test: (selector: Selector) => boolean): void {
    for (let i = 0; i < candidates.length; i++) {
      const { rule, index, order, context } = candidates[i];
      const selector = rule.selectors[index] as Selector | undefined;
      if (
        selector &&
        test(selector) &&
        context.containers.every((query) => matchesContainer(query, this.parentStyle))
      ) {
        this.found.push({ rule, index, order, context, selector });
      }
    }
  }

  private apply(importance: number): void {
    if (!this.found.length) return;
    for (const { rule, context, selector } of this.found.sort(inCascadeOrder)) {
      this.witness.spend(3);
      const applied = { block: rule.block, importance: importance - context.layer.rank };
      const name = selector.pseudoElement?.name ?? '';
      if (!PSEUDO_ELEMENTS_OF_INPUT.includes(name)) this.applied.push(applied);
      else appendTo((this.pseudoElements ??= new Map<string, Applied[]>()), name, applied);
    }
    this.found = [];
  }
}

function addAttributes(node: StyledNode, applied: Applied[]): void {
  if (!node.attributeNames.length) return;
  const hints = node.tag
    ? svgHints(node)
    : node.htmlTag && presentationalHints(node.htmlTag, (name) => node.written(name));
  if (hints) applied.push({ block: blockOfText(hints, 'standard'), importance: 0 });
  const names = node.tag ? node.attributeNames.filter(isStyleAttribute) : [];
  if (names.length) {
    applied.push({ block: blockOfAttributes(names.map((name) => [name, node.written(name)!])), importance: 0 });
  }
}

/** `shadowTree` is the element's own. */
export function matchRules(node: StyledNode, parentStyle: ComputedStyle, witness: Witness, shadowTree?: Tree): Matched {
  const collector = new Collector(node, parentStyle, witness);
  const { tree, tag } = node;
  if (tag || node.htmlTag) collector.addOwnRules(userAgentRulesFor(node), null, USER_AGENT);
  addAttributes(node, collector.applied);
  if (shadowTree) {
    const isHost = (selector: Selector, matcher: Matcher): boolean =>
      LAID_OUT_PSEUDO_ELEMENTS.includes(selector.pseudoElement?.name ?? 'before') && matcher.matches(selector, node);
    collector.addCrossingRules(shadowTree, isHost, 3 * TREE_RANK);
  }
  const slots: StyledNode[] = [];
  for (let each = node; each.parent?.htmlTag === 'slot' && each.parent !== each.treeParent; each = each.parent) {
    slots.unshift(each.parent);
  }
  for (const slot of slots) {
    const isSlotted = (selector: Selector, matcher: Matcher): boolean =>
      selector.pseudoElement?.name === 'slotted' &&
      matcher.matchesAny(selector.pseudoElement.selectors ?? [], node) &&
      matcher.matches(selector, slot);
    collector.addCrossingRules(slot.tree, isSlotted, 2 * TREE_RANK);
  }
  collector.addOwnRules(tree.rules, tree.host, TREE_RANK);
  const inline = node.written('style');
  if (inline) {
    // Chromium reads the `style` of an SVG element as in quirks mode, where `font-size: 12` is valid.
    const block = blockOfText(wholeInlineText(node.element, inline), tag ? 'quirks' : tree.rules.mode);
    collector.applied.push({ block, importance: TREE_RANK });
  }
  const { host } = tree;
  const parts = host && attributeOf(node, 'part', witness);
  if (parts) {
    const isPart = (selector: Selector, matcher: Matcher): boolean =>
      selector.pseudoElement?.name === 'part' &&
      splitOnSpace(selector.pseudoElement.argument ?? '').every((name) => splitOnSpace(parts).includes(name)) &&
      matcher.matches(selector, host);
    collector.addCrossingRules(host.tree, isPart, 0);
  }
  return collector;
}
