// The same tests for jest and for vitest. `mocks` is `jest` or `vi`.
const { install } = require('svg-dom-polyfill');
const { loadFont } = require('svg-dom-polyfill/fonts');

module.exports = ({ test, expect, mocks }) => {
  function drawBars() {
    document.body.innerHTML =
      '<svg width="200" height="100"><rect width="25%" height="10"></rect><rect width="5" height="5"></rect></svg>';
    return document.querySelectorAll('rect');
  }

  test('measures, with the classes as globals', () => {
    const [bar] = drawBars();
    expect(bar).toBeInstanceOf(SVGGeometryElement);
    expect(bar.getBBox()).toBeInstanceOf(SVGRect);
    expect(bar.getBBox()).toMatchObject({ width: 50, height: 10 });
    expect(getComputedStyle(bar).width).toBe('50px');
  });

  test('measures in a font of its own', () => {
    const file = require.resolve('@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf');
    install(window, { fonts: [loadFont(file, { family: 'Brand' })] });
    document.body.innerHTML = '<svg><text font-family="Brand" font-size="20">Hamburg</text></svg>';
    expect(document.querySelector('text').getComputedTextLength()).toBeCloseTo(84, 1);
  });

  test('follows the width of the window', () => {
    document.body.innerHTML = '<svg width="50%"></svg>';
    window.innerWidth = 400;
    expect(document.querySelector('svg').clientWidth).toBe(200);
  });

  test('tells boxes and matrices apart', () => {
    const [long, short] = drawBars();
    expect(long.getBBox()).toEqual(long.getBBox());
    expect(long.getBBox()).not.toEqual(short.getBBox());
    expect(new DOMMatrix('scale(2)')).not.toEqual(new DOMMatrix());
  });

  test('throws the errors that the test knows', () => {
    const [bar] = drawBars();
    expect(() => bar.getPointAtLength(NaN)).toThrow(TypeError);
    expect(() => bar.transform.baseVal.getItem(0)).toThrow(DOMException);
  });

  test('believes a stub on SVGElement', () => {
    const [bar] = drawBars();
    SVGElement.prototype.getTotalLength = mocks.fn().mockReturnValue(7);
    expect(bar.getTotalLength()).toBe(7);
    delete SVGElement.prototype.getTotalLength;
    expect(bar.getTotalLength()).toBe(120);
  });

  test('lets a spy on a prototype see and replace a call', () => {
    const [bar] = drawBars();
    const spy = mocks.spyOn(SVGGraphicsElement.prototype, 'getBBox').mockReturnValue('mocked');
    expect(bar.getBBox()).toBe('mocked');
    spy.mockRestore();
    expect(bar.getBBox().width).toBe(50);
  });
};
