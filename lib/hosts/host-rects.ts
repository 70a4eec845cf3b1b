// The window's DOMRect is ours, so the rectangles that the host makes must be too, or none would equal a `new DOMRect()`.
import { inherits, type Patches } from '../bindings/patches.js';
import { settingsOf, type HostWindow } from '../dom/settings.js';
import type { RealmOf } from '../bindings/realm.js';
import type { Rect } from '../geometry/rect.js';
import { DOMRect } from '../values/dom-rect.js';
import { isReplaceableMember } from '../bindings/ownership.js';

export function convertHostRects(window: HostWindow, patches: Patches, realmOf: RealmOf): void {
  const hostRect = (window.DOMRect as { prototype?: object } | undefined)?.prototype;
  if (!hostRect) return;
  for (const type of [window.Element, window.Range] as ({ prototype: object } | undefined)[]) {
    if (!type || !isReplaceableMember(type.prototype, 'getBoundingClientRect')) continue;
    patches.wrap<Element | Range>(type.prototype, 'getBoundingClientRect', 'value', (target, original) => {
      const box = original() as Rect;
      const node = inherits(box, hostRect) && ('startContainer' in target ? target.startContainer : target);
      return node && settingsOf(node) ? realmOf(node).wrap(new DOMRect(box)) : box;
    });
  }
}
