// https://svgwg.org/svg2-draft/embedded.html#InterfaceSVGImageElement
import { attributeText } from '../dom/attribute.js';
import { Failure } from '../dom/failure.js';
import type { SVGImageElementImpl } from '../generated/types.js';
import { naturalSizeOfImage } from '../resources/natural-size.js';

/** Nothing is fetched, so an image that is not inline fares as one that a browser could not load. */
export function decodeImage(url: string | null): Promise<void> {
  if (naturalSizeOfImage(url)) return Promise.resolve();
  throw new Failure('EncodingError', 'The source image cannot be decoded: it is damaged, or not in a data: URL.');
}

export const imageMembers: SVGImageElementImpl = {
  decode: (image) => decodeImage(attributeText(image, 'href')),
};
