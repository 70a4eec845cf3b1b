// domino's selectors and `classList` read `className` as a string, and cannot be changed. So there it stays one.
import { ownerOf, type Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

export function keepStringClassName(window: HostWindow, patches: Patches): void {
  const owner = ownerOf(window.Element.prototype, 'classList');
  if (!owner || Object.getOwnPropertyDescriptor(owner, 'classList')!.configurable) return;
  patches.define(window.SVGElement.prototype, 'className', Object.getOwnPropertyDescriptor(owner, 'className')!);
}
