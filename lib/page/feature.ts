// What a part of the option `page` is handed, to install itself. All that it patches is undone with the option.
import type { Patches } from '../bindings/patches.js';
import type { Realm, RealmOf } from '../bindings/realm.js';
import { settingsOf, type HostWindow } from '../dom/settings.js';

export interface PageFeature {
  /** Once for a set of prototypes. All hosts but jsdom share those across windows, so a member must ask `hasPage`. */
  patchPrototypes?(window: HostWindow, patches: Patches, realmOf: RealmOf): void;
  /** Once for the host's own window, as `scope` too, and once for each copy of it that a runner has made. */
  patchWindow?(scope: HostWindow, patches: Patches, realm: Realm, window: HostWindow): void;
}

/** Whether the node's window has the option. */
export const hasPage = (node: Node): boolean => !!settingsOf(node)?.options.page;
