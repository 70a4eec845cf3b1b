// https://svgwg.org/svg2-draft/struct.html#__svg__SVGSVGElement__getIntersectionList
import { hiddenValue } from '../bindings/interface-object.js';
import { settingsOf } from '../dom/settings.js';
import type { SVGSVGElementImpl } from '../generated/types.js';
import type { Rect } from '../geometry/rect.js';
import { intersects, isEnclosed, testGraphics, type AreaTest } from '../svg-layout/intersection.js';
import { styledNodeOf } from './measurement.js';

/** No script can make a NodeList, so this is an object that inherits from the host's and has the rest as its own. */
function staticNodeList(svg: Element, elements: Element[]): NodeList {
  const list = Object.create(settingsOf(svg)?.window.NodeList?.prototype ?? Object.prototype) as NodeList;
  elements.forEach((value, index) => Object.defineProperty(list, index, { value, enumerable: true }));
  Object.defineProperty(list, 'length', { value: elements.length });
  Object.defineProperty(
    list,
    'item',
    hiddenValue((index: number) => elements[index] ?? null),
  );
  for (const key of ['forEach', 'entries', 'keys', 'values', Symbol.iterator] as const) {
    Object.defineProperty(list, key, hiddenValue(Array.prototype[key]));
  }
  return list;
}

function listOf(svg: Element, area: Rect, scope: Element | null, test: AreaTest): NodeList {
  const results = [...testGraphics(styledNodeOf(svg), scope ?? svg, area, test)];
  return staticNodeList(
    svg,
    results.flatMap(([element, passes]) => (passes && element !== scope ? [element] : [])),
  );
}

export const intersectionMembers = {
  getIntersectionList: (svg, area, referenceElement) => listOf(svg, area, referenceElement, intersects),
  getEnclosureList: (svg, area, referenceElement) => listOf(svg, area, referenceElement, isEnclosed),
  checkIntersection: (svg, element, area) =>
    [...testGraphics(styledNodeOf(svg), element, area, intersects).values()].includes(true),
  checkEnclosure(svg, element, area) {
    const results = [...testGraphics(styledNodeOf(svg), element, area, isEnclosed).values()];
    return results.length > 0 && !results.includes(false);
  },
} satisfies Partial<SVGSVGElementImpl>;
