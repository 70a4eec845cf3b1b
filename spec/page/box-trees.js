// Small trees of divs. A tree is a style, or a list of a style and its children's trees.
import { expectNear } from '../dom/page.js';

export function markupOf(tree, id = ' id="e"') {
  const [style, ...children] = [].concat(tree);
  return `<div${id} style="${style}">${children.map((child) => markupOf(child, '')).join('')}</div>`;
}

/** `boxes` has the x, y, width and height of the root and of each descendant. */
export function expectBoxes(root, boxes) {
  const rects = [root, ...Array.from(root.querySelectorAll('div'))].map((div) => div.getBoundingClientRect());
  expectNear(rects, boxes.split(/,? /).map(Number));
}
