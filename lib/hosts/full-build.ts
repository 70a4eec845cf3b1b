// All that the package gives a headless DOM.
import { environment } from '../elements/environment.js';
import { IMPLEMENTATIONS } from '../elements/implementations.js';
import { ELEMENT_INTERFACES } from '../generated/definitions.js';
import { noteHeld } from '../style/cssom.js';
import { reflect } from '../values/reflect.js';
import { patchClientBoxes } from '../page/client-boxes.js';
import { patchComputedStyle } from '../page/computed-style.js';
import { createPageSwitch } from '../page/switch.js';
import { keepStringClassName } from './domino.js';
import { keepMatchesCurrent } from './happy-dom.js';
import { constructorRegistryOf } from './jsdom-births.js';
import { adaptLinkedom, isLinkedom } from './linkedom.js';
import type { Patches } from '../bindings/patches.js';
import type { Build } from './prototypes.js';
import { upgradeNewElements } from './upgrade.js';
import type { HostWindow } from '../dom/settings.js';

/** Only a sheet that a script holds can be edited, so only those need watching. */
function noteHeldSheets(window: HostWindow, patches: Patches): void {
  for (const type of [window.HTMLStyleElement, window.HTMLLinkElement] as ({ prototype: object } | undefined)[]) {
    patches.wrap(type?.prototype, 'sheet', 'get', (_, original) => {
      const sheet = original() as CSSStyleSheet | null;
      noteHeld(sheet);
      return sheet;
    });
  }
  patches.wrap(window.document, 'styleSheets', 'get', (_, original) => {
    const sheets = original() as ArrayLike<CSSStyleSheet> | undefined;
    for (const sheet of Array.from(sheets ?? [])) noteHeld(sheet);
    return sheets;
  });
}

export const fullBuild: Build = {
  interfaces: ELEMENT_INTERFACES,
  implementations: IMPLEMENTATIONS,
  reflect: (reflection) => reflect(reflection, environment),
  isObservable: (window) => !!constructorRegistryOf(window),
  patchPrototypes(window, classes, patches) {
    if (isLinkedom(window)) adaptLinkedom(window.SVGElement.prototype, classes, patches);
    keepStringClassName(window, patches);
    keepMatchesCurrent(window, patches);
    upgradeNewElements(window, classes, patches);
    patchClientBoxes(window, patches, classes.realmOf);
    noteHeldSheets(window, patches);
  },
  patchWindow: patchComputedStyle,
  createPageSwitch,
};
