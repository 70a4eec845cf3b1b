// `getComputedStyle` on an SVG element: our cascade for the properties that it knows, and the host's for the rest.
import type { Realm } from '../bindings/realm.js';
import { isElementOf } from '../bindings/element-tags.js';
import { styledNodeOf } from '../elements/measurement.js';
import { isResolvable, knownLonghands, resolvedValueOf } from '../svg-layout/resolved-style.js';
import { isCustomProperty } from '../style/css-syntax.js';
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

const dashed = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function computedStyleOf(element: Element, prototype: object, askHost: () => unknown, realm: Realm): object {
  // The host is slow to answer, so it is asked only if it must be.
  let answer: CSSStyleDeclaration | undefined;
  const host = (): CSSStyleDeclaration => (answer ??= askHost() as CSSStyleDeclaration);

  function getPropertyValue(property: unknown): string {
    const name = isCustomProperty(String(property)) ? String(property) : String(property).toLowerCase();
    if (!isResolvable(name)) return host().getPropertyValue(name);
    try {
      const node = styledNodeOf(element);
      return node.scene.isShown ? resolvedValueOf(node, name) : '';
    } catch (thrown) {
      throw realm.errorFor(thrown, `Failed to read the '${name}' property from 'CSSStyleDeclaration'`);
    }
  }

  let longhands: string[] | undefined;
  const names = (): string[] => (longhands ??= [...new Set([...knownLonghands(), ...Array.from(host())])].sort());

  const isOurs = (key: string | symbol): boolean =>
    typeof key === 'string' && !isCustomProperty(key) && isResolvable(dashed(key));
  return new Proxy(Object.create(prototype) as object, {
    get(_, key) {
      if (key === 'getPropertyValue') return getPropertyValue;
      if (key === 'length') return names().length;
      if (key === 'item') return (index: number) => names()[index] ?? '';
      if (key === Symbol.iterator) return () => names().values();
      if (typeof key === 'string' && /^\d+$/.test(key)) return names()[+key];
      if (isOurs(key)) return getPropertyValue(dashed(key as string));
      const value: unknown = Reflect.get(host(), key);
      return typeof value === 'function' && key !== 'constructor' ? (value.bind(host()) as unknown) : value;
    },
    set: (_, key, value) => Reflect.set(host(), key, value),
    has: (_, key) => isOurs(key) || key in host(),
    ownKeys: () => Object.keys(host()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(host(), key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}

export function patchComputedStyle(window: HostWindow, patches: Patches, realm: Realm): void {
  const original = window.getComputedStyle as HostWindow['getComputedStyle'] | undefined;
  if (!original) return;
  const prototype =
    (window.CSSStyleDeclaration as typeof CSSStyleDeclaration | undefined)?.prototype ?? Object.prototype;
  patches.defineValue(
    window,
    'getComputedStyle',
    function getComputedStyle(element: Element, ...rest: [(string | null)?]) {
      const askHost = (): CSSStyleDeclaration => original.call(window, element, ...rest);
      return !rest[0] && isElementOf(element, 'SVGElement')
        ? computedStyleOf(element, prototype, askHost, realm)
        : askHost();
    },
  );
}
