import { expect } from 'chai';
import { each, expectError } from '../dom/page.js';

/** A query, whether it matches, and how it is written back if that differs. */
const MEDIA = [
  ['', true],
  ['print', false],
  ['tv, SCREEN', true, 'tv, screen'],
  ['not print and (min-width:0)', true, 'not print and (min-width: 0)'],
  ['only screen and (max-width: 64em)', true],
  ['all and (WIDTH:1024PX)', true, '(width: 1024px)'],
  ['(max-width: 1023.98px)', false],
  ['(400px<=width<1024px)', false, '(400px <= width < 1024px)'],
  ['(1025px > width)', true],
  ['(min-width: 100vh)', true],
  [
    '(min-aspect-ratio: 4/3) and (orientation: landscape)',
    true,
    '(min-aspect-ratio: 4 / 3) and (orientation: landscape)',
  ],
  ['(aspect-ratio > 1.5)', false, '(aspect-ratio > 1.5 / 1)'],
  ['(resolution: 96dpi)', true],
  ['(min-resolution: 2x), (-webkit-min-device-pixel-ratio: 2)', false],
  ['(color) and (not (monochrome))', true],
  ['(prefers-reduced-motion)', false],
  ['(prefers-color-scheme: light)', true],
  ['(forced-colors: active) or (grid: 0)', true],
  ['not (unknown)', false],
  ['(unknown:  1) or (width)', true],
  ['(min-width: 600)', false],
  ['(min-orientation: landscape)', false],
  ['(width) and (height) or (color)', false, 'not all'],
  ['screen and, screen', true, 'not all, screen'],
  ['min-width: 600px', false, 'not all'],
  ['(min-width: 600px', true, '(min-width: 600px)'],
];

const SUPPORTS = [
  ['display: grid', true],
  ['(display: sideways)', false],
  ['not (display: sideways)', true],
  ['(WIDTH: calc(1px + 2%) !important)', true],
  ['(width: 1)', false],
  ['(--any: thing) and (color: var(--any))', true],
  ['(display: flex) and (top: 0) or (left: 0)', false],
  ['(position: -webkit-sticky) or (position: sticky)', true],
  ['(-webkit-touch-callout: none) or (-moz-appearance: none) or (-ms-ime-align: auto)', false],
  ['(-webkit-appearance: none) and (not (-webkit-appearance: -apple-pay-button))', true],
  ['(-webkit-hyphens: none) or (-moz-orient: inline)', false],
  ['(color: color-mix(in lab, red, red))', true],
  ['(background-image: linear-gradient(in lab, red, red))', true],
  ['(box-shadow: inset 0 0 1px red) and (transition: opacity 0.2s ease)', true],
  ['(cursor: grab) and (not (cursor: 1px))', true],
  ['not unknown(1)', true],
  ['selector(a > :has(b))', true],
  ['selector(:unknown)', false],
  ['selector(a, b)', false],
  ['font-format(woff2)', true],
];

export default function ({ window, html }) {
  describe('page: matchMedia', () => {
    for (const [query, matches, media = query] of MEDIA) {
      it(`reads "${query}"`, () => {
        const list = window.matchMedia(query);
        expect([list.matches, list.media]).to.eql([matches, media]);
      });
    }

    it('evaluates calc()', () => expect(window.matchMedia('(width: calc(60em + 64px))').matches).to.equal(true));

    it('gives a target of events', () => {
      const list = window.matchMedia('print');
      const heard = [];
      const listener = (event) => heard.push([event.media, event.matches]);
      list.addListener(listener);
      list.onchange = () => heard.push('handler');
      list.dispatchEvent(new window.MediaQueryListEvent('change', { media: 'a', matches: true }));
      list.removeListener(listener);
      list.onchange = null;
      list.dispatchEvent(new window.MediaQueryListEvent('change'));
      expect(heard).to.eql([['a', true], 'handler']);
      expect(list).to.be.instanceOf(window.MediaQueryList);
      expectError(() => window.matchMedia(), 'TypeError');
    });
  });

  describe('page: CSS.supports', () => {
    each(
      SUPPORTS.map((row) => [`answers "${row[0]}"`, ...row]),
      (condition, answer) => expect(window.CSS.supports(condition)).to.equal(answer),
    );

    it('takes a property and a value', () => {
      const answers = ['1px', '', '1px !important', '1px; top: 0'].map((value) => window.CSS.supports('width', value));
      expect(answers).to.eql([true, false, false, false]);
    });

    it('agrees with @supports', () => {
      const css = '@supports (display: grid) { #e { width: 5px } } @supports (display: sideways) { #e { width: 6px } }';
      expect(html(`<style>${css}</style><div id="e"></div>`).offsetWidth).to.equal(5);
    });
  });
}
