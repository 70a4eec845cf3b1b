// https://www.w3.org/TR/CSS22/zindex.html and https://drafts.csswg.org/css-position-4/#painting-order
// Only what lies under one point is put in order, so the tree here holds those hits and their ancestors.
import type { Box } from '../css-layout/box.js';
import { containsFixed } from '../css-layout/containment.js';
import { memoize } from '../dom/optional-builtins.js';
import type { StyledNode } from '../scene/styled-node.js';

export interface Painted {
  readonly node: StyledNode;
  /** Its own box, the area of the blocks in an inline, or what is in it: a line, a picture or a text. */
  readonly part: 'box' | 'blocks' | 'content' | Text;
}

interface Branch<T> {
  readonly box: Box | null;
  /** A container of items paints them whole, as a line paints an inline-block. */
  readonly isItem: boolean;
  /** Among its siblings. */
  readonly place: readonly [order: number, index: number];
  readonly children: Branch<T>[];
  readonly hits: T[];
}

const indicesIn = memoize((content: readonly (StyledNode | Text)[]) => new Map(content.map((child, i) => [child, i])));

function indexOf(parent: StyledNode, child: StyledNode | Text): number {
  if ('pseudo' in child && child.pseudo) return child.pseudo === 'after' ? Infinity : -1;
  return indicesIn(parent.content()).get(child) ?? -1;
}

function zIndexOf({ box, isItem }: Branch<unknown>): number | null {
  const index = box && (isItem || box.style.get('position') !== 'static') ? box.style.get('z-index') : null;
  return typeof index === 'number' ? index : null;
}

function isStackingContext(branch: Branch<unknown>): boolean {
  if (!branch.box) return false;
  const { style } = branch.box;
  return (
    zIndexOf(branch) !== null ||
    /fixed|sticky/.test(style.get('position')) ||
    style.get('opacity') < 1 ||
    style.get('clip-path').text !== 'none' ||
    style.get('isolation') !== 'auto' ||
    style.get('mix-blend-mode') !== 'normal' ||
    /opacity|clip-path|mask|isolation|mix-blend-mode/.test(style.get('will-change')) ||
    containsFixed(branch.box)
  );
}

const isLayer = (branch: Branch<unknown>): boolean =>
  !!branch.box && (branch.box.style.get('position') !== 'static' || isStackingContext(branch));

type Phase = 'backgrounds' | 'floats' | 'foreground';

class Painter<T extends Painted> {
  readonly painted: T[] = [];

  /** Without `withLayers`, its positioned descendants are left to the stacking context around it. */
  paintWhole(root: Branch<T>, withLayers: boolean): void {
    const layers = withLayers ? this.layersIn(root, []) : [];
    layers.sort((a, b) => (zIndexOf(a) ?? 0) - (zIndexOf(b) ?? 0));
    const isBelow = (layer: Branch<T>): boolean => (zIndexOf(layer) ?? 0) < 0;
    this.paintHits(root, 'backgrounds');
    for (const layer of layers) if (isBelow(layer)) this.paintWhole(layer, true);
    this.paintPhase(root, 'backgrounds');
    this.paintPhase(root, 'floats');
    this.paintHits(root, 'foreground');
    this.paintPhase(root, 'foreground');
    for (const layer of layers) if (!isBelow(layer)) this.paintWhole(layer, isStackingContext(layer));
  }

  private layersIn(parent: Branch<T>, layers: Branch<T>[]): Branch<T>[] {
    for (const child of parent.children) {
      if (isLayer(child)) layers.push(child);
      if (!isStackingContext(child)) this.layersIn(child, layers);
    }
    return layers;
  }

  private paintHits({ box, hits }: Branch<T>, phase: Phase): void {
    for (const hit of hits) {
      const isInLine = hit.part === 'box' ? box?.kind === 'inline' : hit.part !== 'blocks';
      if (phase === (isInLine ? 'foreground' : 'backgrounds')) this.painted.push(hit);
    }
  }

  private paintPhase(parent: Branch<T>, phase: Phase): void {
    for (const child of parent.children) {
      if (isLayer(child)) continue;
      const { box, isItem } = child;
      if (box && (box.isFloat || isItem || (box.isInlineLevel && box.kind !== 'inline'))) {
        if (phase === (box.isFloat ? 'floats' : 'foreground')) this.paintWhole(child, false);
        continue;
      }
      this.paintHits(child, phase);
      this.paintPhase(child, phase);
    }
  }
}

/** From the bottom up. All the hits are at or below `root`. `boxOf` gives null for an element without a box. */
export function inPaintOrder<T extends Painted>(
  hits: readonly T[],
  root: StyledNode,
  boxOf: (node: StyledNode) => Box | null,
): T[] {
  const branches = new Map<StyledNode, Branch<T>>();
  const top: Branch<T> = { box: null, isItem: false, place: [0, 0], children: [], hits: [] };
  branches.set(root, top);

  function branchOf(node: StyledNode): Branch<T> {
    let branch = branches.get(node);
    if (branch) return branch;
    const parent = branchOf(node.parent!);
    const box = boxOf(node);
    const isItem = parent.box ? /flex|grid/.test(parent.box.kind) : parent.isItem;
    const order = box && isItem && !box.isOutOfFlow ? box.style.get('order') : 0;
    branch = { box, isItem, place: [order, indexOf(node.parent!, node)], children: [], hits: [] };
    parent.children.push(branch);
    branches.set(node, branch);
    return branch;
  }

  for (const hit of hits) {
    const { node, part } = hit;
    const branch = branchOf(node);
    const index = typeof part === 'string' ? -1 : indexOf(node, part);
    if (part === 'box' || part === 'blocks') branch.hits.push(hit);
    else branch.children.push({ box: null, isItem: false, place: [0, index], children: [], hits: [hit] });
  }
  for (const { children } of branches.values()) {
    children.sort(({ place: a }, { place: b }) => a[0] - b[0] || a[1] - b[1]);
  }
  const painter = new Painter<T>();
  painter.paintWhole(top, true);
  return painter.painted;
}
