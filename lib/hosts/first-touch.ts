// The last resort for elements that a host's own parser makes after install: until the document has loaded,
// SVGElement has an accessor for every member of every subclass. Meanwhile `in` is true too often.
import { hiddenValue } from '../bindings/interface-object.js';
import { isElementOf } from '../bindings/element-tags.js';
import { SVG_NAMESPACE } from '../dom/tree.js';
import { wrapCreators } from './creation.js';
import type { ElementClasses } from './element-classes.js';
import { ownerOf, Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

function upgradeOnFirstTouch(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  const { document } = window;
  const generic = window.SVGElement.prototype;
  const accessors = new Patches();

  /** Upgrades the element, and says whether its class has the member. */
  function gains(element: object, name: string): element is Record<string, unknown> {
    if (isElementOf(element, 'SVGElement')) classes.upgrade(element);
    return ownerOf(element, name) !== generic;
  }

  function defineAccessor(name: string): void {
    accessors.define(generic, name, {
      get(this: object): unknown {
        return gains(this, name) ? this[name] : undefined;
      },
      set(this: object, value: unknown): void {
        if (gains(this, name)) this[name] = value;
        else Object.defineProperty(this, name, { ...hiddenValue(value), enumerable: true });
      },
    });
  }

  for (const type of classes.support.interfaces) {
    for (const name of Object.keys(classes.typeOf(type.name).prototype)) if (!(name in generic)) defineAccessor(name);
  }
  const stop = (): void => {
    document.removeEventListener('DOMContentLoaded', loaded, true);
    accessors.undo();
  };
  const loaded = (): void => {
    stop();
    classes.upgradeTree(document);
  };
  document.addEventListener('DOMContentLoaded', loaded, true);
  patches.onUndo(stop);
}

/** Leans on nothing but the DOM's own APIs. */
export function upgradeInAnyHost(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  const isGeneric =
    Object.getPrototypeOf(window.document.createElementNS(SVG_NAMESPACE, 'rect')) === window.SVGElement.prototype;
  wrapCreators(window, classes, patches);
  if (isGeneric && window.document.readyState === 'loading') upgradeOnFirstTouch(window, classes, patches);
}
