// https://svgwg.org/svg2-draft/coords.html#ViewBoxAttribute
import { numberListSyntax } from './numbers.js';
import { parseList, readFloat } from './scanner.js';
import type { Syntax } from './syntax.js';

interface ViewBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A negative size parses, as it does in browsers; it is layout that ignores such a viewBox. */
export const viewBoxSyntax: Syntax<ViewBox> = {
  parse(text) {
    const numbers = parseList(text, readFloat);
    return numbers?.length === 4 ? { x: numbers[0], y: numbers[1], width: numbers[2], height: numbers[3] } : null;
  },
  serialize: (box) => numberListSyntax.serialize([box.x, box.y, box.width, box.height]),
};
