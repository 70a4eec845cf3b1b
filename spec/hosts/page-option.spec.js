import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { settle } from '../page/frames.js';

const BODY = '<body><div style="height:2000px"></div></body>';
const script = () => readFileSync(new URL('../../dist/svg-dom-polyfill.js', import.meta.url), 'utf8');

function open(markup = `<!doctype html>${BODY}`, options = {}) {
  const { window } = new JSDOM(markup, options);
  return { window, document: window.document, div: window.document.querySelector('div') };
}

function withPage(markup) {
  const page = open(markup);
  return { ...page, restore: install(page.window, { page: true }) };
}

/** The descriptors of the window, and of the classes that the option touches. */
function membersOf(window) {
  const classes = 'EventTarget Element HTMLElement HTMLImageElement Document ShadowRoot Range MouseEvent Screen';
  const objects = [window, ...classes.split(' ').map((name) => window[name].prototype)];
  return objects.flatMap((object) =>
    Object.entries(Object.getOwnPropertyDescriptors(object)).flatMap(([name, { value, get, set }]) => [
      name,
      value,
      get,
      set,
    ]),
  );
}

const expectSame = (now, before) => expect(now.filter((item, i) => !Object.is(item, before[i]))).to.have.length(0);

describe('the option page', () => {
  it('must be true or false', () =>
    expect(() => install(open().window, { page: 'yes' })).to.throw(TypeError, "'page' must be true or false"));

  it('is off by default, and a later install turns it on and off', () => {
    const { window, div } = open();
    const states = [undefined, { page: true }, undefined, { fonts: [] }, { page: false }].map((options) => {
      install(window, options);
      return `${div.offsetWidth} ${'scrollIntoView' in div}`;
    });
    expect(states).to.eql(['0 false', '1008 true', '1008 true', '1008 true', '0 false']);
  });

  it('leaves nothing behind when it is turned off, or restored', () => {
    const { window } = open();
    const bare = membersOf(window);
    const restore = install(window);
    const plain = membersOf(window);
    for (const page of [true, false]) install(window, { page });
    expectSame(membersOf(window), plain);
    install(window, { page: true });
    restore();
    expectSame(membersOf(window), bare);
  });

  it("is turned on by the classic script's tag", () => {
    const markup = `<!doctype html><script data-page>${script().replaceAll('<!--', '<\\!--')}</script>${BODY}`;
    expect(open(markup, { runScripts: 'dangerously' }).div.offsetWidth).to.equal(1008);
  });

  it('is turned on by a global, for the classic script with no tag', () => {
    const { window, div } = open(undefined, { runScripts: 'outside-only' });
    window.svgDomPolyfillOptions = { page: true };
    window.eval(script());
    expect(div.offsetWidth).to.equal(1008);
  });

  it("keeps a test's stubs, set before or after", () => {
    const { window, div } = open();
    const [scrollTo, scrollIntoView] = [() => {}, () => {}];
    window.scrollTo = scrollTo;
    window.Element.prototype.scrollIntoView = scrollIntoView;
    Object.defineProperty(window.HTMLElement.prototype, 'offsetWidth', { configurable: true, value: 5 });
    Object.defineProperty(window, 'scrollX', { configurable: true, get: () => 6 });
    install(window, { page: true });
    window.scrollY = 7;
    window.document.scrollingElement = div;
    Object.defineProperty(div, 'clientWidth', { value: 8 });
    expect([window.scrollTo, div.scrollIntoView, window.document.scrollingElement]).to.eql([
      scrollTo,
      scrollIntoView,
      div,
    ]);
    expect([div.offsetWidth, window.scrollX, window.scrollY, div.clientWidth, div.offsetHeight]).to.eql([
      5, 6, 7, 8, 2000,
    ]);
  });

  it('gives the viewport to the body of a document with no doctype', () => {
    const { window, document } = withPage(BODY);
    document.body.scrollTop = 70;
    document.documentElement.scrollTop = 5;
    expect([document.scrollingElement, window.scrollY, document.body.clientHeight]).to.eql([document.body, 70, 768]);
  });

  it("leaves a detached element's style to the host", () => {
    const { window, div } = withPage();
    div.remove();
    expect(window.getComputedStyle(div).height).to.equal('2000px');
  });

  describe('follows the size of the window', () => {
    it('with the layout, the screen and one resize event', async () => {
      const { window, div, restore } = withPage();
      let events = 0;
      window.addEventListener('resize', () => events++);
      Object.assign(window, { innerWidth: 500, innerHeight: 400 });
      expect([div.offsetWidth, window.screen.height, events]).to.eql([484, 400, 0]);
      await settle(window);
      restore();
      expect([events, window.innerWidth]).to.eql([1, 500]);
    });

    it('and fires no resize event where the test does', async () => {
      const { window } = withPage();
      let events = 0;
      window.addEventListener('resize', () => events++);
      window.innerWidth = 500;
      window.dispatchEvent(new window.Event('resize'));
      await settle(window);
      expect(events).to.equal(1);
    });
  });

  it('fires no scroll event after restore', async () => {
    const { window, restore } = withPage();
    let events = 0;
    window.addEventListener('scroll', () => events++);
    window.scrollTo(0, 10);
    restore();
    await settle(window);
    expect(events).to.equal(0);
  });
});
