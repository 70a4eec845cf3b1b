// domino and linkedom give a new element its name by plain assignment, so a setter on the prototype meets each one
// as it is made, whatever makes it. That matters most in domino, where nothing that makes elements can be wrapped.
import { hiddenValue } from '../bindings/interface-object.js';
import type { ElementClasses } from './element-classes.js';
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

export function upgradeOnNaming(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  patches.define(window.SVGElement.prototype, 'localName', {
    set(this: Element, localName: string): void {
      Object.defineProperty(this, 'localName', { ...hiddenValue(localName), enumerable: true });
      classes.upgradeTo(this, classes.tagOf(this));
    },
  });
}
