// What real style sheets ask for, beyond the layout modes.
import { expect } from 'chai';
import { each, expectNear } from '../dom/page.js';

const MARKED = '<div class="m"></div>';

export default ({ window, document, html }) =>
  describe('page: style sheets', () => {
    function hasBoxes(css, markup, boxes) {
      html(`<style>${css}</style><div style="font-family:Arial">${markup}</div>`);
      expectNear(
        Array.from(document.querySelectorAll('.m')).map((element) => element.getBoundingClientRect()),
        boxes.split(/,? /).map(Number),
        0.02,
      );
    }

    describe('values', () =>
      each(
        [
          [
            'round to a step',
            '.m { width: round(up, 33px, 10px); height: calc(round(2.5) * 1px) }',
            MARKED,
            '0 0 40 3',
          ],
          [
            'take a modulus and a sign',
            '.m { height: mod(-18px, 5px); width: calc(sign(-3px) * -4px) }',
            MARKED,
            '0 0 4 2',
          ],
          [
            'take sines, powers and constants',
            '.m { width: calc(cos(pi) * -9px); height: calc(pow(2, 3) * 1px) }',
            MARKED,
            '0 0 9 8',
          ],
          [
            'may be infinite',
            '.m { width: calc(infinity * 1px); max-width: 20px; height: calc(NaN * 1px) }',
            MARKED,
            '0 0 20 0',
          ],
          [
            'come from the environment',
            '.m { width: env(safe-area-inset-top, 9px); height: env(other, 7px) }',
            MARKED,
            '0 0 0 7',
          ],
          [
            'revert to the layer before',
            '@layer a { .m { height: 7px } } @layer b { .m { height: 9px } } .m { height: revert-layer }',
            MARKED,
            '0 0 1024 9',
          ],
          ['may be system colours', '.m { border-top: 2px solid CanvasText }', MARKED, '0 0 1024 2'],
          [
            'may have prefixed names',
            '.m { direction: rtl; -webkit-margin-start: 5px; -webkit-padding-before: 3px }',
            MARKED,
            '0 0 1019 3',
          ],
          [
            'fall back to a string with a parenthesis',
            '.m::before { content: var(--no, "(") }',
            '<span class="m"></span>',
            '0 0 5.33 17',
          ],
        ],
        hasBoxes,
      ));

    describe('rules', () =>
      each(
        [
          [
            'keep their order around a nested one',
            '.m { @media all { height: 2px } height: 4px }',
            MARKED,
            '0 0 1024 4',
          ],
          [
            'nest in that of a pseudo-element',
            '.m::before { content: ""; @media all { display: block; height: 5px } }',
            MARKED,
            '0 0 1024 5',
          ],
          [
            'apply from a scope to its limit',
            '@scope (.a) to (.b) { .m { height: 3px } }',
            `<div class="a">${MARKED}<div class="b">${MARKED}</div></div>${MARKED}`,
            '0 0 1024 3, 0 3 1024 0, 0 3 1024 0',
          ],
          [
            'name the root of their scope',
            '@scope (.a) { :where(:scope > .m) { height: 3px } :scope { padding: 1px } }',
            `<div class="a">${MARKED}<div>${MARKED}</div></div>`,
            '1 1 1022 3, 1 4 1022 0',
          ],
        ],
        hasBoxes,
      ));

    describe('inputs', () =>
      each(
        [
          [
            'show generated content without their look',
            '.m { appearance: none; display: grid } .m::before { content: ""; width: 20px; height: 9px }',
            '<input class="m" type="checkbox">',
            '4 3 20 9',
          ],
          [
            'are as high as a styled thumb',
            '.m { appearance: none; display: block } .m::-webkit-slider-thumb { appearance: none; height: 30px }',
            '<input class="m" type="range">',
            '2 2 129 30',
          ],
          [
            'are as high as a styled track',
            '.m { appearance: none; display: block } .m::-webkit-slider-runnable-track { height: 8px }',
            '<input class="m" type="range">',
            '2 2 129 8',
          ],
          [
            'hold a styled button',
            '.m { display: block; width: 90px } .m::file-selector-button { padding: 9px; border: 0; line-height: 20px }',
            '<input class="m" type="file">',
            '0 0 90 38',
          ],
          [
            'lose the padding of their fields',
            '.m { display: block; width: 90px; line-height: 24px } ::-webkit-datetime-edit-fields-wrapper { padding: 0 }',
            '<input class="m" type="date">',
            '0 0 95 28',
          ],
        ],
        hasBoxes,
      ));

    describe('boxes', () =>
      each(
        [
          [
            'of a floated legend are flex items',
            'fieldset { display: flex; margin: 0; padding: 0; border: 0 } legend { float: left; width: 20px }',
            `<fieldset><legend></legend>${MARKED}</fieldset>`,
            '24 0 0 0',
          ],
          [
            'of an empty flex button stand on their content',
            'button { display: inline-flex; height: 20px }',
            '<div class="m"><button></button></div>',
            '0 0 1024 21',
          ],
          ['of an empty editor have a line', '', '<div class="m" contenteditable=""></div>', '0 0 1024 18'],
          [
            'in closed details are still placed',
            '',
            '<details class="m"><summary>a</summary><p class="m">b</p></details>',
            '0 0 1024 18, 0 34 1024 18',
          ],
          ['of an empty link stand beside a marker', '', '<ul><li><a class="m"></a></li></ul>', '40 16 0 17'],
          [
            'hold a generated image',
            ".m { float: left } .m::before { content: url(\"data:image/svg+xml,%3csvg xmlns='http://www.w3.org/2000/svg' width='16' height='30'/%3e\") }",
            MARKED,
            '0 0 16 34',
          ],
          [
            'hold a missing glyph for an icon with no font',
            '.m::before { content: "\\f0c9" }',
            '<span class="m"></span>',
            '0 0 5.84 17',
          ],
          [
            'grow with their first letter',
            '.m { float: left } .m::first-letter { font-size: 40px }',
            '<div class="m"> “Hello”</div>',
            '0 0 72.45 45',
          ],
          [
            'flow around a floated first letter',
            'div::first-letter { float: left; padding: 10px }',
            '<div><p><span>a</span><b class="m">b</b></p></div>',
            '28.91 16 9.78 17',
          ],
        ],
        hasBoxes,
      ));

    describe('computed values', () =>
      each(
        [
          ['simplify a calc()', 'max-width', 'calc(100% - (1rem * 2))', 'calc(100% - 32px)'],
          ['spell a Lab colour in numbers', 'color', 'oklch(21% 0.006 285deg)', 'oklch(0.21 0.006 285)'],
          ['take the light one of two colours', 'color', 'light-dark(red, blue)', 'rgb(255, 0, 0)'],
        ],
        (name, value, expected) => {
          const element = html(`<style>#e { ${name}: ${value} }</style><div id="e"></div>`);
          expect(window.getComputedStyle(element).getPropertyValue(name)).to.equal(expected);
        },
      ));

    it('offsets a link around a block by the margin of that', () => {
      const link = html('<div style="height:10px"></div><a id="e"><div style="margin:8px;height:5px"></div></a>');
      expect([link.offsetTop, link.offsetHeight]).to.eql([18, 5]);
    });

    it('calls nothing in closed details visible', () => {
      expect(html('<details><summary>a</summary><p id="e">b</p></details>').checkVisibility()).to.equal(false);
    });
  });
