// What lies under a point, through HTML and SVG alike. https://drafts.csswg.org/cssom-view/#dom-document-elementsfrompoint
import { viewportPlacementOf, type Placement } from '../css-layout/placement.js';
import type { Point } from '../geometry/point.js';
import { perChange } from '../scene/kept.js';
import { outermostUseOf, type StyledNode } from '../scene/styled-node.js';
import { labelPlacementOf } from '../svg-layout/css-boxes.js';
import { boxHitsAt } from './box-hits.js';
import { visitDrawing, type Visitor } from './svg-hits.js';

/** https://html.spec.whatwg.org/multipage/interaction.html#inert */
const isInert: (node: StyledNode) => boolean = perChange(
  (node) => (node.htmlTag !== '' && node.written('inert') !== null) || (!!node.parent && isInert(node.parent)),
);

function visitBoxes(root: Placement, node: StyledNode, point: Point, visitor: Visitor): boolean {
  return boxHitsAt(root, node, point).some((hit) =>
    hit.inSvg ? visitDrawing(hit.node, hit.inSvg, visitor) : visitor.hit(hit.node, hit.isText),
  );
}

/**
 * The elements under a point of the viewport, topmost first and the root last, or the topmost alone. A pseudo-element
 * counts as its element, and what a `use` brings in as the `use`.
 */
export function hitTest(root: StyledNode, point: Point, wanted: 'all' | 'topmost'): Element[] {
  const found = new Set<Element>();
  const visitor: Visitor = {
    hit(hit, isText) {
      const node = outermostUseOf(hit);
      // Chromium lists the boxes under a point, and a text is none.
      if (isInert(node) || (wanted === 'all' && (isText || node === root))) return false;
      found.add(node.element);
      return wanted === 'topmost';
    },
    enter: (foreignObject, inner) => visitBoxes(labelPlacementOf(foreignObject), foreignObject, inner, visitor),
  };
  if (!visitBoxes(viewportPlacementOf(root), root, point, visitor)) found.add(root.element);
  return [...found];
}
