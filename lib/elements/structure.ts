// https://svgwg.org/svg2-draft/struct.html#DOMInterfaces
import { attributeText } from '../dom/attribute.js';
import { findElement, isOutermostSvg, svgAncestorOf, svgTagOf } from '../dom/tree.js';
import { zoomOf } from '../dom/zoom.js';
import type { DocumentImpl, SVGElementImpl, SVGSVGElementImpl } from '../generated/types.js';
import { IDENTITY } from '../geometry/matrix.js';
import { ORIGIN } from '../geometry/point.js';
import { EMPTY_RECT } from '../geometry/rect.js';
import { ZERO_LENGTH } from '../syntax/length.js';
import { ZERO_ANGLE } from '../syntax/orient.js';
import { FreeCell } from '../values/cell.js';
import { finiteMatrixFromInit } from '../values/matrix-init.js';
import { SVGAngle, SVGLength } from '../values/measures.js';
import { createSVGMatrix } from '../values/svg-matrix.js';
import { SVGNumber } from '../values/svg-number.js';
import { createSVGPoint, SVGPoint } from '../values/svg-point.js';
import { createSVGRect } from '../values/svg-rect.js';
import { createSVGTransform } from '../values/svg-transform.js';

export const documentMembers: DocumentImpl = {
  rootElement: { get: ({ documentElement: root }) => (root && svgTagOf(root) === 'svg' ? root : null) },
};

export const elementMembers: SVGElementImpl = {
  ownerSVGElement: { get: (element) => svgAncestorOf(element, ['svg']) },
  viewportElement: { get: (element) => svgAncestorOf(element, ['svg', 'symbol']) },
};

/** The standard defines the redraw methods as having no effect. */
const noEffect = (): void => {};

export const svgMembers = {
  currentScale: {
    get: (svg) => (isOutermostSvg(svg) ? zoomOf(svg).scale : 1),
    set(svg, scale) {
      if (isOutermostSvg(svg)) zoomOf(svg).scale = scale;
    },
  },
  currentTranslate: {
    get: (svg) => new SVGPoint({ get: () => zoomOf(svg).translate, set: (point) => (zoomOf(svg).translate = point) }),
  },
  createSVGNumber: () => new SVGNumber(new FreeCell(0)),
  createSVGLength: () => new SVGLength(new FreeCell(ZERO_LENGTH)),
  createSVGAngle: () => new SVGAngle(new FreeCell(ZERO_ANGLE)),
  createSVGPoint: () => createSVGPoint(ORIGIN),
  createSVGMatrix: () => createSVGMatrix(IDENTITY),
  createSVGRect: () => createSVGRect(EMPTY_RECT),
  createSVGTransform: () => createSVGTransform(IDENTITY),
  createSVGTransformFromMatrix: (_, matrix) => createSVGTransform(finiteMatrixFromInit(matrix)),
  getElementById: (svg, id) =>
    id ? findElement(svg, (element) => element !== svg && attributeText(element, 'id') === id) : null,
  deselectAll: (svg) => svg.ownerDocument.defaultView?.getSelection?.()?.removeAllRanges(),
  suspendRedraw: () => 1,
  unsuspendRedraw: noEffect,
  unsuspendRedrawAll: noEffect,
  forceRedraw: noEffect,
} satisfies Partial<SVGSVGElementImpl>;
