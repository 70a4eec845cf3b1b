// Chooses how the elements that a host makes from now on come to be of their classes.
import { upgradeOnNaming } from './assignment-births.js';
import { wrapCreators } from './creation.js';
import type { ElementClasses } from './element-classes.js';
import { upgradeInAnyHost } from './first-touch.js';
import { watchJsdomBirths } from './jsdom-births.js';
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

export function upgradeNewElements(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  const { document } = window;
  if (Object.hasOwn(document.documentElement ?? document.createElement('p'), 'localName')) {
    return upgradeOnNaming(window, classes, patches);
  }
  const watcher = watchJsdomBirths(window, classes, patches);
  if (watcher) wrapCreators(window, classes, patches, watcher);
  else upgradeInAnyHost(window, classes, patches);
}
