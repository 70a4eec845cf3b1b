// The boxes of the HTML in a `foreignObject`.
import { IDENTITY, multiply, translation, type Matrix } from '../geometry/matrix.js';
import { ORIGIN, type Point } from '../geometry/point.js';
import { rect, type Size } from '../geometry/rect.js';
import type { Edges } from './box-model.js';
import { boxTransformOf } from '../style/css-transform.js';
import type { StyledNode } from '../scene/styled-node.js';
import { isReplaced } from './label-content.js';
import { borderSizeOf, layOutBlock, layOutRoot, type Child, type Fragment } from './label-flow.js';

export interface LabelBox {
  readonly content: Size;
  readonly border: Edges;
  readonly inset: Edges;
  /** From the border box to the area of the `foreignObject`. */
  readonly matrix: Matrix;
}

/** The padding box of the nearest positioned or transformed ancestor, or else the area of the `foreignObject`. */
interface ContainingBlock {
  readonly size: Size;
  readonly matrix: Matrix;
}

export function layOutLabel(foreignObject: StyledNode, area: Size): Map<Element, LabelBox> {
  const boxes = new Map<Element, LabelBox>();

  /** Corners are measured from that of the containing block. */
  function addChildren(children: readonly Child[], content: Point, block: ContainingBlock): void {
    for (const child of children) {
      const [x, y] = [content.x + child.x, content.y + child.y];
      if ('fragment' in child) add(child.fragment, { x, y }, block);
      else {
        const fragment = layOutBlock(child.positioned, block.size);
        const { model } = fragment;
        add(
          fragment,
          model.position({ x: x + model.margin.left, y: y + model.margin.top }, borderSizeOf(fragment)),
          block,
        );
      }
    }
  }

  function add(fragment: Fragment, { x, y }: Point, block: ContainingBlock): void {
    const { content, children } = fragment;
    const { node, border, padding, inset } = fragment.model;
    const { width, height } = borderSizeOf(fragment);
    const transformable = node.get('display') !== 'inline' || isReplaced(node);
    const own = transformable ? boxTransformOf(node, rect(0, 0, width, height)) : IDENTITY;
    const matrix = multiply(multiply(block.matrix, translation(x, y)), own);
    boxes.set(node.element, { content, border, inset, matrix });
    if (own === IDENTITY && node.get('position') === 'static') {
      return addChildren(children, { x: x + inset.left, y: y + inset.top }, block);
    }
    addChildren(
      children,
      { x: padding.left, y: padding.top },
      {
        size: { width: width - border.width, height: height - border.height },
        matrix: multiply(matrix, translation(border.left, border.top)),
      },
    );
  }

  addChildren(layOutRoot(foreignObject, area), ORIGIN, { size: area, matrix: IDENTITY });
  return boxes;
}
