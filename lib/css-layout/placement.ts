// Where fragments are, after transforms, scrolling and sticky offsets. A query walks only the element's ancestors.
import { isSameList } from '../dom/lists.js';
import { IDENTITY, multiply, translation, type Matrix } from '../geometry/matrix.js';
import { ORIGIN, type Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { input, perBoxChange, perBoxChangeOutside, perChange, perNode } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { ComputedStyle } from '../style/computed-style.js';
import { isOutOfFlowStyle } from './display.js';
import { NO_EDGES } from './edges.js';
import { findBoxes, findTexts, type Found } from './fragment-index.js';
import type { Anchor, Fragment, Placed, TextPiece } from './box.js';
import { layOutLineage } from './lineage.js';
import { LonePlacement, type Placement } from './placed.js';
import { placeAlone } from './positioned/alone.js';
import { stickyOffsetOf } from './positioned/sticky.js';
import { layOutLabel, layOutPage } from './roots.js';
import { transformOf } from './scrollable-overflow.js';
import { scrollOffsetOf } from './scrolling.js';

export type { Placement };

export interface TextPlacement {
  readonly piece: TextPiece;
  /** From the space of the piece's rectangle. */
  readonly matrix: Matrix;
  readonly within: StyledNode | null;
}

const moved = (matrix: Matrix, x: number, y: number): Matrix => (x || y ? multiply(matrix, translation(x, y)) : matrix);

/** From the space of the fragment's children and texts, which scrolling moves. */
export function contentMatrixOf(placement: Placement): Matrix {
  const { x, y } = scrollOffsetOf(placement);
  return moved(placement.matrix, -x, -y);
}

export function childPlacement(parent: Placement, placed: Placed): Placement {
  const { fragment, margin } = placed;
  const position = fragment.box.style.get('position');
  const sticky =
    position === 'sticky' && (parent.within || fragment.box.scene.page) ? stickyOffsetOf(parent, placed) : ORIGIN;
  const [x, y] = [placed.x + sticky.x, placed.y + sticky.y];
  const corner = moved(position === 'fixed' && parent.viewportOf ? parent.matrix : contentMatrixOf(parent), x, y);
  const transform = transformOf(fragment);
  const matrix = transform === IDENTITY ? corner : multiply(corner, transform);
  return {
    fragment,
    margin,
    parent,
    x: parent.x + x,
    y: parent.y + y,
    matrix,
    within: parent.within,
    viewportOf: null,
  };
}

function rootPlacement(
  fragment: Fragment,
  corner: Point,
  within: StyledNode | null,
  viewportOf: Document | null,
): Placement {
  return {
    fragment,
    margin: NO_EDGES,
    parent: null,
    x: 0,
    y: 0,
    matrix: moved(IDENTITY, corner.x, corner.y),
    within,
    viewportOf,
  };
}

/** `root` is the node of the root element. */
export const viewportPlacementOf = perBoxChange((root) =>
  rootPlacement(layOutPage(root), ORIGIN, null, root.element.ownerDocument),
);

/** Innermost first. */
function ancestorsOf(node: StyledNode): StyledNode[] {
  const ancestors: StyledNode[] = [];
  for (let each = node.parent; each; each = each.parent) ancestors.push(each);
  return ancestors;
}

const lastLineageOf = perNode((): { styles: readonly ComputedStyle[]; placement?: Placement } => ({ styles: [] }));

/** The styles of an svg's ancestors are all that it takes from them. */
export function placeByAncestors(svg: StyledNode): Placement {
  const last = lastLineageOf(svg);
  const styles = ancestorsOf(svg).map(({ style }) => style);
  if (last.placement && isSameList(last.styles, styles)) return last.placement;
  let placement = rootPlacement(layOutLineage(svg), ORIGIN, null, null);
  // A positioned descendant, which leads to the svg, comes after the child that it was taken out of.
  while (placement.fragment.box.node !== svg) {
    placement = childPlacement(placement, placement.fragment.children.at(-1)!);
  }
  last.styles = styles;
  return (last.placement = placement);
}

function labelAround(node: StyledNode): StyledNode | null {
  let ancestor = node.parent;
  while (ancestor && !ancestor.tag) ancestor = ancestor.parent;
  return ancestor;
}

/** Where an out-of-flow box was, in the last layout of the page. */
const berthOf = perBoxChangeOutside((): { last: { holder: Placement; anchor: Anchor } | null } => ({ last: null }));

/** Then a box that shrinks may take the offset along. */
function isScrolled(holder: Placement): boolean {
  let each: Placement | null = holder;
  while (each && scrollOffsetOf(each) === ORIGIN) each = each.parent;
  return !!each;
}

export interface Placements {
  /** Of what a `foreignObject` holds. */
  labelPlacementOf(foreignObject: StyledNode): Placement;
  /** None for an element that has no box, and one for each piece of an inline box. */
  placementsOf(node: StyledNode): readonly Placement[];
  /** `parent` is the text's in the flat tree. */
  textPlacementsOf(parent: StyledNode, text: Text): TextPlacement[];
}

/** The queries, given the area of a `foreignObject` in its user space, which is for SVG's layout to say. */
export function placementsBy(areaOf: (foreignObject: StyledNode) => Rect): Placements {
  const labelPlacementOf = perChange((foreignObject) => {
    const area = areaOf(foreignObject);
    return rootPlacement(layOutLabel(foreignObject, area), area, foreignObject, null);
  });

  /** What is in a label depends on the label's viewport only through this. An svg's own viewport follows from it. */
  const labelFor = input((node) => {
    const label = node.tag === 'foreignObject' ? node : labelAround(node);
    return label?.tag === 'foreignObject' ? labelPlacementOf(label) : null;
  }, Object.is);

  /** Looks in the fragments of `from` and its ancestors, the nearest first. */
  function search<T>(from: StyledNode, find: (fragment: Fragment) => Found<T>[] | undefined): [Placement, T][] {
    for (let node = from; ; node = node.parent!) {
      if (node.tag && node.tag !== 'foreignObject') return [];
      const own = node.tag ? [labelFor(node)!] : placementsOf(node).slice(0, 1);
      for (const holder of node.parent || node.tag ? own : [...own, viewportPlacementOf(node)]) {
        const found = find(holder.fragment);
        if (found) return found.map(([way, item]) => [way.reduce(childPlacement, holder), item]);
      }
      if (node.tag || !node.parent) return [];
    }
  }

  function placementsInLayout(node: StyledNode): Placement[] {
    const find = (fragment: Fragment): Found<Placed>[] | undefined => findBoxes(fragment, node);
    if (!node.parent) {
      const viewport = viewportPlacementOf(node);
      return find(viewport.fragment)?.map(([, placed]) => childPlacement(viewport, placed)) ?? [];
    }
    return search(node.parent, find).map(([holder, placed]) => {
      const anchor = !holder.within && placed.anchor;
      if (anchor) berthOf(node).last = isScrolled(holder) ? null : { holder, anchor };
      return childPlacement(holder, placed);
    });
  }

  function placementsAlone(node: StyledNode): Placement[] | null {
    const last = isOutOfFlowStyle(node.style) && berthOf(node).last;
    const placed = last && placeAlone(node, last.anchor);
    if (!placed) return null;
    return [new LonePlacement(childPlacement(last.holder, placed), () => placementsInLayout(node)[0].parent)];
  }

  const keptPlacementsOf = perBoxChange((node): readonly Placement[] => {
    if (!node.scene.isShown || node.isUnslotted) return [];
    if (!node.scene.page && !labelAround(node)) return node.tag ? [placeByAncestors(node)] : [];
    // From the top down now and then, so that deep nesting needs no deep stack.
    if (node.depth % 64 === 0) ancestorsOf(node).reverse().forEach(placementsOf);
    return placementsAlone(node) ?? placementsInLayout(node);
  });

  const placementsOf: Placements['placementsOf'] = (node) =>
    node.tag && node.tag !== 'svg' ? [] : keptPlacementsOf(node);

  const textPlacementsOf: Placements['textPlacementsOf'] = (parent, text) =>
    search(parent, (fragment) => findTexts(fragment, text)).map(([holder, piece]) => ({
      piece,
      matrix: contentMatrixOf(holder),
      within: holder.within,
    }));

  return { labelPlacementOf, placementsOf, textPlacementsOf };
}
