// Puts the option's classes and functions on a window, where those are ours to replace.
import type { Receiver } from '../../bindings/members.js';
import { isReplaceableGlobal } from '../../bindings/ownership.js';
import type { Patches } from '../../bindings/patches.js';
import type { Realm } from '../../bindings/realm.js';
import type { HostWindow } from '../../dom/settings.js';

/** The first class is the one that users construct. Where a user has stubbed it, the others stay away too. */
export function defineClasses(scope: HostWindow, patches: Patches, classes: Record<string, () => unknown>): void {
  const names = Object.keys(classes);
  if (isReplaceableGlobal(scope, names[0])) for (const name of names) patches.defineLazily(scope, name, classes[name]);
}

/** A window's own functions are called with any receiver, or none. */
export const anyReceiver = (scope: HostWindow, realm: Realm): Omit<Receiver<HostWindow>, 'interfaceName'> => ({
  targetOf: () => scope,
  realmOf: () => realm,
});
