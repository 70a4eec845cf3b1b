// The boxes of the HTML in a `foreignObject`.
import { IDENTITY, multiply, translation, type Matrix } from '../geometry/matrix.js';
import { rect, type Size } from '../geometry/rect.js';
import type { Edges } from '../style/box-model.js';
import { boxTransformOf } from '../style/css-transform.js';
import type { StyledNode } from '../style/styled-node.js';
import { isReplaced } from './label-content.js';
import { borderSizeOf, layOutRoot, type Fragment } from './label-flow.js';

export interface LabelBox {
  readonly content: Size;
  readonly border: Edges;
  readonly inset: Edges;
  /** From the border box to the area of the `foreignObject`. */
  readonly matrix: Matrix;
}

export function layOutLabel(foreignObject: StyledNode, area: Size): Map<Element, LabelBox> {
  const boxes = new Map<Element, LabelBox>();

  function add(children: Fragment['children'], base: Matrix): void {
    for (const { fragment, x, y } of children) {
      const { node, border, inset } = fragment.model;
      const { width, height } = borderSizeOf(fragment);
      const transformable = node.get('display') !== 'inline' || isReplaced(node);
      const own = transformable ? boxTransformOf(node, rect(0, 0, width, height)) : IDENTITY;
      const matrix = multiply(multiply(base, translation(x, y)), own);
      boxes.set(node.element, { content: fragment.content, border, inset, matrix });
      add(fragment.children, multiply(matrix, translation(inset.left, inset.top)));
    }
  }

  add(layOutRoot(foreignObject, area), IDENTITY);
  return boxes;
}
