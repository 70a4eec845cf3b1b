// https://svgwg.org/svg2-draft/types.html#InterfaceSVGGraphicsElement
import type { SVGGraphicsElementImpl } from '../generated/types.js';
import { componentsOf, fromComponents, type Matrix } from '../geometry/matrix.js';
import { EMPTY_RECT } from '../geometry/rect.js';
import { boundingBoxOf, findBox } from '../svg-layout/boxes.js';
import { viewportMatrix } from '../svg-layout/ctm.js';
import { isLaidOut } from '../svg-layout/rendering.js';
import { screenMatrix } from '../svg-layout/screen-ctm.js';
import { MAX_FLOAT } from '../syntax/float.js';
import { createSVGMatrix, type SVGMatrix } from '../values/svg-matrix.js';
import { createSVGRect } from '../values/svg-rect.js';
import { styledNodeOf } from './measurement.js';

/** Enormous transforms can overflow even a double, and no answer is ever NaN. */
function finiteMatrix(matrix: Matrix): SVGMatrix {
  if (isFinite(matrix.a + matrix.b + matrix.c + matrix.d + matrix.e + matrix.f)) return createSVGMatrix(matrix);
  return createSVGMatrix(
    fromComponents(componentsOf(matrix).map((value) => Math.max(-MAX_FLOAT, Math.min(MAX_FLOAT, value)) || 0)),
  );
}

export const graphicsMembers: SVGGraphicsElementImpl = {
  getBBox(element, options) {
    const node = styledNodeOf(element);
    return createSVGRect(
      isLaidOut(node) && node.get('display') !== 'contents' ? boundingBoxOf(node, options) : EMPTY_RECT,
    );
  },
  getCTM: (element) => finiteMatrix(viewportMatrix(styledNodeOf(element), findBox)),
  getScreenCTM: (element) => finiteMatrix(screenMatrix(styledNodeOf(element), findBox)),
};
