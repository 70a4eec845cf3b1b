import { expect } from 'chai';
import { each } from './page.js';

export default ({ window, document, $, create, draw, html }) =>
  describe('layout: selectors', () => {
    const square = (id, attributes = '') => `<rect id="${id}" width="1" height="1" ${attributes}></rect>`;
    const DRAWING =
      `<g id="g" lang="de-CH">${square('a', 'class="x y" data-k="Ab-c"')}<circle id="dot"></circle>` +
      `${square('b', 'class="y md:w-1/2"')}${square('c', 'class="x"')}</g><g id="h">${square('d')}</g>`;
    const wide = () => ['a', 'b', 'c', 'd'].filter((id) => $(id).getBBox().width === 2).join('');
    const styled = (selector) => draw(DRAWING, `${selector} { width: 2px }`);

    each(
      [
        ['.x.y', 'a'],
        ['#g > .y, #h rect', 'abd'],
        ['circle + rect', 'b'],
        ['circle ~ *', 'bc'],
        ['[data-k^=Ab]', 'a'],
        ['[data-k|="ab" i]', 'a'],
        ['[class~=y]', 'ab'],
        ['.md\\:w-1\\/2', 'b'],
        ['.x/* a comment, with a comma */.y', 'a'],
        ['rect:nth-child(2n + 1)', 'abd'],
        ['rect:nth-last-child(-n+2)', 'bcd'],
        ['rect:nth-of-type(2)', 'b'],
        [':nth-child(2 of .x)', 'c'],
        [':only-child', 'd'],
        ['rect:not(.x, #d)', 'b'],
        [':is(#h, :nonsense) > *', 'd'],
        ['g:has(> circle) > :last-child', 'c'],
        ['rect:has(+ circle)', 'a'],
        ['rect:has(~ .x)', 'ab'],
        ['svg:has(g circle + .y) #d', 'd'],
        [':root rect:lang(de):empty', 'abc'],
        ['rect:hover', ''],
        ['.x, :nonsense', ''],
        ['.x, ::-moz-selection', ''],
        ['.x, ::-webkit-anything', 'ac'],
      ].map((row) => [`${row[0]} matches ${row[1] || 'nothing'}`, ...row]),
      (selector, expected) => {
        styled(selector);
        expect(wide()).to.equal(expected);
      },
    );

    each(
      [
        ['an insertion', 'rect:nth-child(2)', () => $('g').insertBefore(create('g'), $('a')), 'a'],
        ['an append', '#g > :last-child', () => $('g').appendChild($('d')), 'd'],
        ['a removal', '.x + .y', () => $('g').removeChild($('dot')), 'b'],
        ["a sibling's class", '.on ~ rect', () => $('dot').setAttribute('class', 'on'), 'bc'],
        ["a descendant's attribute", 'svg:has([r]) #d', () => $('dot').setAttribute('r', '1'), 'd'],
      ].map((row) => [`follows ${row[0]}`, ...row.slice(1)]),
      (selector, change, expected) => {
        styled(selector);
        expect(wide()).to.not.equal(expected);
        change();
        expect(wide()).to.equal(expected);
      },
    );

    each(
      [
        ['follows the focus', ':focus', (input) => input.focus()],
        ['follows a checkbox', ':checked', (input) => (input.checked = true)],
      ],
      (state, change) => {
        html(`<style>${state} + svg rect { width: 2px }</style><input id="e" type="checkbox"><svg>${DRAWING}</svg>`);
        expect(wide()).to.equal('');
        change($('e'));
        expect(wide()).to.equal('abcd');
      },
    );

    describe('in a shadow tree', () => {
      function slotted(css, mode = 'open') {
        const root = html(
          '<div id="e" class="on"><svg id="s"><circle id="c" r="1em"></circle></svg></div>',
        ).attachShadow({ mode });
        root.innerHTML = `<style>${css}</style><p><slot></slot></p><h1><slot name="top"></slot></h1>`;
      }
      const fontSize = () => $('c').getBBox().width / 2;

      each(
        [
          ['inherits through a slot', 'p { font-size: 5px }', 5],
          ['inherits through the slot of a closed tree', 'p { font-size: 5px }', 5, 'closed'],
          ['matches :host() above a descendant', ':host(.on) p { font-size: 5px } :host(.off) p { font-size: 6px }', 5],
          ['matches the host by :host alone', ':host { font-size: 5px } div, .on { font-size: 6px }', 5],
          ['matches ::slotted()', 'p ::slotted(svg) { font-size: 5px } ::slotted(circle) { font-size: 6px }', 5],
        ],
        (css, expected, mode) => {
          slotted(css, mode);
          expect(fontSize()).to.equal(expected);
        },
      );

      it('follows an element to another slot, and to none', () => {
        slotted('p { font-size: 5px } h1 { font-size: 7px }');
        const sizes = ['', 'top', 'other'].map((name) => ($('s').setAttribute('slot', name), fontSize()));
        expect(sizes).to.eql([5, 7, 0]);
      });
    });

    describe('in a sheet that a script edits', () => {
      function held(css) {
        draw(DRAWING);
        const style = document.createElement('style');
        style.textContent = css;
        return document.body.appendChild(style).sheet;
      }

      it('keeps the rules that a parser may not know', () => {
        const sheet = held('@charset "UTF-8"; #a { width: 2px } @layer one { #b { width: 2px } } #c { width: 2px }');
        sheet.insertRule('#d { width: 2px }', sheet.cssRules.length);
        expect(wide()).to.equal('abcd');
        sheet.deleteRule(sheet.cssRules.length - 2);
        expect(wide()).to.equal('abd');
      });

      it('follows assignments to a rule inside another, and a removal', () => {
        const { style } = held('@media screen { #a { height: 3px } }').cssRules[0].cssRules[0];
        expect(wide()).to.equal('');
        style.width = '2px';
        expect([wide(), $('a').getBBox().height]).to.eql(['a', 3]);
        style.removeProperty('height');
        expect([wide(), $('a').getBBox().height]).to.eql(['a', 1]);
      });
    });

    each(
      [
        ['takes the initial value of an @property', '', 4],
        ['does not inherit an @property that says so', '#g { --w: 2px }', 4],
        ['takes the own value of an @property', '#a { --w: 2px }', 2],
      ],
      (css, expected) => {
        draw(
          DRAWING,
          `@property --w { syntax: "<length>"; inherits: false; initial-value: 4px } #a { width: var(--w) } ${css}`,
        );
        expect($('a').getBBox().width).to.equal(expected);
      },
    );

    it('mirrors a logical property in right-to-left text', () => {
      const { marginLeft, marginRight } = window.getComputedStyle(
        draw('<g id="e"></g>', '#e { direction: rtl; margin-inline: 1px 2px }'),
      );
      expect([marginLeft, marginRight]).to.eql(['2px', '1px']);
    });
  });
