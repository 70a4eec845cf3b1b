// https://drafts.fxtf.org/geometry/#DOMRectList
import { defineIterator } from '../../bindings/indexed.js';
import type { InterfaceObject } from '../../bindings/interface-object.js';
import { pageInterfaces } from '../../bindings/page-interfaces.js';
import { PlatformObject } from '../../bindings/platform-object.js';
import type { Realm } from '../../bindings/realm.js';
import { memoize } from '../../dom/optional-builtins.js';
import type { DOMRectListImpl } from '../../generated/types.js';
import type { Rect } from '../../geometry/rect.js';
import type { DOMRect } from '../../values/dom-rect.js';
import { toDOMRect } from '../client-boxes.js';

class DOMRectList extends PlatformObject implements DOMRectListImpl {
  readonly interfaceName = 'DOMRectList';

  constructor(readonly rects: readonly DOMRect[]) {
    super();
  }

  get length(): number {
    return this.rects.length;
  }

  item(index: number): DOMRect | null {
    return this.rects[index] ?? null;
  }
}

export const rectListTypeOf = memoize<Realm, InterfaceObject>((realm) => {
  const type = pageInterfaces(realm, ['DOMRectList'], {}).DOMRectList();
  defineIterator(type.prototype, Object.defineProperty);
  return type;
});

/** The list never changes, so its indices are plain properties. */
export function createRectList(rects: readonly Rect[], realm: Realm): DOMRectListImpl {
  rectListTypeOf(realm);
  const list = new DOMRectList(rects.map(toDOMRect));
  const wrapper = realm.wrap(list);
  list.rects.forEach((item, i) => {
    Object.defineProperty(wrapper, i, { value: realm.wrap(item), enumerable: true, configurable: true });
  });
  return list;
}
