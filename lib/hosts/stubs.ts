// Lets a test's stubs of SVG members answer, as they did before there was an SVG DOM.
// Most are on SVGElement, since jsdom has no class for most tags, and there our own members would hide them.
import { nameFunction } from '../bindings/members.js';
import { isReplaceableMember } from '../bindings/ownership.js';
import { isMock, ownerOf, type HostFunction } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';
import type { MemberGuard } from './element-classes.js';

type Descriptor = TypedPropertyDescriptor<unknown>;

const contentOf = (descriptor: Descriptor | undefined): unknown => descriptor?.get ?? descriptor?.value;

/** A plain function that was assigned before `install` stood in for what the host lacked, and that is now supplied. */
const isStandIn = ({ value, configurable }: Descriptor): boolean =>
  !!configurable && typeof value === 'function' && !isMock(value);

export function leaveRoomForStubs(window: HostWindow): MemberGuard {
  const generic = window.SVGElement.prototype;
  const atInstall = new Map<object | undefined, Record<string, Descriptor | undefined>>(
    [generic, window.Element.prototype].map((base) => [base, Object.getOwnPropertyDescriptors(base)]),
  );

  function isStubbedOnBase(name: string): boolean {
    const base = ownerOf(generic, name);
    if (!atInstall.has(base)) return false;
    const [then, now] = [atInstall.get(base)![name], Object.getOwnPropertyDescriptor(base, name)!];
    return !then || contentOf(then) !== contentOf(now) || !(isStandIn(now) || isReplaceableMember(generic, name));
  }

  function yielding(name: string, ours: HostFunction, isMethod: boolean): HostFunction {
    // A stub may call the real member.
    let inStub = false;
    const { member } = {
      member(this: unknown, ...values: unknown[]): unknown {
        if (!(name in generic) || inStub || !isStubbedOnBase(name)) return ours.apply(this, values);
        inStub = true;
        try {
          const stub: unknown = Reflect.get(generic, name, this);
          return isMethod ? (typeof stub === 'function' ? stub : ours).apply(this, values) : stub;
        } finally {
          inStub = false;
        }
      },
    };
    return nameFunction(member, ours.name, ours.length);
  }

  return (define) => (prototype, key, descriptor) => {
    const name = key as string;
    if (Object.hasOwn(prototype, name) && !isReplaceableMember(prototype, name)) return;
    const part = descriptor.get ? 'get' : 'value';
    const ours = descriptor[part] as HostFunction;
    const member = prototype === generic ? ours : yielding(name, ours, part === 'value');
    define(prototype, name, { ...descriptor, [part]: member });
  };
}
