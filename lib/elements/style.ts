// https://svgwg.org/svg2-draft/styling.html#InterfaceSVGStyleElement
import type { SVGStyleElementImpl } from '../generated/types.js';
import { sheetOfSvgStyle } from '../style/cssom.js';

export const styleMembers: SVGStyleElementImpl = {
  sheet: { get: (style) => sheetOfSvgStyle(style) },
  disabled: {
    get: (style) => !!sheetOfSvgStyle(style)?.disabled,
    set(style, value) {
      const sheet = sheetOfSvgStyle(style);
      if (sheet) Object.defineProperty(sheet, 'disabled', { value, writable: true, configurable: true });
    },
  },
};
