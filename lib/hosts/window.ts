import type { HostWindow } from '../dom/settings.js';
import { DOCUMENT_NODE, SVG_NAMESPACE } from '../dom/tree.js';
import { ownerOf, type Patches } from '../bindings/patches.js';

function isWindow(value: unknown): value is HostWindow {
  const window = value as Partial<HostWindow> | null | undefined;
  return window?.document?.nodeType === DOCUMENT_NODE && !!window.SVGElement;
}

function describe(value: unknown): string {
  if (Object(value) !== value) return typeof value === 'string' ? 'a string' : String(value);
  const { window, nodeType, document } = value as { window?: unknown; nodeType?: number; document?: unknown };
  if (isWindow(window)) return 'an object that holds one: pass its `window` property';
  if (nodeType === DOCUMENT_NODE) return 'a document: pass its `defaultView`';
  return document ? 'one with no SVGElement' : 'an object with no document';
}

export function requireWindow(value: unknown): HostWindow {
  if (isWindow(value)) return value;
  throw new TypeError(`svg-dom-polyfill: install() needs a window, and was given ${describe(value)}.`);
}

/**
 * Vitest and global-jsdom copy a window's names onto Node's global, and make `window` and `document.defaultView` that
 * global. The getter on the document's prototype still knows the host's own window.
 */
export function realWindowOf(scope: HostWindow): HostWindow {
  const owner = ownerOf(Object.getPrototypeOf(scope.document) as object, 'defaultView');
  const view: unknown = owner && Object.getOwnPropertyDescriptor(owner, 'defaultView')!.get?.call(scope.document);
  return isWindow(view) ? view : scope;
}

/** Set-up files from before jsdom had the class give its name to `Element`, or to an empty class. */
export function reclaimSvgElement(window: HostWindow, patches: Patches): void {
  let prototype: object | null = window.document.createElementNS(SVG_NAMESPACE, 'svg');
  while ((prototype = Object.getPrototypeOf(prototype) as object | null)) {
    const type = prototype.constructor as { name?: string };
    if (type.name !== 'SVGElement') continue;
    if (type !== window.SVGElement) patches.defineValue(window, 'SVGElement', type);
    return;
  }
}

/** Some set-ups have only a global named `window`, and old engines have no `globalThis`. */
export function currentWindow(): HostWindow | undefined {
  const scope: unknown = typeof globalThis === 'object' && globalThis;
  if (isWindow(scope)) return scope;
  return typeof window === 'object' && isWindow(window) ? window : undefined;
}
