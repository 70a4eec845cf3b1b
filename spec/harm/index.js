// The specs that open windows of their own, and so run in every headless DOM but in no browser: the package must never
// turn a passing test red.
import { install } from 'svg-dom-polyfill';
import links from './links.js';
import lives from './lives.js';
import observers from './observers.js';
import stubs from './stubs.js';

const BAR = '<svg viewBox="0 0 10 10"><g><rect class="bar" width="1" height="1"></rect></g></svg>';

/** A window of the host, with nothing installed. */
export function openWindow(host, library, markup) {
  if (host === 'linkedom') return library.parseHTML(markup);
  if (host === 'domino') return library.createWindow(markup);
  if (host !== 'happy-dom') {
    // jsdom complains of sheets that browsers take.
    const virtualConsole = new library.VirtualConsole();
    virtualConsole.on('jsdomError', (error) => /^css/.test(error.type) || console.error(error));
    return new library.JSDOM(markup, { runScripts: 'outside-only', virtualConsole }).window;
  }
  const window = new library.Window({ width: 1024, height: 768 });
  window.document.write(markup);
  return window;
}

export function defineHarmSpecs(host, library) {
  describe('harmlessness:', () => {
    // All hosts but jsdom share their prototypes, so each test takes back what it did.
    const cleanUps = [];
    afterEach(() =>
      cleanUps
        .splice(0)
        .reverse()
        .forEach((step) => step()),
    );

    function open(body = BAR) {
      const window = openWindow(host, library, `<!doctype html><html><head></head><body>${body}</body></html>`);
      const { document } = window;
      const polyfill = (options) => cleanUps[cleanUps.push(install(window, options)) - 1];
      return { window, document, polyfill, $: (selector) => document.querySelector(selector) };
    }

    /** Gives a function that puts back what was there, as a spy's `mockRestore` does. */
    function stub(object, key, descriptor) {
      const before = Object.getOwnPropertyDescriptor(object, key);
      Object.defineProperty(object, key, { configurable: true, ...descriptor });
      let done = false;
      const putBack = () => {
        if (!done) void (before ? Object.defineProperty(object, key, before) : delete object[key]);
        done = true;
      };
      cleanUps.push(putBack);
      return putBack;
    }

    /** `it`, in the hosts that the pattern names: the others lack what the test is about. */
    const itIn = (hosts, title, test) => hosts.test(host) && it(title, test);

    for (const define of [stubs, observers, lives, links]) define({ host, library, open, stub, itIn, BAR });
  });
}
