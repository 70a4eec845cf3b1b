// linkedom's SVGElement leans on three things that the standard's members would break.
import { ELEMENT_TAGS } from '../generated/tags.js';
import type { ElementClasses } from './element-classes.js';
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

/** No other host's nodes have a `toJSON`. */
export const isLinkedom = (window: HostWindow): boolean => 'toJSON' in window.SVGElement.prototype;

export function adaptLinkedom(prototype: SVGElement, classes: ElementClasses, patches: Patches): void {
  // Its parser lowers the case of every tag.
  for (const tag of Object.keys(ELEMENT_TAGS)) classes.spellings[tag.toLowerCase()] = tag;

  // It assigns to these as it makes an element and as it sets the class, and a read-only member would throw.
  const inherited = Object.getPrototypeOf(prototype) as Element;
  const descriptorOf = Object.getOwnPropertyDescriptor;
  patches.define(prototype, 'ownerSVGElement', { ...descriptorOf(prototype, 'ownerSVGElement'), set: () => {} });
  patches.define(prototype, 'className', {
    ...descriptorOf(inherited, 'className'),
    get: descriptorOf(prototype, 'className')!.get,
  });

  // Its own `setAttribute` copies the `style` attribute into `className.baseVal`.
  patches.define(prototype, 'setAttribute', descriptorOf(inherited, 'setAttribute')!);
}
