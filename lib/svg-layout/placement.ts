// Where an outermost svg sits on the page. There is no flow layout: each box starts at its parent's corner, and is moved
// only by its explicit offsets, margins, borders, padding and transforms.
import { about, IDENTITY, multiply, translation, type Matrix } from '../geometry/matrix.js';
import { ORIGIN, type Point } from '../geometry/point.js';
import { EMPTY_RECT, rect, type Size } from '../geometry/rect.js';
import { BoxModel, DEFAULT_OBJECT_SIZE, isOutOfFlow, type Container } from '../text/box-model.js';
import { boxTransformOf, transformMatrixOf } from '../style/css-transform.js';
import type { StyledNode } from '../scene/styled-node.js';

export interface Placement {
  readonly model: BoxModel;
  readonly content: Size;
  /** From the border box to the page. */
  readonly matrix: Matrix;
}

interface Box {
  readonly model: BoxModel;
  readonly content: Container;
  /** The box whose padding or content area is the containing block, or undefined for the window. */
  readonly containing: Box | undefined;
  /** The border box, on the page before any transform. It is set once heights are known. */
  corner: Point;
}

/** An inline ancestor has no size of its own to give. */
const makesBox = (node: StyledNode): boolean => isOutOfFlow(node) || !/^(inline|contents)$/.test(node.get('display'));

function containsOutOfFlow({ model: { node } }: Box, scheme: string): boolean {
  const transformed = transformMatrixOf(node, () => EMPTY_RECT) !== IDENTITY;
  return transformed || (scheme === 'absolute' && node.get('position') !== 'static');
}

function paddingArea({ model: { padding }, content }: Box): Container {
  const height = content.height === null ? null : content.height + padding.height;
  return { width: content.width + padding.width, height };
}

function sizeBox(node: StyledNode, outer: readonly Box[]): Box {
  const outOfFlow = isOutOfFlow(node);
  const containing = outOfFlow ? outer.findLast((box) => containsOutOfFlow(box, node.get('position'))) : outer.at(-1);
  const container = containing && (outOfFlow ? paddingArea(containing) : containing.content);
  const model = new BoxModel(node, container ?? node.scene.window);
  if (node.tag) return { model, containing, corner: ORIGIN, content: model.replacedSize(DEFAULT_OBJECT_SIZE) };
  const width = model.constrain('width', model.askedSize('width') ?? model.available);
  const ratio = node.get('aspect-ratio').ratio;
  const height = model.askedSize('height') ?? (ratio ? width / ratio : null);
  return {
    model,
    containing,
    corner: ORIGIN,
    content: { width, height: height === null ? null : model.constrain('height', height) },
  };
}

function shrinksToFit({ model }: Box): boolean {
  const { node } = model;
  if (node.tag || model.askedSize('width') !== null) return false;
  return isOutOfFlow(node) || node.get('width') !== 'auto' || /^(inline|table$)/.test(node.get('display'));
}

/** A box of unknown height, or one that shrinks to fit, is taken to be the size of the one child that is known. */
function borderSizes(boxes: readonly Box[]): Size[] {
  let inner: Size = EMPTY_RECT;
  const sizes = [...boxes].reverse().map((box) => {
    const { model, content } = box;
    const { inset, margin } = model;
    const fitted = shrinksToFit(box) ? model.constrain('width', inner.width) : content.width;
    const size = {
      width: fitted + inset.width,
      height: (content.height ?? model.constrain('height', inner.height)) + inset.height,
    };
    // A block that fills its parent asks of it only the room that its own child does.
    const asked = model.node.tag || model.contentSize('width') !== null ? size.width : inner.width + inset.width;
    inner = isOutOfFlow(model.node) ? EMPTY_RECT : { width: asked + margin.width, height: size.height + margin.height };
    return size;
  });
  return sizes.reverse();
}

function cornerOf({ model, containing }: Box, parent: Box | undefined, size: Size): Point {
  const inside = (box: Box | undefined, edge: 'inset' | 'border'): Point =>
    box ? { x: box.corner.x + box.model[edge].left, y: box.corner.y + box.model[edge].top } : ORIGIN;
  const outOfFlow = isOutOfFlow(model.node);
  const start = inside(parent, 'inset');
  const base = outOfFlow ? inside(containing, 'border') : start;
  const centers = !outOfFlow && !model.node.get('display').startsWith('inline');
  const left = centers ? model.leftMargin(size.width - model.inset.width) : model.margin.left;
  const { x, y } = model.position({ x: start.x + left - base.x, y: start.y + model.margin.top - base.y }, size);
  return { x: base.x + x, y: base.y + y };
}

export function placeOnPage(svg: StyledNode): Placement {
  const lineage = [svg];
  for (let node = svg.parent; node; node = node.parent) if (makesBox(node)) lineage.push(node);
  const boxes: Box[] = [];
  for (const node of lineage.reverse()) boxes.push(sizeBox(node, boxes));
  let transform = IDENTITY;
  borderSizes(boxes).forEach((size, i) => {
    const { x, y } = (boxes[i].corner = cornerOf(boxes[i], boxes[i - 1], size));
    const own = boxTransformOf(boxes[i].model.node, rect(0, 0, size.width, size.height));
    if (own !== IDENTITY) transform = multiply(transform, about(own, x, y));
  });
  const { model, content, corner } = boxes[boxes.length - 1];
  return { model, content: content as Size, matrix: multiply(transform, translation(corner.x, corner.y)) };
}
