import { readFileSync } from 'node:fs';
import { runInContext, runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { parse } from 'acorn';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';

const read = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url), 'utf8');
const MARKUP = '<svg><polygon points="1 2 3 4" transform="scale(2)"/></svg>';

describe('the script', () => {
  it('installs itself, and `install` then finds it there', () => {
    const { window } = new JSDOM(MARKUP, { runScripts: 'outside-only' });
    window.eval(read('svg-dom-polyfill.js'));
    const { SVGMatrix } = window;
    install(window);
    expect([window.document.querySelector('svg').getBBox().width, window.SVGMatrix]).to.eql([4, SVGMatrix]);
  });

  it('is all ASCII, so that the encoding of a page cannot damage it', () => {
    expect(
      read('svg-dom-polyfill.js')
        .replace(/^\s*(\/\/|\/?\*).*$/gm, '')
        .match(/[^\t-~]/g),
    ).to.equal(null);
  });
});

describe('the legacy bundle', () => {
  const source = read('svg-dom-polyfill.legacy.min.js');

  it('is ES5, and so is the module', () => {
    for (const code of [source, read('legacy.cjs')]) expect(() => parse(code, { ecmaVersion: 5 })).to.not.throw();
  });

  it('is at most 32 KB gzipped', () => expect(gzipSync(source).length).to.be.at.most(32_000));

  it('evaluates nothing', () => expect(source).to.not.match(/\beval\(|\bFunction\(/));

  it('declares no global of its own', () => {
    const context = {};
    runInNewContext(source, context);
    expect(Object.keys(context)).to.eql([]);
  });

  it("reflects with none of ES2015's built-ins", () => {
    const dom = new JSDOM(MARKUP, { runScripts: 'outside-only' });
    const missing = ['Proxy', 'Reflect', 'Symbol', 'WeakMap', 'Map', 'Set', 'Promise'];
    runInContext(
      `delete Object.assign; delete Object.setPrototypeOf; delete Math.fround; (function (${missing}) { ${source}\n})()`,
      dom.getInternalVMContext(),
    );
    const polygon = dom.window.document.querySelector('polygon');
    polygon.points[1].x = 5;
    polygon.transform.baseVal[0].setRotate(45, 0, 0);
    expect([polygon.getAttribute('points'), polygon.getAttribute('transform')]).to.eql(['1 2 5 4', 'rotate(45)']);
  });
});
