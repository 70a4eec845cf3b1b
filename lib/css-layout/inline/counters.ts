// Counters and the depth of quotes, which depend on all that comes earlier in the document.
// https://drafts.csswg.org/css-lists/#auto-numbering
import type { StyledNode } from '../../scene/styled-node.js';
import { clamp } from '../units.js';

interface Counter {
  readonly name: string;
  readonly value: number;
  /** What a list item adds to it. */
  readonly step: number;
  /** The parent of the element that made it. */
  readonly home: StyledNode | null;
  /** The element within which it lasts. */
  readonly scope: StyledNode | null;
}

/** What is in force at one place in the document. */
export interface Numbering {
  /** Outermost first. */
  readonly counters: readonly Counter[];
  readonly quoteDepth: number;
}

export const NO_NUMBERING: Numbering = { counters: [], quoteDepth: 0 };

const isSameCounter = (a: Counter, b: Counter): boolean =>
  a.name === b.name && a.value === b.value && a.step === b.step && a.home === b.home && a.scope === b.scope;

export const isSameNumbering = (a: Numbering, b: Numbering): boolean =>
  a === b ||
  (a.quoteDepth === b.quoteDepth &&
    a.counters.length === b.counters.length &&
    a.counters.every((counter, i) => isSameCounter(counter, b.counters[i])));

const LIST_ITEM = 'list-item';
const MAX_VALUE = 2 ** 31 - 1;

const isListItem = (node: StyledNode): boolean => node.get('display').endsWith('list-item');

function integerAttribute(node: StyledNode, name: string): number | null {
  const value = parseInt(node.written(name) ?? '', 10);
  return Math.abs(value) <= MAX_VALUE ? value : null;
}

/** What one element or pseudo-element does to the counters. */
class Counting {
  readonly counters: Counter[];

  constructor(
    private readonly node: StyledNode,
    before: readonly Counter[],
  ) {
    this.counters = before.slice();
  }

  private innermost(name: string): number {
    this.node.scene.spend(1 + this.counters.length / 8);
    return this.counters.findLastIndex((counter) => counter.name === name);
  }

  /** It replaces a sibling's, and lasts for later siblings only where it hides no ancestor's. Gives its index. */
  reset(name: string, value: number, step = 1): number {
    const { counters, node } = this;
    const previous = this.innermost(name);
    if (previous >= 0 && counters[previous].home === node.parent) counters.splice(previous, 1);
    const scope = this.innermost(name) < 0 ? node.parent : node;
    return counters.push({ name, value, step, home: node.parent, scope }) - 1;
  }

  change(name: string, valueOf: (counter: Counter) => number): void {
    let index = this.innermost(name);
    if (index < 0) index = this.reset(name, 0);
    this.counters[index] = { ...this.counters[index], value: valueOf(this.counters[index]) };
  }
}

/** What is in force at the start of the node's content. */
export function numberingIn(node: StyledNode, before: Numbering): Numbering {
  const resets = node.get('counter-reset').items;
  const increments = node.get('counter-increment').items;
  const sets = node.get('counter-set').items;
  const isList = /^(ol|ul|menu)$/.test(node.htmlTag);
  const counts = isList || isListItem(node) || resets.length || increments.length || sets.length;
  if (!counts || node.get('display') === 'contents') return before;
  const counting = new Counting(node, before.counters);
  if (isList) {
    const isOrdered = node.htmlTag === 'ol';
    const step = isOrdered && node.written('reversed') !== null ? -1 : 1;
    const start =
      (isOrdered ? integerAttribute(node, 'start') : null) ??
      (step > 0 ? 1 : node.children().filter(isListItem).length);
    counting.reset(LIST_ITEM, start - step, step);
  }
  for (const { name, value } of resets) counting.reset(name, value);
  for (const { name, value: step } of increments) {
    counting.change(name, ({ value }) => clamp(value + step, -MAX_VALUE - 1, MAX_VALUE));
  }
  if (isListItem(node) && !increments.some(({ name }) => name === LIST_ITEM)) {
    const given = node.htmlTag === 'li' ? integerAttribute(node, 'value') : null;
    counting.change(LIST_ITEM, ({ value, step }) => given ?? value + step);
  }
  for (const { name, value } of sets) counting.change(name, () => value);
  return { counters: counting.counters, quoteDepth: before.quoteDepth };
}

export const quoteDepthAfter = (kind: string, depth: number): number =>
  kind.endsWith('open-quote') ? depth + 1 : kind.endsWith('close-quote') ? Math.max(0, depth - 1) : depth;

/** What is in force after the node, given what is after its children. */
export function numberingAfter(node: StyledNode, inside: Numbering): Numbering {
  let { quoteDepth } = inside;
  if (node.pseudo) for (const { kind } of node.get('content').items) quoteDepth = quoteDepthAfter(kind, quoteDepth);
  const counters = inside.counters.filter(({ scope }) => scope !== node);
  return counters.length === inside.counters.length && quoteDepth === inside.quoteDepth
    ? inside
    : { counters, quoteDepth };
}
