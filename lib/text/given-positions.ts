// What `x`, `y`, `dx`, `dy` and `rotate` give each character. https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm
import type { TextContent, TextContext } from './spans.js';

export interface Given {
  x: number | undefined;
  y: number | undefined;
  dx: number;
  dy: number;
  rotate: number;
}

/** By code unit. Most characters have none, and the list ends at the last that has. */
export type GivenPositions = readonly (Given | undefined)[];

/** A character beyond the basic plane takes one value. */
const nextIndex = (text: string, index: number): number => index + (text.codePointAt(index)! > 0xffff ? 2 : 1);

/** An inner element's values replace an outer one's, and the last rotation lasts to the end of its element. */
export function givenPositionsOf({ text, spans }: TextContent, context: TextContext): GivenPositions {
  const given: (Given | undefined)[] = [];
  const at = (index: number): Given => (given[index] ??= { x: undefined, y: undefined, dx: 0, dy: 0, rotate: 0 });
  const across = spans[0].style.lineAngle ? 'x' : 'y';
  const first = at(0);
  first.x = first.y = 0;
  for (const { node, start, end, track, attributes } of spans) {
    for (const { name, lengths } of attributes.lists) {
      // A path alone places its text across the line.
      if (track && name === across) continue;
      for (let k = 0, i = start; k < lengths.length && i < end; k++, i = nextIndex(text, i)) {
        at(i)[name] = context.resolveLength(node, lengths[k], name.endsWith('x') ? 'x' : 'y');
      }
    }
    const angles = attributes.rotate;
    if (!angles?.length) continue;
    node.scene.spend(10 * (end - start));
    for (let k = 0, i = start; i < end; k++, i = nextIndex(text, i)) {
      at(i).rotate = angles[Math.min(k, angles.length - 1)];
    }
  }
  return given;
}
