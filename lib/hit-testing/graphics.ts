// What an svg draws, each with the area beyond which it cannot be hit, so that a hit test passes over most of it.
import { LIMITS, overLimit } from '../dom/limits.js';
import { memoize } from '../dom/optional-builtins.js';
import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { Bounds, EMPTY_RECT, inflate, transformRect, type Rect } from '../geometry/rect.js';
import { perChange } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { drawnBoxOf, findBox, OBJECT_BOX } from '../svg-layout/boxes.js';
import { contentOffset, localTransform } from '../svg-layout/ctm.js';
import { sensitiveParts } from '../svg-layout/pointer-events.js';
import { drawnChildren, LEAVES, SHAPES } from '../svg-layout/rendering.js';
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
  for (const { reach } of graphics) {
    if (reach === EVERYWHERE) return EVERYWHERE;
    bounds.addRect(reach);
  }
  return bounds.toRect();
}

function graphicsIn(parent: StyledNode, depth: number): Graphic[] {
  if (depth > LIMITS.nesting) throw overLimit('nesting');
  const graphics: Graphic[] = [];
  for (const node of drawnChildren(parent)) {
    node.scene.spend(20);
    const children = LEAVES.has(node.tag) ? NONE : graphicsIn(node, depth + 1);
    const reach = LEAVES.has(node.tag) ? reachOfLeaf(node) : reachOfAll(children);
    if (!reach) continue;
    const [own, offset] = [localTransform(node, findBox), contentOffset(node)];
    const matrix = offset === IDENTITY ? own : multiply(own, offset);
    graphics.push({ node, matrix, reach: reach === EVERYWHERE ? reach : transformRect(matrix, reach), children });
  }
  return graphics;
}

/** In the order of painting. */
export const graphicsOf = perChange((svg) => graphicsIn(svg, 0));

const STRIPS = 32;

/** A list's graphics, filed by the vertical strips of its bounds that they reach into. */
const stripsOf = memoize((graphics: readonly Graphic[]) => {
  const { x, width } = reachOfAll(graphics.filter(({ reach }) => reach !== EVERYWHERE)) ?? EMPTY_RECT;
  const stripAt = (at: number): number =>
    Math.max(0, Math.min(STRIPS - 1, Math.floor(((at - x) / width) * STRIPS))) || 0;
  const strips = Array.from({ length: STRIPS }, (): Graphic[] => []);
  for (const graphic of graphics) {
    const { reach } = graphic;
    const [first, last] = reach === EVERYWHERE ? [0, STRIPS - 1] : [stripAt(reach.x), stripAt(reach.x + reach.width)];
    for (let i = first; i <= last; i++) strips[i].push(graphic);
  }
  return (at: number): readonly Graphic[] => strips[stripAt(at)];
});

/** All of the list that can reach the point, and perhaps more, in the same order. */
export const graphicsNear = (graphics: readonly Graphic[], point: Point): readonly Graphic[] =>
  graphics.length > STRIPS ? stripsOf(graphics)(point.x) : graphics;
