// From one element's user space to another's. https://svgwg.org/svg2-draft/coords.html#TransformProperty
import { about, IDENTITY, matrixOfTransformList, multiply, translation, type Matrix } from '../geometry/matrix.js';
import { EMPTY_RECT, rect, type Rect } from '../geometry/rect.js';
import { declaresTransform, transformMatrixOf, transformOriginOf } from '../style/css-transform.js';
import { perNode } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { transformListSyntax } from '../syntax/transform-list.js';
import { isOutermost, isViewport, nearestLaidOut, SHAPES, textRootOf } from './rendering.js';
import { fitViewBox, resolveLength, viewportRectOf, viewportSizeFor } from './viewport.js';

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

export const NO_BOX: BoxFinder = () => null;

function readTransform(node: StyledNode, boxOf: BoxFinder): Matrix {
  if (node.tag === 'pattern') {
    return matrixOfTransformList(node.attribute('patternTransform', transformListSyntax) ?? []);
  }
  if (!isTransformable(node) || isOutermost(node)) return IDENTITY;
  return node.tree.animator || declaresTransform(node.style)
    ? styledTransform(node, boxOf)
    : matrixOfTransformList(node.attribute('transform', transformListSyntax) ?? []);
}

export const transformReadsBox = (node: StyledNode): boolean => node.style.declares('transform-box');

const keptTransform = perNode((node) => (transformReadsBox(node) ? null : readTransform(node, NO_BOX)));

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
