// Results that are kept by node. Each function is computed once for a node, and again after a change that can reach
// what it reads. Most calls find their result, in code that V8 has not yet optimized, so that path is kept short.
import type { Passing } from './passing.js';
import type { Child, StyledNode } from './styled-node.js';

type OfNode<V> = (node: StyledNode) => V;

type Results = unknown[];

interface Input<V = unknown> {
  readonly bit: number;
  read(node: StyledNode): V;
  isSame(a: V, b: V): boolean;
}

const inputs: Input[] = [];

/** A bit for each input that the computation under way has read. */
let inputsRead = 0;

/**
 * For what a node is handed from above, beside its style. A kept result that reads it, at its node or below, holds for
 * as long as its own node is handed the same. So the value below must follow from that, and from the subtree.
 */
export function input<V>(compute: OfNode<V>, isSame: (a: V, b: V) => boolean): OfNode<V> {
  const bit = 1 << inputs.length;
  const read = (node: StyledNode): V => {
    const outer = inputsRead;
    const value = compute(node);
    inputsRead = outer | bit;
    return value;
  };
  inputs.push({ bit, read, isSame });
  return read;
}

/** A result that holds for as long as an input has this value, and its further conditions hold. */
interface Condition {
  readonly input: Input;
  readonly value: unknown;
  readonly next: Condition | null;
}

interface Conditional {
  readonly slot: number;
  result: unknown;
  condition: Condition | null;
  readonly next: Conditional | undefined;
}

/** The first slot has a list of the results that read an input. An array that grows takes room for many more. */
const newResults = (slots: number): Results => new Array<unknown>(slots);

function conditionsAt(node: StyledNode, read: number): Condition | null {
  let condition: Condition | null = null;
  for (let i = 0; read >> i; i++) {
    if (read & inputs[i].bit) condition = { input: inputs[i], value: inputs[i].read(node), next: condition };
  }
  return condition;
}

function holds(condition: Condition | null, node: StyledNode): boolean {
  while (condition?.input.isSame(condition.input.read(node), condition.value)) condition = condition.next;
  return !condition;
}

function conditionalIn(results: Results, slot: number): Conditional | undefined {
  let known = results[0] as Conditional | undefined;
  while (known && known.slot !== slot) known = known.next;
  return known;
}

/** For a slot that is empty. Gives undefined unless there is a result whose conditions hold. */
function recall(results: Results, slot: number, node: StyledNode): unknown {
  const known = conditionalIn(results, slot);
  return known && holds(known.condition, node) ? known.result : undefined;
}

/** Gives what `keep` needs, once the result is computed. No frame lies between the two, since boxes nest deeply. */
function begin(): number {
  const outer = inputsRead;
  inputsRead = 0;
  return outer;
}

function keep<V>(results: Results, slot: number, node: StyledNode, outer: number, result: V): V {
  if (inputsRead) {
    const condition = conditionsAt(node, inputsRead);
    const known = conditionalIn(results, slot);
    if (known) Object.assign(known, { result, condition });
    else results[0] = { slot, result, condition, next: results[0] };
  } else results[slot] = result;
  inputsRead |= outer;
  return result;
}

let [ownSlots, subtreeSlots, rangeSlots] = [1, 1, 1];

/** For a function of the node's own attributes and style. */
export function perNode<V>(compute: OfNode<V>): OfNode<V> {
  const slot = ownSlots++;
  return (node) => {
    const results = (node.ownResults ??= newResults(ownSlots));
    let result = results[slot];
    if (result === undefined && results[0]) result = recall(results, slot, node);
    return result === undefined ? keep(results, slot, node, begin(), compute(node)) : (result as V);
  };
}

/** For a function of those, and of all that is below the node. */
export function perSubtree<V>(compute: OfNode<V>): OfNode<V> {
  const slot = subtreeSlots++;
  return (node) => {
    const results = (node.subtreeResults ??= newResults(subtreeSlots));
    let result = results[slot];
    if (result === undefined && results[0]) result = recall(results, slot, node);
    return result === undefined ? keep(results, slot, node, begin(), compute(node)) : (result as V);
  };
}

/** How many of the elements and texts in a node make one range. */
export const RANGE = 32;

/** For a function of the node and a range of its content. It gives a result for each range, so a change costs one. */
export function perRange<V extends object>(compute: (range: readonly Child[], node: StyledNode) => V): OfNode<V[]> {
  const slot = rangeSlots++;
  return (node) => {
    const content = node.content();
    const ranges = (node.rangeResults ??= []);
    const all: V[] = [];
    for (let i = 0; i * RANGE < content.length; i++) {
      const results = (ranges[i] ??= newResults(rangeSlots));
      const result = (results[slot] ?? recall(results, slot, node)) as V | undefined;
      all.push(result ?? keep(results, slot, node, begin(), compute(content.slice(i * RANGE, (i + 1) * RANGE), node)));
    }
    return all;
  };
}

function keptIn(resultsIn: (passing: Passing) => Passing['untilChange']): <V>(compute: OfNode<V>) => OfNode<V> {
  let slots = 1;
  return <V>(compute: OfNode<V>) => {
    const slot = slots++;
    return (node) => {
      const byNode = resultsIn(node.scene.passing);
      let results = byNode.get(node);
      if (!results) byNode.set(node, (results = newResults(slots)));
      let result = results[slot];
      if (result === undefined && results[0]) result = recall(results, slot, node);
      return result === undefined ? keep(results, slot, node, begin(), compute(node)) : (result as V);
    };
  };
}

const keptForMeasurement = keptIn((passing) => passing.untilMeasurement);

/**
 * For a function that reaches a user's mock, which may answer anew each time. No input changes within a measurement,
 * so its result has no conditions, and a chain of viewports is not checked at each link.
 */
export function perMeasurement<V>(compute: OfNode<V>): OfNode<V> {
  return keptForMeasurement((node) => {
    const result = compute(node);
    inputsRead = 0;
    return result;
  });
}

/** For a function of anything in the document, scroll offsets included. */
export const perChange = keptIn((passing) => passing.untilChange);

/** For a function of those offsets, of HTML, and of each svg's own attributes and style. */
export const perBoxChange = keptIn((passing) => passing.untilBoxChange);

/** For a function of the same, but for the node and what is below it. */
export const perBoxChangeOutside = keptIn((passing) => passing.untilBoxChangeOutside);

/** Grows when a node that has others below it changes. */
let epoch = 0;

const NEVER = -1;

/** The node's own attributes or style have changed. */
export function forgetOwnResults(node: StyledNode): void {
  node.ownResults = node.subtreeResults = node.rangeResults = undefined;
  if (node.offspring) epoch++;
}

/** Something at or below the node has changed. */
export function forgetSubtreeResults(node: StyledNode): void {
  node.subtreeResults = undefined;
  const ranges = node.parent?.rangeResults;
  if (ranges) ranges[Math.floor(node.indexInContent / RANGE)] = undefined;
}

/** Only so many of the first elements and texts in the node are as they were. */
export function forgetRangesAfter(node: StyledNode, count: number): void {
  node.rangeResults?.splice(Math.floor(count / RANGE));
}

interface Inherited<V> {
  readonly result: V;
  /** What it was computed from. */
  readonly above: Inherited<V>;
  /** The epoch in which it was last known to hold. */
  holdsIn: number;
}

/**
 * For a function of the node's own attributes and style, and of its parent's result, which above the root is `initial`.
 * Nothing is kept at or below a node that reads an input, or of which `readsMore` is true.
 */
export function perLineage<V>(
  initial: V,
  compute: (node: StyledNode, above: V) => V,
  readsMore?: (node: StyledNode) => boolean,
): OfNode<V> {
  const slot = ownSlots++;
  const aboveRoot = { result: initial, holdsIn: 0 } as Inherited<V>;

  function next(above: Inherited<V>, node: StyledNode): Inherited<V> {
    const results = (node.ownResults ??= newResults(ownSlots));
    let kept = results[slot] as Inherited<V> | undefined;
    if (kept?.above === above) kept.holdsIn = epoch;
    else {
      const outer = begin();
      const began = epoch;
      const result = compute(node, above.result);
      const isKept = !inputsRead && above.holdsIn !== NEVER && !readsMore?.(node);
      kept = { result, above, holdsIn: isKept ? began : NEVER };
      results[slot] = isKept ? kept : undefined;
      inputsRead |= outer;
    }
    return kept;
  }

  function current(node: StyledNode): Inherited<V> | undefined {
    const kept = node.ownResults?.[slot] as Inherited<V> | undefined;
    return kept?.holdsIn === epoch ? kept : undefined;
  }

  /** From the top down, so that deep nesting needs no deep stack. */
  function renew(node: StyledNode | null): Inherited<V> {
    const lineage: StyledNode[] = [];
    let above: Inherited<V> | undefined;
    for (; node && !(above = current(node)); node = node.parent) lineage.push(node);
    return lineage.reduceRight(next, above ?? aboveRoot);
  }

  return (node) => {
    const kept = current(node);
    if (kept) return kept.result;
    const above = (node.parent && current(node.parent)) ?? renew(node.parent);
    // Most nodes are leaves, and one step costs them less than keeping its result.
    return node.offspring ? next(above, node).result : compute(node, above.result);
  };
}
