// Puts the option's members on a host's prototypes, where they are ours to replace.
import { hiddenValue } from '../bindings/interface-object.js';
import { nameFunction } from '../bindings/members.js';
import { isReplaceableMember, noteWrapper } from '../bindings/ownership.js';
import { ownerOf, type HostFunction, type Patches } from '../bindings/patches.js';
import { afterSpy } from '../bindings/spies.js';
import { settingsOf } from '../dom/settings.js';
import { isAskingHost, overHostsOwn } from '../svg-layout/host-box.js';

interface Functions {
  value?: HostFunction;
  get?: HostFunction;
  set?: HostFunction;
}

/** The node that tells which window a receiver belongs to. */
export type NodeOf = (receiver: never) => Node | null | undefined;

/** A node with no window is nobody's, so we answer for it only what the host cannot. */
function isOursToAnswer(node: Node | null | undefined, hostAnswers: boolean): boolean {
  const settings = node && settingsOf(node);
  if (settings) return !!settings.options.page && !isAskingHost();
  return !hostAnswers && !(node?.ownerDocument ?? (node as Document | undefined))?.defaultView;
}

function choosing(ours: HostFunction, theirs: HostFunction | undefined, nodeOf: NodeOf): HostFunction {
  const { member } = {
    member(this: unknown, ...values: unknown[]): unknown {
      return (isOursToAnswer(nodeOf(this as never), !!theirs) ? ours : theirs)?.apply(this, values);
    },
  };
  noteWrapper(member);
  overHostsOwn.add(member);
  return nameFunction(member, ours.name, ours.length);
}

/** https://webidl.spec.whatwg.org/#Replaceable */
export const replacing = (name: string): HostFunction =>
  function (value) {
    Object.defineProperty(this, name, { ...hiddenValue(value), enumerable: true });
  };

/**
 * Defines the members on the first prototype, and on those of the others that would hide them with their own.
 * Receivers from a window that lacks the option still reach the host's member.
 */
export function defineHostMembers(
  [base, ...derived]: readonly object[],
  members: Record<string, PropertyDescriptor>,
  patches: Patches,
  nodeOf: NodeOf = (node: Node) => node,
): void {
  for (const [name, ours] of Object.entries(members)) {
    afterSpy(base, derived, name, patches, () => defineHostMembers([base], { [name]: ours }, patches, nodeOf));
    for (const prototype of [...derived.filter((other) => Object.hasOwn(other, name)), base]) {
      if (!isReplaceableMember(prototype, name)) continue;
      const owner = ownerOf(prototype, name);
      const theirs: Functions = (owner && Object.getOwnPropertyDescriptor(owner, name)) ?? {};
      const descriptor = { ...ours };
      for (const part of ['value', 'get', 'set'] as const) {
        if (ours[part]) descriptor[part] = choosing(ours[part] as HostFunction, theirs[part], nodeOf);
      }
      // Where the host lacks an attribute, tests stub it by assignment.
      if (ours.get && !ours.set && (!owner || theirs.set)) noteWrapper((descriptor.set = replacing(name)));
      patches.define(prototype, name, descriptor);
    }
  }
}
