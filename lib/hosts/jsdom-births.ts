// jsdom makes each SVG element that it has no class for from the `prototype` of an entry in a per-window registry.
// A getter there counts them, and hands a placeholder to those that user code could reach before we do.
// The registry is not documented, so everything here is optional.
import { proxies, setPrototypeOf, sideTable, symbols, type ProxyTraps } from '../dom/optional-builtins.js';
import { findElement, rootOf } from '../dom/tree.js';
import type { BirthWatcher, Creation } from './creation.js';
import { forEachElement, type ElementClasses } from './element-classes.js';
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

/** Only jsdom's windows have one. */
export function constructorRegistryOf(window: HostWindow): Partial<HostWindow> | undefined {
  const key = symbols?.for('[webidl2js] constructor registry');
  return key && (window as unknown as Record<symbol, Partial<HostWindow> | undefined>)[key];
}

/** The callbacks of a custom element run before the call that makes it returns. */
function makesCustomElements({ source }: Creation): boolean {
  if (typeof source === 'string') return /<[a-z][^\s/>-]*-|\sis\s*=/i.test(source);
  if (typeof (source as Node | undefined)?.nodeType !== 'number') return false;
  return !!findElement(source as Node, (element) => element.localName.indexOf('-') > 0 || element.hasAttribute('is'));
}

export function watchJsdomBirths(
  window: HostWindow,
  classes: ElementClasses,
  patches: Patches,
): BirthWatcher | undefined {
  const registry = constructorRegistryOf(window);
  if (!proxies || !registry || registry.SVGElement !== window.SVGElement) return undefined;
  const { Proxy, Reflect } = proxies;
  // A closed window has no document.
  const { document } = window;
  const generic = window.SVGElement.prototype;
  const targets = sideTable<object, object>();
  let current: (Creation & { exposed?: boolean }) | undefined;
  let births = 0;
  let unsettled = false;
  let installed = true;

  /** Upgrades the element, and points its placeholder at the same class for the sake of a lookup that is under way. */
  function upgrade(element: Element): void {
    const placeholder = Object.getPrototypeOf(element) as object;
    const target = targets.get(placeholder);
    if (!target) return;
    setPrototypeOf(element, generic);
    if (installed) classes.upgrade(element);
    setPrototypeOf(target, Object.getPrototypeOf(element) as object);
  }

  /** `in` and `instanceof` do not say which element they ask about, so all that can be found are upgraded. */
  function settle(): void {
    if (!unsettled) return;
    unsettled = false;
    forEachElement(document, upgrade);
    if (current?.place) forEachElement(rootOf(current.place), upgrade);
  }

  function touch(receiver: object): void {
    if (targets.get(receiver)) settle();
    else upgrade(receiver as Element);
  }

  const traps: ProxyTraps<object> = {
    get: (target, name, receiver) => (touch(receiver), Reflect.get(target, name, receiver)),
    set: (target, name, value, receiver) => (touch(receiver), Reflect.set(target, name, value, receiver)),
    has: (target, name) => (settle(), Reflect.has(target, name)),
    getPrototypeOf: (target) => (settle(), Reflect.getPrototypeOf(target)),
  };

  function prototypeOfNewborn(): object {
    births++;
    if (current && !(current.exposed ??= makesCustomElements(current))) return generic;
    unsettled = true;
    const target = Object.create(generic) as object;
    const placeholder = new Proxy(target, traps);
    targets.set(placeholder, target);
    return placeholder;
  }

  patches.define(registry, 'SVGElement', {
    enumerable: true,
    value: Object.create(null, { prototype: { get: prototypeOfNewborn } }) as object,
  });
  document.addEventListener('DOMContentLoaded', settle, true);
  patches.onUndo(() => {
    installed = false;
    settle();
    document.removeEventListener('DOMContentLoaded', settle, true);
  });

  return (creation, call) => {
    const outer = current;
    const before = births;
    current = creation;
    try {
      call();
    } finally {
      current = outer;
    }
    return births !== before;
  };
}
