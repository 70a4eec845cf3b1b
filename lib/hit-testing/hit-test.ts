// What lies under a point, through HTML and SVG alike. https://drafts.csswg.org/cssom-view/#dom-document-elementsfrompoint
import { viewportPlacementOf, type Placement } from '../css-layout/placement.js';
import type { Point } from '../geometry/point.js';
import { perChange } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { labelPlacementOf } from '../svg-layout/css-boxes.js';
import { boxHitsAt } from './box-hits.js';
import { visitDrawing, type Visitor } from './svg-hits.js';

/** https://html.spec.whatwg.org/multipage/interaction.html#inert */
const isInert: (node: StyledNode) => boolean = perChange(
  (node) => (node.htmlTag !== '' && node.written('inert') !== null) || (!!node.parent && isInert(node.parent)),
);

function visitBoxes(root: Placement, node: StyledNode, point: Point, visitor: Visitor): boolean {
  return boxHitsAt(root, node, point).some((hit) =>
    hit.inSvg ? visitDrawing(hit.node, hit.inSvg, visitor) : visitor.hit(hit.node),
  );
}

/**
 * Calls `visit` with each element under a point of the viewport, topmost first and the root last, until it gives true.
 * A pseudo-element counts as its element, and what a `use` brings in as the `use`.
 */
export function hitTest(root: StyledNode, point: Point, visit: (element: Element) => boolean): void {
  const seen = new Set<Element>();
  const visitor: Visitor = {
    hit(hit) {
      let node = hit;
      while (node.isInstance) node = node.parent!;
      if (isInert(node) || seen.has(node.element) || node.element === root.element) return false;
      seen.add(node.element);
      return visit(node.element);
    },
    enter: (foreignObject, inner) => visitBoxes(labelPlacementOf(foreignObject), foreignObject, inner, visitor),
  };
  if (!visitBoxes(viewportPlacementOf(root), root, point, visitor)) visit(root.element);
}
