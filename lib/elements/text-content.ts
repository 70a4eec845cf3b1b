// https://svgwg.org/svg2-draft/text.html#InterfaceSVGTextContentElement
import { Failure } from '../dom/failure.js';
import type { SVGTextContentElementImpl } from '../generated/types.js';
import { isLaidOut, textRootOf } from '../svg-layout/rendering.js';
import { textCharactersOf } from '../svg-layout/text.js';
import { CharacterRange, type Character } from '../text/character-range.js';
import { createSVGPoint } from '../values/svg-point.js';
import { createSVGRect } from '../values/svg-rect.js';
import { styledNodeOf } from './measurement.js';

function rangeOf(element: Element): CharacterRange {
  const node = styledNodeOf(element);
  return isLaidOut(node) && textRootOf(node) ? textCharactersOf(node) : new CharacterRange();
}

function rangeWith(element: Element, charnum: number): CharacterRange {
  const range = rangeOf(element);
  if (charnum < range.length) return range;
  throw new Failure(
    'IndexSizeError',
    `The charnum provided (${charnum}) is not less than the number of characters (${range.length}).`,
  );
}

const characterAt = (element: Element, charnum: number): Character => rangeWith(element, charnum).at(charnum);

export const textContentMembers: SVGTextContentElementImpl = {
  getNumberOfChars: (element) => rangeOf(element).length,
  getComputedTextLength: (element) => rangeOf(element).advance(),
  getSubStringLength: (element, charnum, nchars) => rangeWith(element, charnum).advance(charnum, nchars),
  getStartPositionOfChar: (element, charnum) => createSVGPoint(characterAt(element, charnum).start),
  getEndPositionOfChar: (element, charnum) => createSVGPoint(characterAt(element, charnum).end),
  getExtentOfChar: (element, charnum) => createSVGRect(characterAt(element, charnum).extent),
  getRotationOfChar: (element, charnum) => characterAt(element, charnum).angle,
  getCharNumAtPosition: (element, point) => rangeOf(element).indexAt(point),
  selectSubString(element, charnum, nchars) {
    const range = rangeWith(element, charnum);
    const start = range.boundaryAt(charnum, 'before');
    const end = nchars ? range.boundaryAt(Math.min(range.length, charnum + nchars) - 1, 'after') : start;
    element.ownerDocument.defaultView?.getSelection?.()?.setBaseAndExtent(...start, ...end);
  },
};
