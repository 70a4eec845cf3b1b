// What a browser cannot prove of observers, the canvas and the small globals: their lives, and how they treat stubs.
import { execFileSync } from 'node:child_process';

import { expect } from 'chai';
import { JSDOM, VirtualConsole } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { errorOf } from '../dom/page.js';
import { settle } from '../page/frames.js';

const NAMES = ['ResizeObserver', 'IntersectionObserver', 'matchMedia', 'structuredClone', 'CSS', 'Path2D'];

function open({ prepare = () => {}, ...options } = {}) {
  const logged = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', (error) => logged.push(error.message));
  const { window } = new JSDOM('<!doctype html><div style="width:50%"></div><canvas>', { virtualConsole, ...options });
  prepare(window);
  const restore = install(window, { page: true });
  const [box, canvas] = window.document.body.children;
  return { window, restore, box, canvas, logged };
}

function observeAll({ window, box }) {
  const heard = [];
  new window.IntersectionObserver(() => heard.push('intersection')).observe(box);
  new window.ResizeObserver(() => heard.push('resize')).observe(box);
  window.matchMedia('(max-width: 600px)').onchange = ({ matches }) => heard.push(`media ${matches}`);
  return heard;
}

describe('the page’s globals', () => {
  it('are there only with the option', () => {
    const { window, restore } = open();
    expect(NAMES.filter((name) => !window[name])).to.eql([]);
    restore();
    install(window);
    expect(NAMES.filter((name) => name in window)).to.eql([]);
  });

  it('leave a user’s stubs as they are', () => {
    const stubs = Object.fromEntries(
      NAMES.map((name) => [name, name === 'CSS' ? { supports: () => 'stub' } : () => {}]),
    );
    const { window } = open({ prepare: (scope) => Object.assign(scope, stubs) });
    expect(NAMES.filter((name) => window[name] !== stubs[name])).to.eql([]);
    expect([window.CSS.supports('a'), window.CSS.escape('1')]).to.eql(['stub', '\\31 ']);
  });

  it('clone any depth', () => {
    let list = null;
    for (let i = 0; i < 50_000; i++) list = { list };
    expect(open().window.structuredClone(list).list.list).to.be.an('object');
  });
});

describe('a frame', () => {
  it('follows a change of the window’s size', async () => {
    const page = open();
    const heard = observeAll(page);
    await settle(globalThis);
    page.window.innerWidth = 500;
    await settle(globalThis);
    expect(heard).to.eql(['resize', 'intersection', 'media true', 'resize']);
  });

  it('has the callbacks of requestAnimationFrame in a browser’s place', async () => {
    const page = open({ pretendToBeVisual: true });
    const heard = observeAll(page);
    const frame = () => new Promise((resolve) => page.window.requestAnimationFrame(() => resolve(heard.push('frame'))));
    page.window.innerWidth = 500;
    await frame();
    page.box.style.width = '1px';
    await frame();
    expect(heard).to.eql(['media true', 'frame', 'resize', 'intersection', 'frame']);
  });

  it('comes though a stub of requestAnimationFrame never calls back', async () => {
    const stubs = { requestAnimationFrame: () => 1, cancelAnimationFrame() {} };
    const page = open({ prepare: (window) => Object.assign(window, stubs) });
    page.window.requestAnimationFrame(() => {});
    await new Promise((resolve) => new page.window.ResizeObserver(resolve).observe(page.box));
  });

  it('notices a detached target that is put in a shadow tree', async () => {
    const { window, box } = open();
    const [root, target, widths] = [box.attachShadow({ mode: 'open' }), window.document.createElement('div'), []];
    new window.ResizeObserver(([entry]) => widths.push(entry.contentRect.width)).observe(target);
    await settle(globalThis);
    root.append(target);
    await settle(globalThis);
    expect(widths).to.eql([0, 504]);
  });

  for (const end of ['restore', 'close']) {
    it(`never comes after ${end}()`, async () => {
      const page = open();
      const heard = observeAll(page);
      page.window.innerWidth = 500;
      (page[end] ?? page.window.close)();
      await settle(globalThis);
      expect([heard, page.logged]).to.eql([[], []]);
    });
  }

  it('leaves an error that nothing handles to the host’s console', async () => {
    const { window, box, logged } = open();
    new window.ResizeObserver(() => JSON.parse('{')).observe(box);
    await settle(globalThis);
    expect(logged).to.have.length(1);
    expect(logged[0]).to.contain('SyntaxError');
  });

  it('lets the process end, even in a resize loop that never does', function () {
    this.timeout(30_000);
    const script = `const { window } = new (require('jsdom').JSDOM)('<p>');
      require('svg-dom-polyfill').install(window, { page: true });
      const { firstChild } = window.document.body;
      let height = 0;
      new window.IntersectionObserver(() => {}).observe(firstChild);
      new window.ResizeObserver(() => (firstChild.style.height = ++height + 'px')).observe(firstChild);
      process.on('exit', () => console.log(height > 2));`;
    expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8', timeout: 25_000 })).to.equal('true\n');
  });
});

describe('a canvas with no pixels', () => {
  it('refuses to give any, and says why', () => {
    const { canvas, logged } = open();
    const context = canvas.getContext('2d');
    for (const read of [
      () => context.getImageData(0, 0, 1, 1),
      () => canvas.toDataURL(),
      () => canvas.toBlob(() => {}),
    ]) {
      expect(errorOf(read)).to.include({ name: 'NotSupportedError' });
      expect(errorOf(read).message).to.contain('paints nothing');
    }
    expect(logged).to.eql([]);
  });

  it('gives way to a stub that came before, with all its classes', () => {
    const getContext = () => 'stub';
    const { window, canvas } = open({
      prepare: (scope) => Object.assign(scope.HTMLCanvasElement.prototype, { getContext }),
    });
    expect([canvas.getContext, window.Path2D]).to.eql([getContext, undefined]);
  });

  it('leaves its classes to a stub that comes after', () => {
    const { window } = open();
    window.HTMLCanvasElement.prototype.getContext = () => 'stub';
    expect(window.Path2D).to.equal(undefined);
  });
});
