// From an element's user space to the screen. https://svgwg.org/svg2-draft/types.html#__svg__SVGGraphicsElement__getScreenCTM
import { zoomOf, type Zoom } from '../dom/zoom.js';
import { IDENTITY, isTranslation, matrix, multiply, type Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { input, perLineage, perNode } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { declaresTransform } from '../style/css-transform.js';
import { contentOffset, localTransform, NO_BOX, transformReadsBox, type BoxFinder } from './ctm.js';
import { isOutermost, nearestLaidOut } from './rendering.js';
import { cssBoxOf, type CssBox } from './viewport.js';

/** From an outermost svg's viewport to its border box. */
export function viewportToBorderBox(svg: StyledNode): Matrix {
  const { inset } = cssBoxOf(svg);
  const { scale, translate } = zoomOf(svg.element);
  return matrix(scale, 0, 0, scale, inset.left + translate.x, inset.top + translate.y);
}

const toParent = (node: StyledNode, boxOf: BoxFinder): Matrix =>
  multiply(node.parent ? contentOffset(node.parent) : IDENTITY, localTransform(node, boxOf));

interface PlaceInDrawing {
  /** The nearest outermost svg. */
  readonly svg: StyledNode | null;
  /** To the user space of that, as if no element had a box. */
  readonly matrix: Matrix;
  /** That without its translation. It is the same object as far down as elements are only moved. */
  readonly linear: Matrix;
  /** Whether a box does bear on it. */
  readonly readsBox: boolean;
}

const withoutTranslation = ({ a, b, c, d }: Matrix): Matrix => matrix(a, b, c, d, 0, 0);

const NOWHERE: PlaceInDrawing = { svg: null, matrix: IDENTITY, linear: IDENTITY, readsBox: false };

const placeOf = perLineage(NOWHERE, (node, above) => {
  if (isOutermost(node)) return { svg: node, matrix: IDENTITY, linear: IDENTITY, readsBox: false };
  if (!node.tag) return above;
  const own = toParent(node, NO_BOX);
  const readsBox = above.readsBox || transformReadsBox(node);
  if (own === IDENTITY && readsBox === above.readsBox) return above;
  const whole = multiply(above.matrix, own);
  const linear = isTranslation(own) ? above.linear : withoutTranslation(whole);
  return { svg: above.svg, matrix: whole, linear, readsBox };
});

/** What the last matrix of an outermost svg was made of. No signal tells of a mock or a zoom. */
interface Placing {
  readonly zoom: Zoom;
  box: CssBox | null;
  scale: number;
  translate: Point;
  matrix: Matrix;
}

const placingOf = perNode(({ element }): Placing => {
  const zoom = zoomOf(element);
  return { zoom, box: null, scale: zoom.scale, translate: zoom.translate, matrix: IDENTITY };
});

/** From an outermost svg's user space to the screen. */
function screenMatrixOfDrawing(svg: StyledNode, boxOf: BoxFinder): Matrix {
  const box = cssBoxOf(svg);
  const last = placingOf(svg);
  const { zoom } = last;
  if (last.box !== box || last.scale !== zoom.scale || last.translate !== zoom.translate) {
    last.matrix = multiply(multiply(box.matrix, viewportToBorderBox(svg)), localTransform(svg, NO_BOX));
    last.box = box;
    last.scale = zoom.scale;
    last.translate = zoom.translate;
  }
  return box.within ? multiply(screenMatrixOfLaidOut(box.within, boxOf), last.matrix) : last.matrix;
}

/** For an element that is laid out. */
export function screenMatrixOfLaidOut(node: StyledNode, boxOf: BoxFinder): Matrix {
  let below = IDENTITY;
  let place = placeOf(node);
  for (let each = node; place.readsBox && each.parent; place = placeOf((each = each.parent))) {
    below = multiply(toParent(each, boxOf), below);
  }
  const inDrawing = multiply(place.matrix, below);
  return place.svg ? multiply(screenMatrixOfDrawing(place.svg, boxOf), inDrawing) : inDrawing;
}

export function screenMatrix(node: StyledNode, boxOf: BoxFinder): Matrix {
  let nearest = nearestLaidOut(node);
  while (nearest && !nearest.tag) nearest = nearest.parent;
  return nearest ? screenMatrixOfLaidOut(nearest, boxOf) : IDENTITY;
}

/** Whether anything from here up may scale or turn, but for a zoom. An svg in a label counts, for that of the outer one. */
const mayScale = perLineage(
  false,
  (node, above) =>
    above ||
    node.tag === 'foreignObject' ||
    !!(node.written('viewBox') || node.tree.animator || declaresTransform(node.style) || node.written('transform')),
);

/** Most texts of a drawing ask for the same product. */
let lastProduct = { outer: IDENTITY, inner: IDENTITY, linear: IDENTITY };

/** The screen matrix without its translation. No box bears on that, so boxes may depend on it. */
export const linearScreenMatrix = input(
  (node): Matrix => {
    const { svg, linear: inner } = placeOf(node);
    // This spares placing the svg on the page.
    if (!svg || (!mayScale(svg) && placingOf(svg).zoom.scale === 1)) return inner;
    const outer = screenMatrixOfDrawing(svg, NO_BOX);
    if (lastProduct.outer !== outer || lastProduct.inner !== inner) {
      lastProduct = { outer, inner, linear: withoutTranslation(multiply(outer, inner)) };
    }
    return lastProduct.linear;
  },
  (m, n) => m === n || (m.a === n.a && m.b === n.b && m.c === n.c && m.d === n.d),
);
