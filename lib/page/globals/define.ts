// Puts the option's classes and functions on a window, where those are ours to replace.
import type { Receiver } from '../../bindings/members.js';
import { isReplaceableGlobal, noteWrapper } from '../../bindings/ownership.js';
import type { Patches } from '../../bindings/patches.js';
import type { Realm } from '../../bindings/realm.js';
import type { HostWindow } from '../../dom/settings.js';

/** The first class is the one that users construct. Where a user has stubbed it, the others stay away too. */
export function defineClasses(scope: HostWindow, patches: Patches, classes: Record<string, () => object>): void {
  const names = Object.keys(classes);
  if (!isReplaceableGlobal(scope, names[0])) return;
  for (const name of names) {
    patches.defineLazily(scope, name, () => {
      const type = classes[name]();
      // linkedom's windows share one global object, where a later window's classes must replace these.
      noteWrapper(type);
      return type;
    });
  }
}

/** A window's own functions are called with any receiver, or none. */
export const anyReceiver = (scope: HostWindow, realm: Realm): Omit<Receiver<HostWindow>, 'interfaceName'> => ({
  targetOf: () => scope,
  realmOf: () => realm,
});
