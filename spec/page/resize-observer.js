import { expect } from 'chai';
import { each, expectError, numbersOf } from '../dom/page.js';
import { errorsDuring, settle } from './frames.js';

const sizeOf = ([{ inlineSize, blockSize }]) => [inlineSize, blockSize];

export default function ({ window, html, $ }) {
  describe('page: ResizeObserver', () => {
    const observers = [];
    afterEach(() => observers.splice(0).forEach((observer) => observer.disconnect()));

    function observe(targets, callback = () => {}, options = undefined) {
      const heard = [];
      const observer = new window.ResizeObserver((entries, self) => {
        heard.push(entries);
        callback(entries, self);
      });
      observers.push(observer);
      for (const target of targets) observer.observe(target, options);
      return { observer, heard, ids: () => heard.map((entries) => entries.map(({ target }) => target.id).join()) };
    }

    const BOX = 'width:100.5px;height:20px;padding:3px 4px;border:2px solid';
    // prettier-ignore
    each([
      ['reports the three boxes', `<div id="e" style="${BOX}"></div>`, [4, 3, 100.5, 20], [112.5, 30], [101, 20]],
      ['ignores transforms', '<div id="e" style="width:10px;height:20px;transform:scale(3)"></div>', [0, 0, 10, 20], [10, 20], [10, 20]],
      ['gives the inline and block sizes of an svg in vertical writing', '<svg id="e" width="10" height="20" style="writing-mode:vertical-rl"></svg>', [0, 0, 10, 20], [20, 10], [20, 10]],
      ['gives an outermost svg its CSS box', '<svg id="e" width="50" height="40" style="padding:1px"><rect width="7" height="3"/></svg>', [1, 1, 50, 40], [52, 42], [50, 40]],
      ['gives a shape its bounding box', '<svg><rect id="e" x="5" y="6" width="7" height="3" stroke="red" transform="scale(2)"/></svg>', [0, 0, 7, 3], [7, 3], [7, 3]],
      ['gives an inline box no size', '<span id="e" style="padding:5px">Text</span>', [0, 0, 0, 0], [0, 0], [0, 0]],
      ['reports a hidden element once', `<div id="e" style="${BOX};display:none"></div>`, [0, 0, 0, 0], [0, 0], [0, 0]],
    ], async (markup, content, border, device) => {
      const { heard } = observe([html(markup)]);
      expect(heard).to.eql([]);
      await settle(window);
      expect(heard.length).to.equal(1);
      const [[entry]] = heard;
      expect([numbersOf(entry.contentRect), sizeOf(entry.borderBoxSize), sizeOf(entry.devicePixelContentBoxSize)]).to.eql([content, border, device]);
    });

    it('hands its callback objects of the window', async () => {
      let given;
      const { observer, heard } = observe([html('<p id="e"></p>')], (_, self) => (given = self));
      await settle(window);
      const [[entry]] = heard;
      expect(given).to.equal(observer);
      expect(entry).to.be.instanceOf(window.ResizeObserverEntry);
      expect(entry.contentRect).to.be.instanceOf(window.DOMRectReadOnly);
      expect(entry.contentBoxSize[0]).to.be.instanceOf(window.ResizeObserverSize);
      expect(entry.contentBoxSize).to.equal(entry.contentBoxSize).and.be.frozen;
    });

    it('reports only a change of the box that it observes', async () => {
      const element = html('<div id="e" style="width:50px"></div>');
      const [content, border] = ['content-box', 'border-box'].map((box) => observe([element], undefined, { box }));
      await settle(window);
      element.style.padding = '5px';
      await settle(window);
      expect([content.heard.length, border.heard.length]).to.eql([1, 2]);
    });

    it('reports several changes as one, and a removal as no size', async () => {
      const element = html('<div id="outer" style="width:50px"><div id="e"></div></div>');
      const { heard } = observe([element]);
      await settle(window);
      $('outer').style.width = '60px';
      await Promise.resolve();
      $('outer').style.width = '70px';
      await settle(window);
      element.remove();
      await settle(window);
      expect(heard.map(([entry]) => entry.contentRect.width)).to.eql([50, 70, 0]);
    });

    it('calls observers in the order in which they were made, with targets as they were added', async () => {
      html('<p id="a"></p><p id="b"></p>');
      const order = [];
      const first = observe([], () => order.push('first'));
      observe([$('a')], () => order.push('second'));
      for (const id of ['b', 'a']) first.observer.observe($(id));
      await settle(window);
      expect([order, first.ids()]).to.eql([['first', 'second'], ['b,a']]);
    });

    it('says nothing more of a target that it has let go', async () => {
      html('<p id="a"></p><p id="b"></p>');
      observe([$('a')], () => later.observer.disconnect());
      const later = observe([$('a')]);
      const partial = observe([$('a'), $('b')]);
      partial.observer.unobserve($('a'));
      await settle(window);
      expect([later.ids(), partial.ids()]).to.eql([[], ['b']]);
    });

    it('goes on to deeper elements within the frame', async () => {
      html('<div id="a"><div id="b" style="width:1px"></div></div>');
      const errors = await errorsDuring(window, async () => {
        const { ids } = observe([$('a')], (_, observer) => observer.observe($('b')));
        await settle(window);
        expect(ids()).to.eql(['a', 'b']);
      });
      expect(errors).to.eql([]);
    });

    it('leaves a loop to the next frame, with an error', async () => {
      const element = html('<div id="e" style="width:10px"></div>');
      const errors = await errorsDuring(window, async () => {
        const { heard } = observe([element], () => (element.style.width = '20px'));
        await settle(window);
        await settle(window);
        expect(heard.map(([entry]) => entry.contentRect.width)).to.eql([10, 20]);
      });
      expect(errors.map(({ message }) => message)).to.eql([
        'ResizeObserver loop completed with undelivered notifications.',
      ]);
    });

    it('reports a callback that throws, and calls the next', async () => {
      const element = html('<p id="e"></p>');
      const errors = await errorsDuring(window, async () => {
        observe([element], () => element.missing.member);
        const { heard } = observe([element]);
        await settle(window);
        expect(heard.length).to.equal(1);
      });
      expect(errors.length).to.equal(1);
    });

    it('refuses what is no callback, no element and no box', () => {
      const { observer } = observe([]);
      expectError(() => new window.ResizeObserver({}), 'TypeError');
      expectError(() => observer.observe(window.document), 'TypeError');
      expectError(() => observer.observe(window.document.body, { box: 'margin-box' }), 'TypeError');
      expectError(() => new window.ResizeObserverEntry(), 'TypeError');
    });
  });
}
