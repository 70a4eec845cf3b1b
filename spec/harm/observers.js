import { expect } from 'chai';

class Silent {
  observe() {}
  disconnect() {}
}

const STUBS = {
  'a class with no takeRecords': Silent,
  'a class that reports nothing': class extends Silent {
    takeRecords = () => [];
  },
  'a mock function': Object.assign(() => expect.fail('called'), { mock: {} }),
  undefined,
};

export default ({ open, stub, itIn }) => {
  describe('later sheets apply where MutationObserver is', () => {
    for (const [what, value] of Object.entries(STUBS)) {
      for (const when of ['before', 'after']) {
        it(`${what}, from ${when} install`, () => {
          const { window, document, $, polyfill } = open();
          if (when === 'after') polyfill();
          stub(window, 'MutationObserver', { value, writable: true });
          polyfill();
          expect($('.bar').getBBox().width).to.equal(1);
          document.head.appendChild(document.createElement('style')).textContent = '.bar { width: 20px }';
          expect($('.bar').getBBox().width).to.equal(20);
        });
      }
    }
  });

  itIn(/jsdom|happy-dom/, 'a change after a measurement queues nothing that fake timers would count', () => {
    const { window, $, polyfill } = open();
    polyfill();
    $('.bar').getBBox();
    const queued = [];
    for (const name of ['queueMicrotask', 'setTimeout']) stub(window, name, { value: () => queued.push(name) });
    $('.bar').setAttribute('width', 2);
    expect([$('.bar').getBBox().width, queued]).to.eql([2, []]);
  });
};
