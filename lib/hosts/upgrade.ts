// Chooses how the elements that a host makes from now on come to be of their classes.
import { upgradeOnNaming } from './assignment-births.js';
import { wrapCreators } from './creation.js';
import type { ElementClasses } from './element-classes.js';
import { upgradeOnFirstTouch } from './first-touch.js';
import { watchJsdomBirths } from './jsdom-births.js';
import type { Patches } from './patches.js';
import type { HostWindow } from './window.js';

/** `sample` is a `<rect>` as the host made it before the install. */
export function upgradeNewElements(
  window: HostWindow,
  sample: Element,
  classes: ElementClasses,
  patches: Patches,
): void {
  if (Object.prototype.hasOwnProperty.call(sample, 'localName')) return upgradeOnNaming(window, classes, patches);
  const watcher = watchJsdomBirths(window, classes, patches);
  wrapCreators(window, classes, patches, watcher);
  const makesGenericElements = Object.getPrototypeOf(sample) === window.SVGElement.prototype;
  if (!watcher && makesGenericElements && window.document.readyState === 'loading') {
    upgradeOnFirstTouch(window, classes, patches);
  }
}
