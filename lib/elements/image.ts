// https://svgwg.org/svg2-draft/embedded.html#InterfaceSVGImageElement
import { attributeText } from '../dom/attribute.js';
import { Failure } from '../dom/failure.js';
import type { SVGImageElementImpl } from '../generated/types.js';

export const imageMembers: SVGImageElementImpl = {
  /** Nothing is fetched, so an image that is not inline fares as one that a browser could not load. */
  decode(image) {
    if (/^\s*data:image\//i.test(attributeText(image, 'href') ?? '')) return Promise.resolve();
    throw new Failure('EncodingError', 'The source image cannot be decoded: only a data: URL is ever loaded.');
  },
};
