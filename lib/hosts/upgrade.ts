// Chooses how the elements that a host makes from now on come to be of their classes.
import { SVG_NAMESPACE } from '../dom/tree.js';
import { wrapCreators } from './creation.js';
import type { ElementClasses } from './element-classes.js';
import { upgradeOnFirstTouch } from './first-touch.js';
import { watchJsdomBirths } from './jsdom-births.js';
import type { Patches } from './patches.js';
import type { HostWindow } from './window.js';

export function upgradeNewElements(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  const sample = window.document.createElementNS(SVG_NAMESPACE, 'rect');
  const watcher = watchJsdomBirths(window, classes, patches);
  wrapCreators(window, classes, patches, watcher);
  const makesGenericElements = Object.getPrototypeOf(sample) === window.SVGElement.prototype;
  if (!watcher && makesGenericElements && window.document.readyState === 'loading') {
    upgradeOnFirstTouch(window, classes, patches);
  }
}
