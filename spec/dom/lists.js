import { expect } from 'chai';
import { each, expectError, expectNear } from './page.js';

export default ({ window, create, point }) =>
  describe('lists', () => {
    let polygon;
    let list;
    beforeEach(() => {
      polygon = create('polygon', { points: '1,2 3,4' });
      list = polygon.points;
    });
    const expectAttribute = (text) => expect(polygon.getAttribute('points')).to.equal(text);

    each(
      [
        ['appends', () => list.appendItem(point(5, 6)), '1 2 3 4 5 6'],
        ['inserts', () => list.insertItemBefore(point(5, 6), 1), '1 2 5 6 3 4'],
        ['inserts past the end at the end', () => list.insertItemBefore(point(5, 6), 9), '1 2 3 4 5 6'],
        ['replaces', () => list.replaceItem(point(5, 6), 0), '5 6 3 4'],
        ['replaces by index', () => (list[1] = point(5, 6)), '1 2 5 6'],
        ['initializes', () => list.initialize(point(5, 6)), '5 6'],
        ['removes', () => list.removeItem(0), '3 4'],
        ['keeps an appended item live', () => (list.appendItem(point(5, 6)).x = 7), '1 2 3 4 7 6'],
        ['detaches a removed item', () => (list.removeItem(0).x = 7), '3 4'],
        ['copies an item that is in a list', () => (list.appendItem(list.getItem(0)).x = 7), '1 2 3 4 7 2'],
      ],
      (edit, expected) => {
        edit();
        expectAttribute(expected);
      },
    );

    it('clears', () => {
      list.clear();
      expect([list.length, polygon.getAttribute('points') || '']).to.eql([0, '']);
    });

    it('keeps an item live as it moves along', () => {
      const second = list.getItem(1);
      list.insertItemBefore(point(0, 0), 0);
      second.y = 9;
      expectAttribute('0 0 1 2 3 9');
    });

    it('has a length and indices', () => {
      expect([list.length, list.numberOfItems, list[1].x, list[2]]).to.eql([2, 2, 3, undefined]);
      expect(Array.prototype.map.call(list, (item) => item.y)).to.eql([2, 4]);
    });

    it('has an index for each item of a long list', () => {
      polygon.setAttribute('points', new Array(501).join('1,2 '));
      expect(list[list.length - 1].y).to.equal(2);
    });

    it('has the indices as its own keys', () => {
      expect([Object.keys(list), 1 in list, 2 in list]).to.eql([['0', '1'], true, false]);
    });

    it('is iterable by Symbol.iterator', () => {
      expect(list[Symbol.iterator]().next().value.x).to.equal(1);
    });

    it('refuses an index past the end', () => {
      expectError(() => list.getItem(2), 'IndexSizeError');
      expectError(() => list.removeItem(2), 'IndexSizeError');
      expectError(() => list.replaceItem(point(0, 0), 2), 'IndexSizeError');
    });

    describe('follows the attribute', () => {
      each(
        [
          ['through setAttribute', () => polygon.setAttribute('points', '7 8'), [7, 8]],
          ['through setAttributeNS', () => polygon.setAttributeNS(null, 'points', '7 8'), [7, 8]],
          ['through its node', () => (polygon.getAttributeNode('points').value = '7 8'), [7, 8]],
          ['through its removal', () => polygon.removeAttribute('points'), []],
          ['without an odd last number', () => polygon.setAttribute('points', '7 8 9'), [7, 8]],
        ],
        (edit, expected) => {
          expect(list.numberOfItems).to.equal(2);
          edit();
          expectNear(list, expected);
        },
      );

      it('in an item that is held, until the list is too short for it', () => {
        const held = [list.getItem(0), list.getItem(1)];
        polygon.setAttribute('points', '7 8');
        held[1].x = 0;
        expectNear(held, [7, 8, 0, 4]);
        expectAttribute('7 8');
      });
    });

    it('tells a MutationObserver of an edit', () => {
      const observer = new window.MutationObserver(() => {});
      observer.observe(polygon, { attributes: true });
      list.getItem(0).x = 5;
      expect(observer.takeRecords().map((record) => record.attributeName)).to.eql(['points']);
    });

    it('has an animated twin that follows it and is read-only', () => {
      list.removeItem(0);
      expectNear(polygon.animatedPoints, [3, 4]);
      expectError(() => polygon.animatedPoints.clear(), 'NoModificationAllowedError');
      expectError(() => polygon.animatedPoints.removeItem(9), 'NoModificationAllowedError');
      expectError(() => (polygon.animatedPoints.getItem(0).x = 1), 'NoModificationAllowedError');
    });

    it('holds lengths and numbers too', () => {
      const text = create('text', { x: '1 2in', rotate: '5,6' });
      text.rotate.baseVal.getItem(0).value = 7;
      expectNear(text.x.baseVal, [1, 192]);
      expect(text.getAttribute('rotate')).to.equal('7 6');
    });

    it('holds strings too', () => {
      const g = create('g', { systemLanguage: 'en, fr' });
      expect([g.systemLanguage.removeItem(0), g.systemLanguage.appendItem('de')]).to.eql(['en', 'de']);
      expect(g.getAttribute('systemLanguage')).to.equal('fr,de');
    });
  });
