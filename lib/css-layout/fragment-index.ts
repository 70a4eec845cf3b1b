// Finds an element's fragments, or a text node's pieces, in the fragment that holds them.
import type { StyledNode } from '../scene/styled-node.js';
import type { Fragment, Placed, TextPiece } from './fragment.js';

/** The anonymous boxes on the way, outermost first, and what is at the end of it. */
export type Found<T> = readonly [way: readonly Placed[], item: T];

interface Index {
  readonly boxes: Map<StyledNode, Found<Placed>[]>;
  readonly texts: Map<Text, Found<TextPiece>[]>;
}

function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

function gather(index: Index, { children, texts }: Fragment, way: readonly Placed[]): Index {
  for (const child of children) {
    const { node } = child.fragment.box;
    if (node) append(index.boxes, node, [way, child]);
    else gather(index, child.fragment, [...way, child]);
  }
  for (const piece of texts) if (piece.run.source) append(index.texts, piece.run.source, [way, piece]);
  return index;
}

const indexes = new WeakMap<Fragment, Index>();

export function indexOf(fragment: Fragment): Index {
  let index = indexes.get(fragment);
  if (!index) indexes.set(fragment, (index = gather({ boxes: new Map(), texts: new Map() }, fragment, [])));
  return index;
}
