// What an svg draws, each with the area beyond which it cannot be hit, so that a hit test passes over most of it.
import { memoize } from '../dom/optional-builtins.js';
import { multiply, type Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { Bounds, EMPTY_RECT, inflate, transformRect, type Rect } from '../geometry/rect.js';
import { perSubtree } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { drawnBoxOf, findBox, OBJECT_BOX } from '../svg-layout/boxes.js';
import { contentOffset, localTransform } from '../svg-layout/ctm.js';
import { sensitiveParts } from '../svg-layout/pointer-events.js';
import { isDrawnChild, LEAVES, pictureChildren, SHAPES } from '../svg-layout/rendering.js';
import { strokeWidthOf } from '../svg-layout/stroke.js';
import { EVERYWHERE } from './reach.js';

export interface Graphic {
  readonly node: StyledNode;
  /** From the space of its content to that of its parent's. */
  readonly matrix: Matrix;
  /** In the space of its parent's content. */
  readonly reach: Rect;
  readonly children: readonly Graphic[];
}

const NONE: readonly Graphic[] = [];

function reachOfLeaf(node: StyledNode): Rect | null {
  if (node.tag === 'foreignObject' && node.get('overflow-x') === 'visible') return EVERYWHERE;
  const box = drawnBoxOf(node, OBJECT_BOX);
  if (!box || !SHAPES.has(node.tag) || !sensitiveParts(node).stroke) return box;
  if (node.get('vector-effect') !== 'none') return EVERYWHERE;
  return inflate(box, (strokeWidthOf(node) / 2) * Math.max(Math.SQRT2, node.get('stroke-miterlimit')));
}

function reachOfAll(graphics: readonly Graphic[]): Rect | null {
  const bounds = new Bounds();
  for (let i = 0; i < graphics.length; i++) {
    const { reach } = graphics[i];
    if (reach === EVERYWHERE) return EVERYWHERE;
    bounds.addPlainRect(reach);
  }
  return bounds.toRect();
}

const graphicOf = perSubtree((node): Graphic | null => {
  if (!isDrawnChild(node)) return null;
  node.scene.spend(20);
  const isLeaf = LEAVES.has(node.tag);
  const children = isLeaf ? NONE : graphicsOf(node);
  const reach = isLeaf ? reachOfLeaf(node) : reachOfAll(children);
  if (!reach) return null;
  const matrix = multiply(localTransform(node, findBox), contentOffset(node));
  return { node, matrix, reach: reach === EVERYWHERE ? reach : transformRect(matrix, reach), children };
});

/** In the order of painting. */
export const graphicsOf: (parent: StyledNode) => readonly Graphic[] = perSubtree((parent) => {
  const children = pictureChildren(parent);
  const graphics: Graphic[] = [];
  parent.scene.spend(children.length);
  for (let i = 0; i < children.length; i++) {
    const graphic = graphicOf(children[i]);
    if (graphic) graphics.push(graphic);
  }
  return graphics;
});

const FEW = 32;

/** How many cells a graphic may be filed in, on average. Large ones are filed in a coarser grid. */
const CELLS_PER_GRAPHIC = 16;

/** A list's graphics, filed by the cells of a grid over its bounds that they reach into. */
const cellsOf = memoize((graphics: readonly Graphic[]) => {
  const area = reachOfAll(graphics.filter(({ reach }) => reach !== EVERYWHERE)) ?? EMPTY_RECT;
  const covered = graphics.reduce(
    (sum, { reach }) => sum + (Math.min(1, reach.width / area.width) * Math.min(1, reach.height / area.height) || 0),
    0,
  );
  const count = Math.ceil(
    Math.sqrt(Math.min(graphics.length / 4, 1024, (CELLS_PER_GRAPHIC * graphics.length) / covered)),
  );
  const cellAt = (offset: number, size: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor((offset / size) * count))) || 0;
  const cells = Array.from({ length: count * count }, (): Graphic[] => []);
  for (const graphic of graphics) {
    const { x, y, width, height } = graphic.reach;
    const left = cellAt(x - area.x, area.width);
    const right = cellAt(x + width - area.x, area.width);
    const bottom = cellAt(y + height - area.y, area.height);
    for (let row = cellAt(y - area.y, area.height); row <= bottom; row++) {
      for (let column = left; column <= right; column++) cells[row * count + column].push(graphic);
    }
  }
  return ({ x, y }: Point): readonly Graphic[] =>
    cells[cellAt(y - area.y, area.height) * count + cellAt(x - area.x, area.width)];
});

/** Filing costs more than a few searches, and a drawing that is dragged has a new list for each. */
const SEARCHES_BEFORE_FILING = 4;

const searchesOf = memoize<readonly Graphic[], { count: number }>(() => ({ count: 0 }));

/** All of the list that can reach the point, and perhaps more, in the same order. */
export const graphicsNear = (graphics: readonly Graphic[], point: Point): readonly Graphic[] =>
  graphics.length > FEW && ++searchesOf(graphics).count > SEARCHES_BEFORE_FILING ? cellsOf(graphics)(point) : graphics;
