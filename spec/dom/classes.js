import { expect } from 'chai';
import { each, SVG } from './page.js';

export default ({ window, document, create, draw, html }) =>
  describe('classes', () => {
    const MARKUP = '<svg><rect></rect></svg>';
    const div = () => document.body.appendChild(document.createElement('div'));
    const parsed = (markup, type) => new window.DOMParser().parseFromString(markup, type);
    const filled = (parent) => {
      parent.innerHTML = MARKUP;
      return parent;
    };

    describe('a rect is an SVGRectElement at once, when made by', () => {
      each(
        [
          ['createElementNS', () => create('rect')],
          ['innerHTML', () => filled(div())],
          ['outerHTML', () => ((html('<p id="e"></p>').outerHTML = MARKUP), document.body)],
          ['insertAdjacentHTML', () => (html('<p id="e"></p>').insertAdjacentHTML('afterend', MARKUP), document.body)],
          ['cloneNode', () => filled(div()).cloneNode(true)],
          ['importNode', () => document.importNode(filled(div()), true)],
          ['a template', () => filled(document.createElement('template')).content],
          ["a template's copy", () => filled(document.createElement('template')).content.cloneNode(true)],
          ['a shadow tree', () => filled(div().attachShadow({ mode: 'closed' }))],
          ['a range', () => document.createRange().createContextualFragment(MARKUP)],
          ['DOMParser, as HTML', () => parsed(MARKUP, 'text/html')],
          ['DOMParser, as SVG', () => parsed(`<svg xmlns="${SVG}"><rect/></svg>`, 'image/svg+xml')],
        ],
        (make) => {
          const made = make();
          expect(Object.getPrototypeOf(made.querySelector('rect') || made)).to.equal(window.SVGRectElement.prototype);
        },
      );
    });

    it("is of its class already in a custom element's callback", () => {
      let seen;
      function Probe() {
        return window.Reflect.construct(window.HTMLElement, [], Probe);
      }
      Probe.prototype = Object.create(window.HTMLElement.prototype, { constructor: { value: Probe } });
      Probe.prototype.connectedCallback = function () {
        seen = ['getBBox' in this.querySelector('rect'), 'getBBox' in this.querySelector('stop')];
      };
      window.customElements.define('class-probe', Probe);
      html('<class-probe><svg><rect></rect><stop></stop></svg></class-probe>');
      expect(seen).to.eql([true, false]);
    });

    it('puts every shape under SVGGeometryElement', () => {
      for (const tag of ['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon']) {
        expect(create(tag) instanceof window.SVGGeometryElement, tag).to.equal(true);
      }
      expect(create('g') instanceof window.SVGGeometryElement).to.equal(false);
    });

    it('leaves an unknown tag an SVGElement, even one named like a member of Object', () => {
      for (const tag of ['blink', 'constructor', '__proto__']) {
        expect(Object.getPrototypeOf(create(tag)), tag).to.equal(window.SVGElement.prototype);
      }
    });

    it('gives an element no member of another class', () => {
      expect(['transform', 'points', 'viewBox'].filter((name) => name in create('stop'))).to.eql([]);
    });

    it('knows the tags that have capitals, from the parser too', () => {
      expect(draw('<linearGradient id="e"></linearGradient>') instanceof window.SVGLinearGradientElement).to.equal(
        true,
      );
    });

    it('knows feDropShadow, which some parsers leave in lower case', () => {
      expect(draw('<feDropShadow id="e"></feDropShadow>').constructor.name).to.equal('SVGFEDropShadowElement');
    });

    it('copies a link as a link', () => {
      expect(create('a').cloneNode(false) instanceof window.SVGAElement).to.equal(true);
    });

    it("leaves the host's class selectors and style attribute working", () => {
      const rect = draw('<rect id="e" class="one"></rect>');
      rect.setAttribute('style', 'fill: red');
      rect.setAttribute('class', 'one two');
      expect(document.querySelector('.two')).to.equal(rect);
      expect([rect.getAttribute('class'), document.getElementsByClassName('one').length]).to.eql(['one two', 1]);
    });
  });
