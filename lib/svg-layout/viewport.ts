// Viewports, and the lengths that depend on them. Every length is resolved here.
// https://svgwg.org/svg2-draft/coords.html#EstablishingANewSVGViewport and #Units
import { NO_EDGES, type Edges } from '../css-layout/edges.js';
import { placeByAncestors, placementsBy } from '../css-layout/placement.js';
import { translation, type Matrix } from '../geometry/matrix.js';
import { norm } from '../geometry/point.js';
import { EMPTY_RECT, hasArea, isSameSize, rect, type Rect, type Size } from '../geometry/rect.js';
import { viewBoxTransform } from '../geometry/view-box.js';
import { computeLength, usedLength } from '../style/property.js';
import { concreteObjectSize, naturalSizeOfImage } from '../resources/natural-size.js';
import { input, perBoxChange, perMeasurement, perNode } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { toFiniteFloat } from '../syntax/float.js';
import { lengthSyntax, WHOLE, ZERO_LENGTH, type Axis, type Length } from '../syntax/length.js';
import { INITIAL_ASPECT_RATIO, preserveAspectRatioSyntax } from '../syntax/preserve-aspect-ratio.js';
import { stringSyntax } from '../syntax/strings.js';
import { viewBoxSyntax } from '../syntax/view-box.js';
import { hostBoxOf, mayBeMocked } from './host-box.js';
import { isOutermost, isUseTarget, isViewport } from './rendering.js';

/** The area of a `foreignObject` may be a percentage of its viewport, which in turn may be a box in a label. */
export const PLACEMENTS = placementsBy(geometryRectOf);

/** The CSS box of an outermost svg. */
export interface CssBox {
  readonly content: Size;
  readonly border: Edges;
  readonly inset: Edges;
  /** From the border box to the user space of `within`, or else to the page. */
  readonly matrix: Matrix;
  readonly within: StyledNode | null;
}

const mockedBoxOf = perMeasurement((svg): CssBox | null => {
  const given = hostBoxOf(svg.element);
  return (
    given && { content: given, border: NO_EDGES, inset: NO_EDGES, matrix: translation(given.x, given.y), within: null }
  );
});

/** One that has no box still has a viewport, for the percentages in it. */
const laidOutBoxOf = perBoxChange((svg): CssBox => {
  const { fragment, matrix, within } = PLACEMENTS.placementsOf(svg)[0] ?? placeByAncestors(svg);
  const { width, height, border, inset } = fragment;
  return { content: { width: width - inset.width, height: height - inset.height }, border, inset, matrix, within };
});

export const cssBoxOf = (svg: StyledNode): CssBox =>
  (mayBeMocked(svg.element) && mockedBoxOf(svg)) || laidOutBoxOf(svg);

/** One with a negative size is invalid. */
export function viewBoxOf(node: StyledNode): Rect | null {
  const viewBox = node.attribute('viewBox', viewBoxSyntax);
  return viewBox && viewBox.width >= 0 && viewBox.height >= 0 ? viewBox : null;
}

/** In the user space of its parent. That of an outermost svg is its content box, at the origin. */
export function viewportRectOf(node: StyledNode): Rect {
  if (isOutermost(node)) return { ...viewportSizeFor(node), x: 0, y: 0 };
  const size = (name: string, axis: Axis): number => {
    const override = isUseTarget(node) ? node.parent!.attribute(name, lengthSyntax) : null;
    return Math.max(
      0,
      override ? resolveLength(node.parent!, override, axis) : lengthAttribute(node, name, axis, WHOLE),
    );
  };
  return rect(
    lengthAttribute(node, 'x', 'x'),
    lengthAttribute(node, 'y', 'y'),
    size('width', 'x'),
    size('height', 'y'),
  );
}

/** The size of the user space inside a viewport. */
const innerSizeOf = perMeasurement((viewport: StyledNode): Size => {
  const viewBox = viewBoxOf(viewport);
  return viewBox && hasArea(viewBox) ? viewBox : viewportRectOf(viewport);
});

/** What percentages in the element's own lengths refer to. An outermost svg's refer to its own box, as in Chromium. */
export const viewportSizeFor = input((node): Size => {
  if (isOutermost(node)) return cssBoxOf(node).content;
  const viewports: StyledNode[] = [];
  for (let ancestor = node.parent; ancestor?.tag; ancestor = isOutermost(ancestor) ? null : ancestor.parent) {
    if (isViewport(ancestor)) viewports.push(ancestor);
  }
  // From the outside in, so that deep nesting needs no deep stack.
  return viewports.reduceRight<Size>((_, viewport) => innerSizeOf(viewport), EMPTY_RECT);
}, isSameSize);

export function extentAlong({ width, height }: Size, axis: Axis): number {
  if (axis === 'diagonal') return norm(width, height) / Math.SQRT2;
  return axis === 'x' ? width : height;
}

export const percentageBasis = (node: StyledNode, axis: Axis): number => extentAlong(viewportSizeFor(node), axis);

/** In user units. The length may be as specified or as computed. */
export function resolveLength(node: StyledNode, length: Length, axis: Axis): number {
  if (length.unit === '' || length.unit === 'px') return toFiniteFloat(length.value);
  const computed = computeLength(length, (unit) => node.unitSize(unit));
  return toFiniteFloat(usedLength(computed, () => percentageBasis(node, axis)));
}

export function lengthAttribute(node: StyledNode, name: string, axis: Axis, initial = ZERO_LENGTH): number {
  return resolveLength(node, node.attribute(name, lengthSyntax) ?? initial, axis);
}

/** Gives null for `auto`. */
export function sizeProperty(node: StyledNode, name: 'width' | 'height' | 'rx' | 'ry', axis: Axis): number | null {
  const size = node.get(name);
  return typeof size === 'string' ? null : Math.max(0, resolveLength(node, size, axis));
}

const naturalSizeOfHref = perNode((image) => naturalSizeOfImage(image.attribute('href', stringSyntax)));

/** Of a rect, an image or a foreignObject. */
export function geometryRectOf(node: StyledNode): Rect {
  const [x, y] = [resolveLength(node, node.get('x'), 'x'), resolveLength(node, node.get('y'), 'y')];
  const [width, height] = [sizeProperty(node, 'width', 'x'), sizeProperty(node, 'height', 'y')];
  const natural = node.tag === 'image' && (width === null || height === null) && naturalSizeOfHref(node);
  if (!natural) return rect(x, y, width ?? 0, height ?? 0);
  // Chromium takes an attribute that is no length, `auto` too, for 0.
  const unsized = (name: string): number | null => (node.written(name) && !node.style.declares(name) ? 0 : null);
  return { x, y, ...concreteObjectSize(width ?? unsized('width'), height ?? unsized('height'), natural) };
}

export function fitViewBox(node: StyledNode, viewport: Rect): Matrix {
  const fit = node.attribute('preserveAspectRatio', preserveAspectRatioSyntax) ?? INITIAL_ASPECT_RATIO;
  return viewBoxTransform(viewBoxOf(node), viewport, fit);
}
