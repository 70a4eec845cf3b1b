// Counters and the depth of quotes, which depend on all that comes earlier in the document.
// https://drafts.csswg.org/css-lists/#auto-numbering
import { perChange } from '../../scene/kept.js';
import type { Scene, StyledNode } from '../../scene/styled-node.js';
import { clamp } from '../units.js';

interface Counter {
  readonly name: string;
  value: number;
  /** What a list item adds to it. */
  readonly step: number;
  readonly owner: StyledNode;
  /** The element within which it lasts. */
  readonly scope: StyledNode | null;
}

/** What is in force at a list item, or at a pseudo-element. */
export interface Numbering {
  /** Outermost first. */
  readonly counters: readonly { readonly name: string; readonly value: number }[];
  readonly quoteDepth: number;
}

const LIST_ITEM = 'list-item';
const MAX_VALUE = 2 ** 31 - 1;

const isListItem = (node: StyledNode): boolean => node.get('display').endsWith('list-item');

function integerAttribute(node: StyledNode, name: string): number | null {
  const value = parseInt(node.written(name) ?? '', 10);
  return Math.abs(value) <= MAX_VALUE ? value : null;
}

export function hasGeneratedBox(pseudo: StyledNode | null): pseudo is StyledNode {
  return !!pseudo && pseudo.get('content').items.length > 0 && pseudo.get('display') !== 'none';
}

class Walk {
  readonly numberings = new Map<StyledNode, Numbering>();
  private readonly counters: Counter[] = [];
  private quoteDepth = 0;

  constructor(private readonly scene: Scene) {}

  visit(node: StyledNode, parent: StyledNode | null): void {
    if (node.get('display') === 'none') return;
    node.scene.spend(10 + 2 * this.counters.length);
    if (node.get('display') !== 'contents') this.count(node, parent);
    if (node.pseudo || isListItem(node)) {
      this.numberings.set(node, {
        counters: this.counters.map((counter) => ({ ...counter })),
        quoteDepth: this.quoteDepth,
      });
    }
    if (node.pseudo) {
      for (const { kind } of node.get('content').items) this.quoteDepth = quoteDepthAfter(kind, this.quoteDepth);
    } else {
      const [before, after] = [node.pseudoElement('before'), node.pseudoElement('after')];
      if (hasGeneratedBox(before)) this.visit(before, node);
      for (const child of node.children()) this.visit(child, node);
      if (hasGeneratedBox(after)) this.visit(after, node);
    }
    for (let i = this.counters.length - 1; i >= 0; i--) if (this.counters[i].scope === node) this.counters.splice(i, 1);
  }

  private innermost(name: string): Counter | undefined {
    this.scene.spend(1 + this.counters.length / 8);
    return this.counters.findLast((counter) => counter.name === name);
  }

  /** It replaces a sibling's, and lasts for later siblings only where it hides no ancestor's. */
  private reset(name: string, value: number, node: StyledNode, parent: StyledNode | null, step = 1): Counter {
    const previous = this.innermost(name);
    if (previous?.owner.parent === node.parent) this.counters.splice(this.counters.indexOf(previous), 1);
    const counter = { name, value, step, owner: node, scope: this.innermost(name) ? node : parent };
    this.counters.push(counter);
    return counter;
  }

  private count(node: StyledNode, parent: StyledNode | null): void {
    const counterOf = (name: string): Counter => this.innermost(name) ?? this.reset(name, 0, node, parent);
    if (/^(ol|ul|menu)$/.test(node.htmlTag)) {
      const isOrdered = node.htmlTag === 'ol';
      const step = isOrdered && node.written('reversed') !== null ? -1 : 1;
      const start =
        (isOrdered ? integerAttribute(node, 'start') : null) ??
        (step > 0 ? 1 : node.children().filter(isListItem).length);
      this.reset(LIST_ITEM, start - step, node, parent, step);
    }
    for (const { name, value } of node.get('counter-reset').items) this.reset(name, value, node, parent);
    const increments = node.get('counter-increment').items;
    for (const { name, value } of increments) {
      const counter = counterOf(name);
      counter.value = clamp(counter.value + value, -MAX_VALUE - 1, MAX_VALUE);
    }
    if (isListItem(node) && !increments.some(({ name }) => name === LIST_ITEM)) {
      const counter = counterOf(LIST_ITEM);
      counter.value = (node.htmlTag === 'li' ? integerAttribute(node, 'value') : null) ?? counter.value + counter.step;
    }
    for (const { name, value } of node.get('counter-set').items) counterOf(name).value = value;
  }
}

export const quoteDepthAfter = (kind: string, depth: number): number =>
  kind.endsWith('open-quote') ? depth + 1 : kind.endsWith('close-quote') ? Math.max(0, depth - 1) : depth;

const numberingsUnder = perChange((root: StyledNode) => {
  const walk = new Walk(root.scene);
  walk.visit(root, null);
  return walk.numberings;
});

export function numberingOf(node: StyledNode): Numbering {
  let root = node;
  while (root.parent) root = root.parent;
  return numberingsUnder(root).get(node) ?? { counters: [], quoteDepth: 0 };
}
