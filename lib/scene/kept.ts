// Results that are kept by node. Each function is computed once for a node, and again after a change that can reach
// what it reads.
import type { StyledNode } from './styled-node.js';

type OfNode<V> = (node: StyledNode) => V;

/** Each notes an input's value at a node, and gives a test of whether it still has that value. */
const inputs: OfNode<() => boolean>[] = [];

/** A bit for each input that the computation under way has read. */
let inputsRead = 0;

/**
 * For what a node is handed from above, beside its style. A kept result that reads it, at its node or below, holds for
 * as long as its own node is handed the same. So the value below must follow from that, and from the subtree.
 */
export function input<V>(read: OfNode<V>, isSame: (a: V, b: V) => boolean): OfNode<V> {
  const bit = 1 << inputs.length;
  const readInput = (node: StyledNode): V => {
    const outer = inputsRead;
    const value = read(node);
    inputsRead = outer | bit;
    return value;
  };
  inputs.push((node) => {
    const value = readInput(node);
    return () => isSame(readInput(node), value);
  });
  return readInput;
}

class Conditional {
  private readonly holds: (() => boolean) | undefined;

  constructor(
    private readonly value: unknown,
    node: StyledNode,
  ) {
    const read = inputsRead;
    for (let i = 0; i < inputs.length; i++) {
      const [earlier, test] = [this.holds, read & (1 << i) && inputs[i](node)];
      if (test) this.holds = earlier ? () => earlier() && test() : test;
    }
  }

  current(): unknown {
    return this.holds!() ? this.value : undefined;
  }
}

/** `resultsOf` is told how many results a node can have, since an array that grows takes room for many more. */
function keptIn(
  resultsOf: (node: StyledNode, count: number) => unknown[],
  followsInputs: boolean,
): <V>(compute: OfNode<V>) => OfNode<V> {
  let slotCount = 0;
  return <V>(compute: OfNode<V>) => {
    const slot = slotCount++;
    return (node) => {
      const results = resultsOf(node, slotCount);
      let result = results[slot];
      if (result instanceof Conditional) result = result.current();
      if (result !== undefined) return result as V;
      const outer = inputsRead;
      inputsRead = 0;
      result = compute(node);
      results[slot] = inputsRead && followsInputs ? new Conditional(result, node) : result;
      inputsRead |= outer;
      return result as V;
    };
  };
}

/** For a function of the node's own attributes and style. */
export const perNode = keptIn((node, count) => (node.ownResults ??= new Array<unknown>(count)), true);

/** For a function of those, and of all that is below the node. */
export const perSubtree = keptIn((node, count) => (node.subtreeResults ??= new Array<unknown>(count)), true);

/** For a function of anything in the document, scroll offsets included. */
export const perChange = keptIn(
  (node, count) => node.passingResults ?? node.scene.keepUntilChange(node, new Array<unknown>(count)),
  true,
);

/** For a function that reaches a user's mock, which may answer anew each time. */
export const perMeasurement = keptIn(
  (node, count) => node.measurementResults ?? node.scene.keepForMeasurement(node, new Array<unknown>(count)),
  false,
);
