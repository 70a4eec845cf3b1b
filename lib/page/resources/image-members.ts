// The sizes and the state of an `img`. https://html.spec.whatwg.org/multipage/embedded-content.html#dom-img-width
import type { Accessor } from '../../bindings/definition.js';
import { ownerOf } from '../../bindings/patches.js';
import { memoize } from '../../dom/optional-builtins.js';
import { isConnected } from '../../dom/tree.js';
import { decodeImage } from '../../elements/image.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { HTMLImageElementMembers } from '../../generated/types.js';
import type { Size } from '../../geometry/rect.js';
import { isDataUrl } from '../../resources/data-url.js';
import { concreteObjectSize, naturalSizeOfImage } from '../../resources/natural-size.js';
import { placementsOf } from '../../svg-layout/css-boxes.js';
import { imageUrlOf } from './image-loading.js';

type Getters = Record<'naturalWidth' | 'naturalHeight' | 'complete', ((this: Element) => unknown) | undefined>;

/** The host's own, by its prototype of `img`, as they were before ours. */
export const hostGettersOf = memoize((prototype: object): Getters => {
  const getterOf = (name: string) => Object.getOwnPropertyDescriptor(ownerOf(prototype, name) ?? {}, name)?.get;
  return {
    naturalWidth: getterOf('naturalWidth'),
    naturalHeight: getterOf('naturalHeight'),
    complete: getterOf('complete'),
  };
});

function sizeOfImage(image: Element): Size | null {
  const natural = naturalSizeOfImage(imageUrlOf(image));
  return natural && concreteObjectSize(null, null, natural);
}

/** That of its content box, or else of its attribute, or else its own. */
const dimension = (name: keyof Size): Accessor<number> => ({
  get(image) {
    const fragment = isConnected(image) ? placementsOf(styledNodeOf(image))[0]?.fragment : undefined;
    if (fragment) return Math.round(fragment[name] - fragment.inset[name]);
    const written = parseInt(image.getAttribute(name) ?? '', 10);
    return written >= 0 ? written : Math.round(sizeOfImage(image)?.[name] ?? 0);
  },
  set: (image, pixels) => image.setAttribute(name, String(pixels < 2 ** 31 ? pixels : 0)),
});

/** An image that is not in a data: URL stays the host's. */
export function imageMembersOf(host: Getters): Omit<HTMLImageElementMembers, 'x' | 'y'> {
  const side = (name: keyof Size, hosts: Getters[keyof Getters]) => ({
    get: (image: Element) => Math.round(sizeOfImage(image)?.[name] ?? Number(hosts?.call(image) ?? 0)),
  });
  return {
    width: dimension('width'),
    height: dimension('height'),
    naturalWidth: side('width', host.naturalWidth),
    naturalHeight: side('height', host.naturalHeight),
    complete: { get: (image) => isDataUrl(imageUrlOf(image)) || !!(host.complete?.call(image) ?? true) },
    decode: (image) =>
      imageUrlOf(image) && !isDataUrl(imageUrlOf(image)) ? Promise.resolve() : decodeImage(imageUrlOf(image)),
  };
}
