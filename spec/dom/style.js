import { expect } from 'chai';
import { each, expectNear } from './page.js';

export default ({ window, document, $, draw, html }) =>
  describe('layout: style', () => {
    const radius = () => $('e').getBBox().width / 2;
    const circle = (css, attributes = '') =>
      draw(`<g id="g" class="p"><circle id="e" class="a" r="1" ${attributes}/></g>`, css);

    each(
      [
        ['a rule beats an attribute', 'circle { r: 2px }', 2],
        ['specificity beats order', '#e { r: 2px } .a { r: 3px }', 2],
        ['order breaks a tie', '.a { r: 2px } .a { r: 3px }', 3],
        [':where() has no specificity', 'circle { r: 2px } :where(#e) { r: 3px }', 2],
        ['inline style beats a rule', '#e { r: 2px }', 3, 'style="r: 3px"'],
        ['!important beats inline style', 'circle { r: 2px !important }', 2, 'style="r: 3px"'],
        ['an invalid declaration is dropped', '.a { r: 2px; r: -1px; r: oops }', 2],
        ['em goes by the inherited font', 'svg { font: bold 20px/2 Arial } .p { font-size: 50% } .a { r: 2em }', 20],
        ['inherit takes what is not inherited', '.p { r: 2px } .a { r: inherit }', 2],
        ['var() is inherited, and works in calc()', '.p { --r: 2px } .a { r: calc(var(--r) * 2) }', 4],
        ['a circular var() takes its fallback', '.a { --a: var(--b); --b: var(--a); r: var(--a, 2px) }', 2],
        ['a missing var() gives the initial value', '.a { r: var(--none) }', 0],
        [
          'media queries are of a screen',
          '@media (min-width: 900px) { .a { r: 2px } } @media print { .a { r: 3px } }',
          2,
        ],
        ['a layer loses to what is in none', '.a { r: 2px } @layer base { #e { r: 3px } }', 2],
        ['rules nest', '.p { > circle { r: 2px } }', 2],
        ['a pseudo-element is no element', '.a::before { r: 2px }', 1],
      ],
      (css, expected, attributes) => {
        circle(css, attributes);
        expect(radius()).to.equal(expected);
      },
    );

    it('takes path data from CSS', () =>
      expectNear(draw('<path id="e"/>', '#e { d: path("M1 1h5") }').getBBox(), [1, 1, 5, 0]));

    it('matches no ancestor outside what a use brings in', () => {
      const markup = '<defs><g id="g"><rect width="1" height="1"/></g></defs><use id="e" href="#g"/>';
      expectNear(draw(markup, 'defs rect { width: 7px } g rect { height: 9px }').getBBox(), [0, 0, 1, 9]);
    });

    it('matches a tag that has a capital', () => {
      const markup = '<clipPath id="aB"><rect id="e" width="1" height="1"/></clipPath>';
      const css = 'clipPath[id="aB"] rect { width: 7px } :not(clipPath) > rect { height: 9px }';
      expectNear(draw(markup, css).getBBox(), [0, 0, 7, 1]);
    });

    it('takes a font from a script, and a longhand that follows it', () => {
      const text = draw('<text id="e">Hello World</text>');
      text.style.setProperty('font', '10px Arial');
      expectNear(text.getComputedTextLength(), 51.5, 0.05);
      text.style.setProperty('font-size', '20px');
      text.style.setProperty('font-weight', 'bold');
      expectNear(text.getComputedTextLength(), 110.75, 0.05);
    });

    it('takes a longhand from a script, after a font that was written', () => {
      const text = draw('<text id="e" style="font:10px Arial">Hello World</text>');
      text.style.setProperty('font-size', '20px');
      expectNear(text.getComputedTextLength(), 103, 0.05);
    });

    it('reads a sheet that is a CDATA section', () => {
      html('<svg><circle id="e" r="1"></circle><style><![CDATA[ circle { r: 2px } ]]></style></svg>');
      expect(radius()).to.equal(2);
    });

    describe('is current', () => {
      const expectChange = (change, expected) => {
        expect(radius()).to.not.equal(expected);
        change();
        expect(radius()).to.equal(expected);
      };

      it("after a change to a sheet's text, and its removal", () => {
        circle('.a { r: 2px }');
        expectChange(() => ($('style').firstChild.data = '.a { r: 3px }'), 3);
        expectChange(() => $('svg').removeChild($('style')), 1);
      });

      it("after a change to an ancestor's class", () => {
        circle('.q .a { r: 2px }');
        expectChange(() => $('g').setAttribute('class', 'q'), 2);
      });

      it('after an HTML sheet is added', () => {
        circle('');
        expectChange(
          () => (document.body.appendChild(document.createElement('style')).textContent = '.a { r: 2px }'),
          2,
        );
      });

      it("after CSSOM edits an HTML element's sheet", () => {
        circle('');
        const { sheet } = document.body.appendChild(document.createElement('style'));
        expectChange(() => sheet.insertRule('.a { font-size: 2px; r: 1em }', 0), 2);
        expectChange(() => sheet.cssRules[0].style.setProperty('font-size', '3px'), 3);
        expectChange(() => sheet.insertRule('#e { font: 4px Arial; font-size: 5px }', 0), 5);
      });

      it("after CSSOM edits an SVG element's sheet", () => {
        circle('.a { r: 2px }');
        expectChange(() => $('style').sheet.insertRule('#e { r: 3px }', 0), 3);
        expectChange(() => ($('style').disabled = true), 1);
      });
    });

    it("keeps a shadow tree's rules apart, and inherits into it", () => {
      const root = html('<style>circle { r: 9px } div { font-size: 2px }</style><div id="e"></div>').attachShadow({
        mode: 'open',
      });
      root.innerHTML = '<style>:host { --x: 3px } circle { cx: var(--x) }</style><svg><circle r="1em"></circle></svg>';
      expectNear(root.querySelector('circle').getBBox(), [1, -2, 4, 4]);
    });

    describe('getComputedStyle', () => {
      each(
        [
          ['font-size', 'font-size="150%"', '24px'],
          ['font-weight', 'font-weight="bold"', '700'],
          ['font-family', 'font-family="A b, serif"', '"A b", serif'],
          ['fill', 'fill="hsl(120, 100%, 25%)"', 'rgb(0, 128, 0)'],
          ['stroke', 'color="#f008" stroke="currentColor"', 'rgba(255, 0, 0, 0.533)'],
          ['stop-color', 'stop-color="#aabbcc80"', 'rgba(170, 187, 204, 0.5)'],
          ['stroke-dasharray', 'stroke-dasharray="1 2em"', '1px, 32px'],
          ['transform', 'transform="translate(5) scale(2)"', 'matrix(2, 0, 0, 2, 5, 0)'],
          ['cx', 'cx="10%"', '10%'],
          ['display', '', 'inline'],
        ].map((row) => [`gives ${row[0]}`, ...row]),
        (name, attributes, value) =>
          expect(window.getComputedStyle(circle('', attributes)).getPropertyValue(name)).to.equal(value),
      );

      it('is live, and has camel-case names', () => {
        const style = window.getComputedStyle(circle(''));
        $('g').setAttribute('font-size', '9');
        expect(style.fontSize).to.equal('9px');
      });

      it('lists the properties that only attributes set', () => {
        const style = window.getComputedStyle(circle('', 'fill="red"'));
        const index = Array.from(style).indexOf('fill');
        expect([style[index], style.item(index), style.length > index]).to.eql(['fill', 'fill', true]);
      });

      it('leaves other properties to the host', () => {
        expect(window.getComputedStyle(circle('', 'style="cursor: wait"')).getPropertyValue('cursor')).to.equal('wait');
      });
    });
  });
