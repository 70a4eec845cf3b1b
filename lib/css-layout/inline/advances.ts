import { shapeRun, type UsedFont } from '../../text/used-font.js';

/** In px, for each code unit. */
export function advancesOf(text: string, font: UsedFont): number[] {
  const codePoints = Array.from(text, (character) => character.codePointAt(0)!);
  return shapeRun(codePoints, font).flatMap(({ advance }, i) => (codePoints[i] > 0xffff ? [advance, 0] : advance));
}
