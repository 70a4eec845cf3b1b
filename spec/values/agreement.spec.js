import { expect } from 'chai';
import fc from 'fast-check';
import { expectNear, itemsOf, numbersOf } from '../dom/page.js';
import { openPage } from '../open.js';

describe('a list and its attribute', () => {
  const { create } = openPage();
  const fresh = (value) => {
    const item = create('svg').createSVGTransform();
    item.setTranslate(value, 1);
    return item;
  };

  /** Each takes the list, an index that is in range if any is, a number, and an item that was handed out earlier. */
  const STEPS = {
    append: (list, _, value) => list.appendItem(fresh(value)),
    appendHeld: (list, _, value, held) => list.appendItem(held),
    insert: (list, index, value) => list.insertItemBefore(fresh(value), index),
    replace: (list, index, _, held) => list.length && list.replaceItem(held, index),
    remove: (list, index) => list.length && list.removeItem(index),
    hold: (list, index) => list[index],
    initialize: (list, _, __, held) => list.initialize(held),
    consolidate: (list) => list.consolidate(),
    clear: (list) => list.clear(),
    editHeld: (_, __, value, held) => held.setRotate(value, 1, 2),
    editHeldMatrix: (_, __, value, held) => void (held.matrix.e = value),
  };
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(STEPS), '', 'oops', 'scale(2)', 'skewX(1) rotate(2) scale(1)'),
    fc.nat(9),
    fc.integer({ min: -50, max: 50 }),
  );

  it('agree after any edits to either', () => {
    const property = fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
      const g = create('g');
      const list = g.transform.baseVal;
      const held = [fresh(0)];
      for (const [name, index, value] of steps) {
        const result = STEPS[name]
          ? STEPS[name](list, index % (list.length || 1), value, held[index % held.length])
          : g.setAttribute('transform', name);
        if (result) held.push(result);
        const reread = create('g', { transform: g.getAttribute('transform') ?? '' }).transform.baseVal;
        for (const other of [reread, g.transform.animVal]) expectNear(list, numbersOf(other), 0.01);
        expect(new Set(itemsOf(list)).size).to.equal(list.length);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
