// https://drafts.csswg.org/cssom-view/#extensions-to-the-window-interface
import { isReplaceableGlobal, isReplaceableValue, noteWrapper } from '../../bindings/ownership.js';
import { hostMembers } from '../../bindings/page-interfaces.js';
import type { HostFunction, Patches } from '../../bindings/patches.js';
import type { Realm } from '../../bindings/realm.js';
import { windowSizeOf, settingsOf, type HostWindow } from '../../dom/settings.js';
import { noteChange } from '../../scene/changes.js';
import { requestFrameStep } from '../frames.js';
import { defineHostMembers, replacing } from '../host-members.js';
import { scrollMethods } from './scroll.js';
import { viewportOf, viewportOffsetOf } from './scrollers.js';

export function patchWindowScrolling(scope: HostWindow, patches: Patches, realm: Realm): void {
  const { document } = scope;
  const x = { get: () => viewportOffsetOf(document).x };
  const y = { get: () => viewportOffsetOf(document).y };
  const members = hostMembers(
    'Window',
    { ...scrollMethods(() => viewportOf(document)), scrollX: x, pageXOffset: x, scrollY: y, pageYOffset: y },
    { targetOf: () => scope, realmOf: () => realm },
  );
  for (const [name, descriptor] of Object.entries(members)) {
    if (!(descriptor.get ? isReplaceableValue(scope, name, 0) : isReplaceableGlobal(scope, name))) continue;
    // All of linkedom's windows are one object, which then follows the latest.
    if (!descriptor.get) noteWrapper(descriptor.value as object);
    const set = (value: unknown): unknown => replacing(name).call(scope, value);
    patches.define(scope, name, descriptor.get ? { ...descriptor, set } : descriptor);
  }
}

/** Keeps the window's own value until a test assigns another, which then outlasts the patch. */
function watchAssignments(scope: HostWindow, name: string, patches: Patches, assigned: () => void): void {
  const before = Object.getOwnPropertyDescriptor(scope, name);
  if (!before?.writable && !before?.set) return;
  let read = (before.get as HostFunction | undefined)?.bind(scope) ?? ((): unknown => before.value);
  let wasAssigned = false;
  const get = (): unknown => read();
  function set(value: unknown): void {
    const hasChanged = value !== read();
    [read, wasAssigned] = [() => value, true];
    if (hasChanged) assigned();
  }
  let isStillOurs = false;
  patches.onUndo(() => wasAssigned && isStillOurs && Reflect.set(scope, name, read()));
  patches.define(scope, name, { get, set, enumerable: before.enumerable });
  patches.onUndo(() => (isStillOurs = Object.getOwnPropertyDescriptor(scope, name)?.get === get));
}

/** Layout reads the size for itself. This tells the observers, and fires `resize` unless the test does. */
export function watchWindowSize(scope: HostWindow, patches: Patches, window: HostWindow): void {
  const { document } = window;
  const size = windowSizeOf(settingsOf(document));
  let isUntold = false;
  function heardResize(): void {
    isUntold = false;
    noteChange(document);
  }
  const fireResize = (): void => void (isUntold && window.dispatchEvent(new window.Event('resize')));
  for (const [name, value] of Object.entries({ innerWidth: size.width, innerHeight: size.height })) {
    if (Reflect.get(scope, name) === undefined) patches.defineValue(scope, name, value);
    watchAssignments(scope, name, patches, () => {
      isUntold = true;
      noteChange(document);
      requestFrameStep(document, 'tasks', fireResize);
    });
  }
  window.addEventListener('resize', heardResize);
  patches.onUndo(() => window.removeEventListener('resize', heardResize));
}

/**
 * jsdom's is 0 by 0, and linkedom and domino have none; happy-dom's has a size of its own.
 * Ours is as large as the window.
 */
export function patchScreen(window: HostWindow, patches: Patches, realm: Realm): void {
  const { document } = window;
  const type = window.Screen as typeof Screen | undefined;
  const screen = (window.screen as Screen | undefined) ?? {};
  const width = { get: () => Math.round(windowSizeOf(settingsOf(document)).width) };
  const height = { get: () => Math.round(windowSizeOf(settingsOf(document)).height) };
  const members = { width, height, availWidth: width, availHeight: height };
  const descriptors = hostMembers('Screen', members, { targetOf: () => screen, realmOf: () => realm });
  if (!window.screen) patches.defineValue(window, 'screen', Object.defineProperties(screen, descriptors));
  else if (type && !Object.hasOwn(screen, 'width')) {
    defineHostMembers([type.prototype], descriptors, patches, () => document);
  }
}
