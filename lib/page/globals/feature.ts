// `structuredClone`, `CSS.escape` and `CSS.supports`.
import { ident } from 'css-tree/utils';
import { defineClassString } from '../../bindings/interface-object.js';
import { hostMembers } from '../../bindings/page-interfaces.js';
import type { Patches } from '../../bindings/patches.js';
import type { Realm } from '../../bindings/realm.js';
import type { HostWindow } from '../../dom/settings.js';
import type { CSSMembers, WindowMembers } from '../../generated/types.js';
import { supportsCondition, supportsDeclaration } from '../../style/supports.js';
import type { PageFeature } from '../feature.js';
import { anyReceiver } from './define.js';
import { cloneInto } from './structured-clone.js';

const cssMembers: CSSMembers = {
  escape: (_, text) => ident.encode(text),
  supports: (_, ...values) =>
    values.length === 2
      ? supportsDeclaration(...values)
      : supportsCondition(values[0]) || supportsCondition(`(${values[0]})`),
};

/** happy-dom has a getter for the namespace, and its `supports` says yes to everything. */
function isHostsStub(namespace: Partial<typeof CSS>, name: string): boolean {
  return (
    name === 'supports' && !Object.hasOwn(namespace, name) && /\{\s*return true;\s*\}$/.test(String(namespace.supports))
  );
}

function defineCss(scope: HostWindow, patches: Patches, realm: Realm): void {
  const present = scope.CSS as Partial<typeof CSS> | undefined;
  const namespace = present ?? {};
  if (!present) defineClassString(namespace, 'CSS', Object.defineProperty);
  for (const [name, member] of Object.entries(hostMembers('CSS', cssMembers, anyReceiver(scope, realm)))) {
    if (!(name in namespace) || isHostsStub(namespace, name)) patches.define(namespace, name, member);
  }
  if (scope.CSS !== namespace) patches.defineValue(scope, 'CSS', namespace);
}

function defineStructuredClone(scope: HostWindow, patches: Patches, realm: Realm): void {
  const members: Pick<WindowMembers, 'structuredClone'> = {
    structuredClone(_, value, { transfer }) {
      const copy = cloneInto(scope, value, transfer);
      // Passed as a wrapper, since the bindings would take any object with an `interfaceName` for one of ours.
      return Object(copy) === copy ? { interfaceName: 'any', wrapper: copy } : copy;
    },
  };
  patches.define(scope, 'structuredClone', hostMembers('Window', members, anyReceiver(scope, realm)).structuredClone);
}

export const globalsFeature: PageFeature = {
  patchWindow(scope, patches, realm) {
    defineCss(scope, patches, realm);
    if (!scope.structuredClone) defineStructuredClone(scope, patches, realm);
  },
};
