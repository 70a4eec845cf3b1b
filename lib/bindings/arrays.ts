// https://webidl.spec.whatwg.org/#js-sequence and #js-frozen-array
import type { IdlArray, PlatformObject } from './platform-object.js';
import type { Realm } from './realm.js';

export const sequenceOf = <Item>(items: readonly Item[]): IdlArray<Item> => ({
  interfaceName: 'sequence',
  wrapper: undefined,
  items,
});

/** Users get the same array for as long as the implementation gives the same one of these. */
export const frozenArrayOf = <Item>(items: readonly Item[]): IdlArray<Item> => ({
  interfaceName: 'FrozenArray',
  wrapper: undefined,
  items,
});

export function supportArrays(realm: Realm): void {
  const arrayOf = (object: PlatformObject): unknown[] =>
    ((realm.global as { Array?: ArrayConstructor }).Array ?? Array).from((object as IdlArray<unknown>).items, (item) =>
      realm.wrap(item),
    );
  realm.wrapperFactories.sequence = arrayOf;
  realm.wrapperFactories.FrozenArray = (object) => (object.wrapper = Object.freeze(arrayOf(object)));
}
