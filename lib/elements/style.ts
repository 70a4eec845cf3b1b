// https://svgwg.org/svg2-draft/styling.html#InterfaceSVGStyleElement
import type { SVGStyleElementImpl } from '../generated/types.js';
import { noteChange } from '../scene/changes.js';
import { sheetOfSvgStyle } from '../style/cssom.js';

const sheetOf = (style: Element): CSSStyleSheet | null =>
  sheetOfSvgStyle(style, () => noteChange(style.ownerDocument, 'sheets'));

export const styleMembers: SVGStyleElementImpl = {
  sheet: { get: (style) => sheetOf(style) },
  disabled: {
    get: (style) => !!sheetOf(style)?.disabled,
    set(style, value) {
      const sheet = sheetOf(style);
      if (sheet) Object.defineProperty(sheet, 'disabled', { value, writable: true, configurable: true });
    },
  },
};
