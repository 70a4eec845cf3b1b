// From one element's user space to another's. https://svgwg.org/svg2-draft/coords.html#TransformProperty
import { zoomOf } from '../dom/zoom.js';
import {
  about,
  IDENTITY,
  matrix,
  matrixOfTransformList,
  multiply,
  translation,
  type Matrix,
} from '../geometry/matrix.js';
import { EMPTY_RECT, rect, type Rect } from '../geometry/rect.js';
import { declaresTransform, transformMatrixOf, transformOriginOf } from '../style/css-transform.js';
import { input, perMeasurement, perNode } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { transformListSyntax } from '../syntax/transform-list.js';
import { isOutermost, isViewport, SHAPES, takesPart, textRootOf } from './rendering.js';
import { cssBoxOf, fitViewBox, resolveLength, viewportRectOf, viewportSizeFor } from './viewport.js';

/** Gives the box that `transform-box` names. Boxes in their turn depend on transforms, so the caller brings this. */
export type BoxFinder = (node: StyledNode, withStroke: boolean) => Rect | null;

const TRANSFORMABLE = new Set([
  ...SHAPES,
  'svg',
  'g',
  'a',
  'switch',
  'use',
  'defs',
  'clipPath',
  'text',
  'image',
  'foreignObject',
]);

function isTransformable(node: StyledNode): boolean {
  if (node.tag === 'symbol') return isViewport(node);
  if (node.tag === 'a' && textRootOf(node)) return false;
  return TRANSFORMABLE.has(node.tag) && !(node.tag === 'g' && node.get('display') === 'contents');
}

/** As in Chromium, the view box starts at the origin of user space, wherever the `viewBox` does. */
export function referenceBoxOf(node: StyledNode, boxOf: BoxFinder): Rect {
  const kind = node.get('transform-box');
  if (kind !== 'view-box') return boxOf(node, kind === 'stroke-box' || kind === 'border-box') ?? EMPTY_RECT;
  const { width, height } = viewportSizeFor(node);
  return rect(0, 0, width, height);
}

const NO_BOX: BoxFinder = () => null;

function readTransform(node: StyledNode, boxOf: BoxFinder): Matrix {
  if (node.tag === 'pattern') {
    return matrixOfTransformList(node.attribute('patternTransform', transformListSyntax) ?? []);
  }
  if (!isTransformable(node) || isOutermost(node)) return IDENTITY;
  return node.tree.animator || declaresTransform(node.style)
    ? styledTransform(node, boxOf)
    : matrixOfTransformList(node.attribute('transform', transformListSyntax) ?? []);
}

/** Null where it depends on the element's box. */
const keptTransform = perNode((node) => (node.style.declares('transform-box') ? null : readTransform(node, NO_BOX)));

/** The element's transform properties and its motion. */
export const ownTransform = (node: StyledNode, boxOf: BoxFinder): Matrix =>
  keptTransform(node) ?? readTransform(node, boxOf);

function styledTransform(node: StyledNode, boxOf: BoxFinder): Matrix {
  let reference: Rect | undefined;
  const box = (): Rect => (reference ??= referenceBoxOf(node, boxOf));
  const motion = node.tree.animator?.motion(node) ?? IDENTITY;
  const transform = transformMatrixOf(node, box);
  if (transform === IDENTITY) return motion;
  const corner = node.get('transform-box') === 'view-box' ? EMPTY_RECT : box();
  const origin = transformOriginOf(node, box, 0);
  return multiply(motion, about(transform, corner.x + origin.x, corner.y + origin.y));
}

const viewportTransform = perNode((viewport) => fitViewBox(viewport, viewportRectOf(viewport)));

/** From the user space of the element's own box and of its children, to its parent's or its viewport's. */
export function localTransform(node: StyledNode, boxOf: BoxFinder): Matrix {
  const own = ownTransform(node, boxOf);
  return isViewport(node) ? multiply(own, viewportTransform(node)) : own;
}

/** A `use` moves what it brings in, and that is no part of its own CTM. */
export function contentOffset(node: StyledNode): Matrix {
  if (node.tag !== 'use') return IDENTITY;
  return translation(resolveLength(node, node.get('x'), 'x'), resolveLength(node, node.get('y'), 'y'));
}

/** The node, or else the nearest of its ancestors that is laid out. */
function nearestLaidOut(node: StyledNode): StyledNode | null {
  let nearest = node.scene.isShown ? node : null;
  for (let each = nearest; each; each = each.parent) if (!takesPart(each)) nearest = each.parent;
  return nearest;
}

const endsCtm = ({ tag }: StyledNode): boolean =>
  tag === 'svg' || tag === 'symbol' || tag === 'foreignObject' || tag === 'image';

/** To the space of the nearest viewport. What is not laid out adds nothing, as in Chromium. */
export function viewportMatrix(node: StyledNode, boxOf: BoxFinder): Matrix {
  const laidOut = nearestLaidOut(node)?.depth ?? 0;
  let result = IDENTITY;
  for (let each: StyledNode | null = node; each?.tag; each = each.parent) {
    if (each.depth <= laidOut) result = multiply(localTransform(each, boxOf), result);
    if (each !== node && endsCtm(each)) break;
  }
  return result;
}

/** From an outermost svg's viewport to its border box. */
export function viewportToBorderBox(svg: StyledNode): Matrix {
  const { inset } = cssBoxOf(svg);
  const { scale, translate } = zoomOf(svg.element);
  return matrix(scale, 0, 0, scale, inset.left + translate.x, inset.top + translate.y);
}

/** For an element that is laid out. */
export function screenMatrixOfLaidOut(node: StyledNode, boxOf: BoxFinder): Matrix {
  let result = IDENTITY;
  for (let each: StyledNode | null = node; each;) {
    if (each !== node) result = multiply(contentOffset(each), result);
    result = multiply(localTransform(each, boxOf), result);
    if (isOutermost(each)) result = multiply(multiply(cssBoxOf(each).matrix, viewportToBorderBox(each)), result);
    each = isOutermost(each) ? cssBoxOf(each).within : each.parent;
  }
  return result;
}

export function screenMatrix(node: StyledNode, boxOf: BoxFinder): Matrix {
  let nearest = nearestLaidOut(node);
  while (nearest && !nearest.tag) nearest = nearest.parent;
  return nearest ? screenMatrixOfLaidOut(nearest, boxOf) : IDENTITY;
}

/** Whether nothing from here up can scale or turn, which spares placing the svg on the page. */
function isUnscaled(node: StyledNode): boolean {
  for (let each: StyledNode | null = node; each; each = each.parent) {
    if (each.written('viewBox') || each.tree.animator || declaresTransform(each.style) || each.written('transform')) {
      return false;
    }
    if (isOutermost(each) && zoomOf(each.element).scale !== 1) return false;
  }
  return true;
}

const linearPartOf = perMeasurement((node: StyledNode) => {
  let result = IDENTITY;
  let svg = node;
  for (; svg.parent && !isOutermost(svg); svg = svg.parent) result = multiply(localTransform(svg, NO_BOX), result);
  return isUnscaled(svg) ? result : multiply(screenMatrixOfLaidOut(svg, NO_BOX), result);
});

/** The screen matrix without its translation. No box bears on that, so boxes may depend on it. */
export const linearScreenMatrix = input(
  (node): Matrix => {
    // Siblings share their parent's.
    const whole =
      isOutermost(node) || !node.parent
        ? linearPartOf(node)
        : multiply(linearPartOf(node.parent), localTransform(node, NO_BOX));
    return whole.e || whole.f ? matrix(whole.a, whole.b, whole.c, whole.d, 0, 0) : whole;
  },
  (m, n) => m.a === n.a && m.b === n.b && m.c === n.c && m.d === n.d,
);
