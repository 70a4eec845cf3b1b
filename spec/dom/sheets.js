// Style sheets as people ship them, which each host's own parser reads in its own way.
import { expect } from 'chai';
import { each } from './page.js';

const WIDE = '.bar { width: 20px }';
const NARROW = '.bar { width: 5px }';

export default ({ document, $, html }) => {
  function styled(css) {
    html('<svg><g><rect id="e" class="bar" width="1" height="1"></rect></g></svg>');
    const style = document.createElement('style');
    style.textContent = css;
    return document.body.appendChild(style);
  }
  const width = () => document.querySelector('rect').getBBox().width;

  describe('layout: a sheet applies, before and after a script has added to it, with', () => {
    each(
      [
        ['@charset', `@charset "UTF-8";\n${WIDE}`],
        ['an @import with a semicolon in it', `@import url("data:text/css,a{top:0;}");${WIDE}`],
        ['a layer', `@layer a { @layer b { @media screen { ${WIDE} } } }`],
        ['an order of layers', `@layer a, b; @layer b { ${WIDE} } @layer a { ${NARROW} }`],
        ['a rule outside the layers', `${WIDE} @layer a { svg ${NARROW} }`],
        ['comments', '/* a { */ g /* b, c */ > .bar/**/{ /* ; */ width:/* */20px }'],
        ["HTML's comment marks", `<!-- ${WIDE} -->`],
        ['keyframes', `@keyframes a { from { width: 1px } } @-webkit-keyframes b { 0% { top: 0 } } ${WIDE}`],
        ["another browser's selector", `${WIDE} .bar::-moz-thing, ${NARROW}`],
        ['hacks for old browsers', ".bar { *zoom: 1; width: 20px; width: 5px\\9; filter: progid:A.b(c='#0') }"],
        ['escapes', '.bar:not(.w-1\\/2, .\\32xl\\:a) { width: 20px }'],
        ['a brace in a string', `a::before { content: "}" } ${WIDE}`],
        ['no last brace', '.bar { width: 20px'],
      ],
      (css) => {
        const style = styled(css);
        expect(width()).to.equal(20);
        if (style.sheet) style.sheet.insertRule('.other { top: 0 }', style.sheet.cssRules.length);
        expect(width()).to.equal(20);
      },
    );
  });

  describe('layout: a measurement follows', () => {
    each(
      [
        ["a sheet's media", (style) => style.setAttribute('media', 'print'), 1],
        ['text that is added to a sheet', (style) => style.appendChild(document.createTextNode(NARROW)), 5],
        ["an edit of a sheet's text", (style) => (style.firstChild.data = NARROW), 5],
        [
          'a second write to an inline style',
          () => (($('e').style.width = '3px'), width(), ($('e').style.width = '4px')),
          4,
        ],
        ['the value of an attribute node', () => ($('e').getAttributeNode('width').value = '2'), 7],
      ],
      (change, expected) => {
        const style = styled(`${WIDE} [width="2"] { width: 7px }`);
        expect(width()).to.equal(20);
        change(style);
        expect(width()).to.equal(expected);
      },
    );
  });
};
