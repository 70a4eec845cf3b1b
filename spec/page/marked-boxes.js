// Markup whose elements of the class `m` are measured.
import { expectNear } from '../dom/page.js';

export const block = (width, height) => `<div style="width:${width}px;height:${height}px"></div>`;

export const marked = (width, height) => block(width, height).replace('<div', '<div class="m"');

/** Gives a test of some markup. `boxes` has the x, y, width and height of each marked element. */
export const markedBoxesIn =
  ({ document, html }) =>
  (markup, boxes) => {
    html(markup);
    expectNear(
      Array.from(document.querySelectorAll('.m'), (element) => element.getBoundingClientRect()),
      boxes.split(/,? /).map(Number),
    );
  };
