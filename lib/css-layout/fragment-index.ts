// Finds an element's fragments, or a text node's pieces, in the fragment that holds them.
import { appendTo } from '../dom/lists.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { Fragment, Placed, TextPiece } from './box.js';

/** The anonymous boxes on the way, outermost first, and what is at the end of it. */
export type Found<T> = readonly [way: readonly Placed[], item: T];

interface Index {
  readonly boxes: Map<StyledNode, Found<Placed>[]>;
  readonly texts: Map<Text, Found<TextPiece>[]>;
}

function gather(index: Index, { children, texts }: Fragment, way: readonly Placed[]): Index {
  for (const child of children) {
    const { node } = child.fragment.box;
    if (node) appendTo(index.boxes, node, [way, child]);
    else gather(index, child.fragment, [...way, child]);
  }
  for (const piece of texts) if (piece.run.source) appendTo(index.texts, piece.run.source, [way, piece]);
  return index;
}

const indexes = new WeakMap<Fragment, Index>();

function indexOf(fragment: Fragment): Index {
  let index = indexes.get(fragment);
  if (!index) indexes.set(fragment, (index = gather({ boxes: new Map(), texts: new Map() }, fragment, [])));
  return index;
}

/** An index costs more than a few searches, and a long list that is being added to has a new fragment each time. */
const SEARCHES_BEFORE_INDEX = 4;

const FEW_CHILDREN = 16;

const searches = new WeakMap<Fragment, number>();

function isSearchedOften(fragment: Fragment): boolean {
  const count = searches.get(fragment) ?? 0;
  if (count < SEARCHES_BEFORE_INDEX) searches.set(fragment, count + 1);
  return count >= SEARCHES_BEFORE_INDEX;
}

/** These two find what the index would have, in its order. */
function searchBoxes({ children }: Fragment, node: StyledNode, way: readonly Placed[], found: Found<Placed>[]): void {
  for (const child of children) {
    const own = child.fragment.box.node;
    if (own === node) found.push([way, child]);
    else if (!own) searchBoxes(child.fragment, node, [...way, child], found);
  }
}

function searchTexts(
  { children, texts }: Fragment,
  text: Text,
  way: readonly Placed[],
  found: Found<TextPiece>[],
): void {
  for (const child of children) if (!child.fragment.box.node) searchTexts(child.fragment, text, [...way, child], found);
  for (const piece of texts) if (piece.run.source === text) found.push([way, piece]);
}

export function findBoxes(fragment: Fragment, node: StyledNode): Found<Placed>[] | undefined {
  const { children } = fragment;
  const isShort = children.length <= FEW_CHILDREN && children.every((child) => child.fragment.box.node);
  if (!isShort && isSearchedOften(fragment)) return indexOf(fragment).boxes.get(node);
  const last = children.findLast((child) => child.fragment.box.node === node);
  if (last && last.fragment.box.kind !== 'inline') return [[[], last]];
  const found: Found<Placed>[] = [];
  searchBoxes(fragment, node, [], found);
  return found.length ? found : undefined;
}

export function findTexts(fragment: Fragment, text: Text): Found<TextPiece>[] | undefined {
  if (isSearchedOften(fragment)) return indexOf(fragment).texts.get(text);
  const found: Found<TextPiece>[] = [];
  searchTexts(fragment, text, [], found);
  return found.length ? found : undefined;
}
