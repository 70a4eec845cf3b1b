// Turns the option `page` on and off for one window.
import { Patches, SharedPatches } from '../bindings/patches.js';
import type { Realm, RealmOf } from '../bindings/realm.js';
import { memoize } from '../dom/optional-builtins.js';
import type { HostWindow } from '../dom/settings.js';
import { FEATURES } from './features.js';

/** What the plain install has put on a set of prototypes. */
interface Prototypes {
  readonly patches: Patches;
  readonly realmOf: RealmOf;
}

const sharedPatchesOf = memoize<Prototypes, SharedPatches>(() => new SharedPatches());

function holdPrototypes(window: HostWindow, prototypes: Prototypes, user: Patches): void {
  const shared = sharedPatchesOf(prototypes);
  if (!shared.inUse) {
    for (const feature of FEATURES) feature.patchPrototypes?.(window, shared, prototypes.realmOf);
    // These lie on top of the plain patches, which another copy of this package may undo.
    prototypes.patches.onUndo(() => shared.undo());
  }
  shared.holdFor(user);
}

/** The function that this gives takes the window and its copies, or none of them to turn the option off. */
export function createPageSwitch(
  window: HostWindow,
  realm: Realm,
  prototypes: Prototypes,
): (scopes: readonly HostWindow[]) => void {
  const patches = new Patches();
  const served = new Set<HostWindow>();
  return (scopes) => {
    if (!scopes.length) {
      served.clear();
      return patches.undo();
    }
    if (!served.size) holdPrototypes(window, prototypes, patches);
    for (const scope of scopes) {
      if (served.has(scope)) continue;
      served.add(scope);
      for (const feature of FEATURES) feature.patchWindow?.(scope, patches, realm, window);
    }
  };
}
