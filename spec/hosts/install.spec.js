import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { errorOf, expectNear, SVG } from '../dom/page.js';
import { openPage } from '../open.js';

const MARKUP = '<svg><rect width="3" height="4"/><stop/></svg>';

const run = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '--eval', code], { encoding: 'utf8' }).trim();

/** Every property of the window, of its document, and of each class and prototype. */
function propertiesOf(window) {
  const types = Object.getOwnPropertyNames(window).filter((name) => /^[A-Z]/.test(name) && window[name]?.prototype);
  const objects = [window, window.document, ...types.flatMap((name) => [window[name], window[name].prototype])];
  const describe = (object, key) => {
    const { value, get, set, ...flags } = Object.getOwnPropertyDescriptor(object, key);
    return [key, value, get, set, JSON.stringify(flags)];
  };
  const keysOf = (object) => Reflect.ownKeys(object).sort((a, b) => String(a).localeCompare(String(b)));
  return objects.flatMap((object) => [
    Object.getPrototypeOf(object),
    ...keysOf(object).flatMap((key) => describe(object, key)),
  ]);
}

describe('install', () => {
  it('exports the same few names to import and to require', () => {
    const names = 'canOverlay,getCoordinateReferenceSystem,getImageTransform,getIntrinsicSize,install,resolveUnits';
    const imported = "const a = await import('svg-dom-polyfill');";
    const required = "const b = (await import('node:module')).createRequire(import.meta.url)('svg-dom-polyfill');";
    const printed = run(
      `${imported} ${required} console.log(Object.keys(a).join(), Object.keys(b).join(), a.install === b.install)`,
    );
    expect(printed).to.equal(`${names} ${names} true`);
  });

  it('upgrades what was parsed before it, in templates and shadow trees too', () => {
    const { window } = new JSDOM(`${MARKUP}<template>${MARKUP}</template><div></div>`);
    const { document } = window;
    const shadow = Object.assign(document.querySelector('div').attachShadow({ mode: 'open' }), { innerHTML: MARKUP });
    install(window);
    for (const root of [document, document.querySelector('template').content, shadow]) {
      expect(root.querySelector('rect')).to.be.instanceOf(window.SVGRectElement);
    }
  });

  it('works on a standalone SVG document, which fills the window', () => {
    const { window } = new JSDOM(`<svg xmlns="${SVG}"><rect width="50%" height="50%"/></svg>`, {
      contentType: 'image/svg+xml',
    });
    install(window);
    expectNear(window.document.rootElement.getBBox(), [0, 0, 512, 384]);
  });

  describe('before the parser has run', () => {
    const REGISTRY = Symbol.for('[webidl2js] constructor registry');
    const parse = (script, beforeParse = install) =>
      new JSDOM(`${MARKUP}<script>seen = ${script}</script>`, { runScripts: 'dangerously', beforeParse }).window;

    for (const [what, script, expected] of [
      ['a member', 'document.querySelector("rect").getBBox().width', 3],
      ['instanceof', 'document.querySelector("rect") instanceof SVGRectElement', true],
      ['`in`, where it holds', '"getBBox" in document.querySelector("rect")', true],
      ['`in`, where it does not', '"getBBox" in document.querySelector("stop")', false],
    ]) {
      it(`serves an inline script ${what}`, () => expect(parse(script).seen).to.equal(expected));
    }

    it("serves it a member even without jsdom's registry", async () => {
      const window = parse('document.querySelector("rect").width.baseVal.value', (early) => {
        const registry = early[REGISTRY];
        early[REGISTRY] = Object.create(registry, { SVGElement: { value: { prototype: early.SVGElement.prototype } } });
        install(early);
      });
      await new Promise((resolve) => window.addEventListener('load', resolve));
      expect([window.seen, 'getBBox' in window.document.querySelector('stop')]).to.eql([3, false]);
    });
  });

  it('does nothing the second time, and gives the same function', () => {
    const { window } = new JSDOM();
    const restore = install(window);
    const { SVGMatrix } = window;
    expect(install(window)).to.equal(restore);
    expect(window.SVGMatrix).to.equal(SVGMatrix);
  });

  it("keeps windows apart, and lets them take each other's objects", () => {
    const [first, second] = [openPage(), openPage()];
    const point = second.point(1, 2);
    expect([
      point instanceof first.window.SVGPoint,
      first.create('rect') instanceof second.window.SVGRectElement,
    ]).to.eql([false, false]);
    expect(first.create('polygon').points.appendItem(point)).to.equal(point);
  });

  it('restores the window exactly, and can install again', () => {
    const { window } = new JSDOM(MARKUP);
    const rect = window.document.querySelector('rect');
    const before = propertiesOf(window);
    const restore = install(window);
    rect.getBBox();
    restore();
    const after = propertiesOf(window);
    expect(after.length).to.equal(before.length);
    expect(after.filter((value, i) => !Object.is(value, before[i]))).to.eql([]);
    expect(Object.getPrototypeOf(rect)).to.equal(window.SVGElement.prototype);
    install(window);
    expect(rect.getBBox().width).to.equal(3);
  });

  it('says what it was given in place of a window, or of options', () => {
    const dom = new JSDOM();
    expect(() => install(dom)).to.throw(TypeError, 'pass its `window` property');
    expect(() => install(dom.window.document)).to.throw(TypeError, 'pass its `defaultView`');
    expect(() => install()).to.throw(TypeError, 'needs a window, and was given undefined');
    expect(() => install(dom.window, { font: [] })).to.throw(TypeError, "no option 'font'");
    expect(() => install(dom.window, { fonts: ['a.ttf'] })).to.throw(TypeError, 'loadFont()');
  });

  it('takes over a name that a test has stubbed, and shadows a stubbed method', () => {
    const { window } = new JSDOM(MARKUP);
    window.SVGRectElement = window.SVGElement;
    window.SVGElement.prototype.getBBox = () => ({ width: 0 });
    install(window);
    expect(window.document.querySelector('rect').getBBox().width).to.equal(3);
  });

  it('lets no stub of one member change the result of another', () => {
    const { window, draw } = openPage();
    const group = draw('<g id="e"><rect width="3" height="4"/></g>');
    window.SVGRectElement.prototype.getBBox = window.SVGMatrix.prototype.multiply = () => expect.fail('called');
    expectNear([group.getBBox(), group.getBoundingClientRect()], [0, 0, 3, 4, 0, 0, 3, 4]);
  });

  describe('takes the place of an svg from a mock', () => {
    const BOX = { left: 10, top: 20, width: 50, height: 50 };
    const screenMatrix = ({ draw }, mock = () => {}) => {
      const group = draw('<g id="e"></g>', '', 'viewBox="0 0 10 10"');
      mock(group.parentNode);
      return group.getScreenCTM();
    };

    it('on the element', () =>
      expectNear(
        screenMatrix(openPage(), (svg) => (svg.getBoundingClientRect = () => BOX)),
        [5, 0, 0, 5, 10, 20],
      ));

    it('on the prototype', () => {
      const page = openPage();
      page.window.Element.prototype.getBoundingClientRect = () => BOX;
      expectNear(screenMatrix(page), [5, 0, 0, 5, 10, 20]);
    });

    it('down to an svg in a label whose size is a percentage, as the mock changes', () => {
      const label = '<foreignObject width="50%" height="9"><svg id="e" width="50%" height="9"></svg></foreignObject>';
      const inner = openPage().draw(label);
      const widths = [800, 400].map((width) => {
        inner.parentNode.parentNode.getBoundingClientRect = () => ({ ...BOX, width });
        return inner.getBoundingClientRect().width;
      });
      expectNear(widths, [200, 100]);
    });

    it('and is not misled by a spy that calls through', () => {
      const page = openPage();
      const { prototype } = page.window.Element;
      const original = prototype.getBoundingClientRect;
      prototype.getBoundingClientRect = function () {
        return original.call(this);
      };
      expectNear(screenMatrix(page), [102.4, 0, 0, 102.4, 0, 0]);
    });
  });

  it('leaves HTML elements as the host has them', () => {
    const div = openPage().html('<div id="e" style="width:50px;height:50px">text</div>');
    expectNear([div.getBoundingClientRect(), div.clientWidth], [0, 0, 0, 0, 0]);
  });

  it('prints values, and compares by them', () => {
    const { create, point } = openPage();
    expect(inspect(create('polygon', { points: '1 2' }).points)).to.equal('SVGPointList [ SVGPoint { x: 1, y: 2 } ]');
    deepStrictEqual(point(1, 2), point(1, 2));
    notDeepStrictEqual(point(1, 2), point(1, 3));
    expect(point(1, 2)).to.eql(point(1, 2)).and.not.eql(point(1, 3));
  });

  it("throws the window's own TypeError where scripts run", () => {
    const { window } = new JSDOM('', { runScripts: 'outside-only' });
    install(window);
    expect(errorOf(() => new window.SVGPoint()))
      .to.be.instanceOf(window.TypeError)
      .and.not.instanceOf(TypeError);
  });
});

describe('svg-dom-polyfill/auto', () => {
  it('does nothing where there is no DOM', () => {
    expect(run("await import('svg-dom-polyfill/auto'); console.log(typeof SVGMatrix)")).to.equal('undefined');
  });

  it('installs on a global window', () => {
    const code =
      "globalThis.window = new (await import('jsdom')).JSDOM().window; await import('svg-dom-polyfill/auto');";
    expect(run(`${code} console.log(typeof window.SVGMatrix)`)).to.equal('function');
  });
});
