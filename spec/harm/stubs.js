import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';

/** A mock function, in the manner of jest's and vitest's. */
function mockOf(answer) {
  function mock(...values) {
    mock.mock.calls.push(values);
    return answer.apply(this, values);
  }
  return Object.assign(mock, { mock: { calls: [] }, mockReturnValue: (value) => (answer = () => value) });
}

const method = (value) => ({ value, writable: true });
const BOX = { x: 0, y: 0, width: 500, height: 50 };
const WITH_BOXES = /jsdom|happy-dom|linkedom/;
const WITH_STYLE = /jsdom|happy-dom/;

export default ({ open, stub, itIn }) => {
  describe("a test's stub", () => {
    for (const base of ['SVGElement', 'Element']) {
      it(`on ${base} answers when it is set after install, until it is deleted`, () => {
        const { window, $, polyfill } = open();
        polyfill();
        const putBack = stub(
          window[base].prototype,
          'getBBox',
          method(() => BOX),
        );
        expect([$('.bar').getBBox(), $('svg').getBBox()]).to.eql([BOX, BOX]);
        putBack();
        expect($('.bar').getBBox().width).to.equal(1);
      });
    }

    it('may call the real member', () => {
      const { window, $, polyfill } = open();
      polyfill();
      const { getBBox } = window.SVGGraphicsElement.prototype;
      const doubled = method(function () {
        return { width: 2 * getBBox.call(this).width };
      });
      stub(window.SVGElement.prototype, 'getBBox', doubled);
      expect($('.bar').getBBox().width).to.equal(2);
    });

    it('of an attribute answers', () => {
      const { window, $, polyfill } = open();
      stub(window.SVGElement.prototype, 'transform', { value: 'before' });
      polyfill();
      stub(window.SVGElement.prototype, 'width', { get: () => 'after' });
      expect([$('.bar').transform, $('.bar').width, $('.bar').height.baseVal.value]).to.eql(['before', 'after', 1]);
    });

    it('that is a mock function answers when it is set before install', () => {
      const { window, $, polyfill } = open();
      stub(window.SVGElement.prototype, 'getBBox', method(mockOf(() => {})));
      polyfill();
      window.SVGElement.prototype.getBBox.mockReturnValue(BOX);
      expect($('.bar').getBBox()).to.equal(BOX);
    });

    itIn(WITH_STYLE, 'on the class that owns the member is kept', () => {
      const { window, $, polyfill } = open();
      stub(
        window.SVGSVGElement.prototype,
        'createSVGPoint',
        method(() => 'stub'),
      );
      polyfill();
      expect([$('svg').createSVGPoint(), $('svg').createSVGMatrix().a]).to.eql(['stub', 1]);
    });

    itIn(WITH_STYLE, 'that is permanent costs that method alone', () => {
      const { window, $, polyfill } = open();
      const { SVGSVGElement } = window;
      Object.defineProperty(SVGSVGElement.prototype, 'createSVGAngle', { value: () => 'stub', configurable: false });
      polyfill()();
      polyfill();
      expect([$('svg').createSVGAngle(), $('svg').getBBox().width]).to.eql(['stub', 1]);
      expect($('svg')).to.be.instanceOf(SVGSVGElement);
      expect(window.SVGSVGElement).to.equal(SVGSVGElement);
    });

    for (const options of [{}, { page: true }]) {
      const level = options.page ? ', with the page' : '';

      itIn(WITH_BOXES, `of getBoundingClientRect can still be given a value${level}`, () => {
        const { window, $, polyfill } = open();
        stub(window.Element.prototype, 'getBoundingClientRect', method(mockOf(() => {})));
        polyfill(options);
        window.Element.prototype.getBoundingClientRect.mockReturnValue(BOX);
        expect([$('body').getBoundingClientRect(), $('.bar').getBoundingClientRect()]).to.eql([BOX, BOX]);
      });

      itIn(WITH_BOXES, `that is taken back after install leaves real boxes${level}`, () => {
        const { window, $, polyfill } = open(
          '<svg width="50" height="9"><rect class="bar" width="3" height="1"/></svg>',
        );
        const putBack = stub(window.Element.prototype, 'getBoundingClientRect', method(mockOf(() => BOX)));
        polyfill(options);
        putBack();
        expect($('.bar').getBoundingClientRect().width).to.equal(3);
        expect($('body').getBoundingClientRect().width).to.equal(options.page ? 1008 : 0);
      });

      itIn(WITH_STYLE, `of getComputedStyle answers, and can be questioned${level}`, () => {
        const { window, $, polyfill } = open();
        stub(window, 'getComputedStyle', method(mockOf(() => ({ fill: 'stub' }))));
        polyfill(options);
        expect([window.getComputedStyle($('.bar')).fill, window.getComputedStyle.mock.calls.length]).to.eql([
          'stub',
          1,
        ]);
      });
    }

    itIn(WITH_STYLE, 'of a method that makes elements can be questioned', () => {
      const { window, document, polyfill } = open();
      const range = window.Range.prototype;
      stub(range, 'createContextualFragment', method(mockOf(range.createContextualFragment)));
      polyfill();
      const made = document.createRange().createContextualFragment('<svg><rect/></svg>');
      expect(['getBBox' in made.querySelector('rect'), range.createContextualFragment.mock.calls.length]).to.eql([
        true,
        1,
      ]);
    });

    itIn(WITH_STYLE, 'that names Element as SVGElement leaves HTML as it is', () => {
      const { window, $, polyfill } = open();
      stub(window, 'SVGElement', method(window.Element));
      polyfill();
      expect([$('body').className, $('.bar').className.baseVal, $('.bar').getBBox().width]).to.eql(['', 'bar', 1]);
    });

    it('of a class is kept if it is a mock function', () => {
      const { window, polyfill } = open();
      const mock = mockOf(() => {});
      stub(window, 'DOMMatrix', method(mock));
      polyfill();
      expect(window.DOMMatrix).to.equal(mock);
    });

    itIn(WITH_BOXES, 'outlasts restore(), and once taken back leaves what the host does', () => {
      const { window, $, polyfill } = open();
      const restore = polyfill();
      const { prototype } = window.Element;
      const putBack = stub(
        prototype,
        'getBoundingClientRect',
        method(() => BOX),
      );
      restore();
      expect($('.bar').getBoundingClientRect()).to.equal(BOX);
      putBack();
      expect($('.bar').getBoundingClientRect().width).to.equal(0);
    });

    itIn(/jsdom/, 'that has been made permanent does not make restore() throw', () => {
      const { window, $, polyfill } = open();
      const restore = polyfill();
      Object.defineProperty(window.SVGGraphicsElement.prototype, 'getCTM', {
        value: () => 'stub',
        configurable: false,
      });
      restore();
      expect([$('svg').getCTM(), 'getBBox' in $('svg')]).to.eql(['stub', false]);
    });
  });

  describe('properties keep their shape:', () => {
    for (const options of [{}, { page: true }]) {
      it(`no key leaves the window${options.page ? ', with the page' : ''}`, () => {
        const { window, polyfill } = open();
        const keys = Object.keys(window);
        polyfill(options);
        void [window.SVGRectElement, window.SVGPathElement];
        expect(Object.keys(window)).to.include.members(keys);
      });
    }

    itIn(/happy-dom/, "the host's rectangles equal a new DOMRect", () => {
      const { window, document, polyfill } = open();
      polyfill();
      deepStrictEqual(document.body.getBoundingClientRect(), new window.DOMRect());
      deepStrictEqual(document.body.getClientRects()[0], new window.DOMRect());
      deepStrictEqual(document.createRange().getBoundingClientRect(), new window.DOMRect());
    });

    itIn(WITH_STYLE, "an SVG element's style can be spied on, and HTML's is left alone", () => {
      const { window, $, polyfill } = open();
      polyfill();
      const { style } = $('.bar');
      style.setProperty = mockOf(style.setProperty);
      style.setProperty('fill', 'red');
      $('body').style.fontSize = 30;
      expect([style.setProperty.mock.calls, style.fill, $('body').style.fontSize]).to.eql([
        [['fill', 'red']],
        'red',
        '',
      ]);
      expect(style).to.be.instanceOf(window.CSSStyleDeclaration);
    });
  });
};
