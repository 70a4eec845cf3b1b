// All that the package gives a headless DOM.
import { environment } from '../elements/environment.js';
import { IMPLEMENTATIONS } from '../elements/implementations.js';
import { ELEMENT_INTERFACES } from '../generated/definitions.js';
import { reflect } from '../values/reflect.js';
import { timeEventClassOf } from '../values/time-event.js';
import { patchClientBoxes } from '../page/client-boxes.js';
import { patchComputedStyle } from '../page/computed-style.js';
import { createPageSwitch } from '../page/switch.js';
import { watchAnimationTriggers } from './animation-triggers.js';
import type { Build } from './prototypes.js';
import { mendDocument, mendHost } from './quirks.js';
import { signalsOf, watchUnreportedChanges } from './signals.js';
import { leaveRoomForStubs } from './stubs.js';
import { upgradeNewElements } from './upgrade.js';

export const fullBuild: Build = {
  interfaces: ELEMENT_INTERFACES,
  implementations: IMPLEMENTATIONS,
  reflect: (reflection) => reflect(reflection, environment),
  signalsOf,
  patchPrototypes(window, classes, patches) {
    mendHost(window, classes, patches);
    watchAnimationTriggers(window, classes, patches);
    upgradeNewElements(window, classes, patches);
    patchClientBoxes(window, patches, classes.realmOf);
    watchUnreportedChanges(window, patches);
  },
  guardMembers: leaveRoomForStubs,
  takeIn: mendDocument,
  patchWindow(window, patches, realm) {
    patchComputedStyle(window, patches, realm);
    patches.defineLazily(window, 'TimeEvent', () => timeEventClassOf(realm));
  },
  createPageSwitch,
};
