// What the hosts' own parsers and style objects misread.
import { expect } from 'chai';
import { each, expectNear, SVG } from './page.js';

const HTML = 'http://www.w3.org/1999/xhtml';

export default ({ window, document, $, draw, html }) => {
  describe('layout: markup inside an svg', () => {
    const RECTS = '<rect id="a" width="3" height="4"/><g id="b"><rect x="5" width="2" height="1"/></g>';
    const idsIn = (parent) => Array.from(parent.childNodes, (child) => child.id).join('');
    const adjacent = (position) => (group) => group.insertAdjacentHTML(position, RECTS);

    each(
      [
        ['goes before an element', adjacent('beforebegin'), 'abe', 'c'],
        ['goes first in it', adjacent('afterbegin'), 'e', 'abc'],
        ['goes last in it', adjacent('BeforeEnd'), 'e', 'cab'],
        ['goes after it', adjacent('afterend'), 'eab', 'c'],
        ['replaces its children', (group) => (group.innerHTML = RECTS), 'e', 'ab'],
        ['replaces it', (group) => (group.outerHTML = RECTS), 'ab', 'c'],
      ],
      (insert, siblings, children) => {
        const group = draw('<g id="e"><g id="c"></g></g>');
        insert(group);
        expect([idsIn($('svg')), idsIn(group)]).to.eql([siblings, children]);
        expectNear([$('a').getBBox(), $('b').getBBox()], [0, 0, 3, 4, 5, 0, 2, 1]);
      },
    );

    it('is SVG from a range in it', () => {
      const range = document.createRange();
      range.selectNodeContents(draw('<g id="e"></g>'));
      $('e').appendChild(range.createContextualFragment(RECTS));
      expectNear($('e').getBBox(), [0, 0, 7, 4]);
    });

    it('is HTML beside the outermost svg', () => {
      draw('');
      $('svg').insertAdjacentHTML('afterend', '<a id="a"></a>');
      $('svg').outerHTML = '<a id="b"></a>';
      expect([$('a').namespaceURI, $('b').namespaceURI]).to.eql([HTML, HTML]);
    });

    const LABEL = '<div id="a">x<br><svg><foreignObject><p id="b"></p></foreignObject><g id="c"/></svg></div>';
    each(
      [
        ['is HTML in a foreignObject', () => draw(`<foreignObject>${LABEL}</foreignObject><g id="d"/>`)],
        [
          "is HTML as a foreignObject's content",
          () => (draw('<foreignObject id="e"></foreignObject><g id="d"/>').innerHTML = LABEL),
        ],
      ],
      (make) => {
        make();
        expect(['a', 'b', 'c', 'd'].map((id) => $(id).namespaceURI)).to.eql([HTML, HTML, SVG, SVG]);
        expect([$('a') instanceof window.HTMLElement, $('d').parentNode.id]).to.eql([true, 'svg']);
      },
    );

    each(
      [
        ['has a style, and what follows it', '<style type="text/css">g > .st0 { width: 20px }</style>'],
        ['has a style in defs', '<defs><style>/* a */ .st0 { width: 20px }</style></defs>'],
        ['has a style with an entity', '<style>g &gt; .st0 { width: 20px }</style>'],
        ['has a style in CDATA', '<style><![CDATA[ g > .st0 { width: 20px } ]]></style>'],
        ['has a style after an empty one', '<style/><script></script><style>.st0 { width: 20px }</style>'],
        ['has a style after a comment', '<!-- <style> --><g id="<style>"/><style>.st0 { width: 20px }</style>'],
      ],
      (style) => {
        html(`<svg>${style}<g><rect id="a" class="st0" width="1" height="1"/></g></svg><p id="e"></p>`);
        expect([$('a').getBBox().width, $('e').parentNode.localName]).to.eql([20, 'body']);
      },
    );

    it('has a style in a template', () => {
      const template = html('<template id="e"><svg><style>a { top: 0 }</style><g></g></svg></template>');
      const { firstChild, lastChild } = template.content.firstChild;
      expect([firstChild.textContent, lastChild.localName]).to.eql(['a { top: 0 }', 'g']);
    });

    it('is read from a file by DOMParser, and has boxes in the page', () => {
      const style = '<style><![CDATA[ svg > .st0 { width: 20px } ]]></style>';
      const file = `<?xml version="1.0"?><svg xmlns="${SVG}">${style}<rect class="st0" height="2"/></svg>`;
      const svg = new window.DOMParser().parseFromString(file, 'image/svg+xml').documentElement;
      html('<div id="e"></div>').appendChild(svg);
      expectNear(svg.getBBox(), [0, 0, 20, 2]);
      expect(svg.lastChild.ownerDocument === document).to.equal(true);
    });
  });

  describe('layout: a number with no unit in the style of an SVG element', () => {
    const restyled = (text, change) => (text.setAttribute('style', 'font-size: 30'), change(text.style));
    each(
      [
        ['is assigned', (text) => (text.style.fontSize = 30)],
        ['is set by setProperty', (text) => text.style.setProperty('font-size', 30, '')],
        ['is set as cssText', (text) => (text.style.cssText = 'fill: red; font-size: 30')],
        ['replaces an earlier size', (text) => ((text.style.fontSize = '10px'), (text.style.fontSize = '30'))],
        ['outlasts another write', (text) => restyled(text, (style) => (style.fill = 'red'))],
        ['outlasts the removal of another', (text) => restyled(text, (style) => style.removeProperty('fill'))],
      ],
      (write) => {
        const text = draw('<text id="e">Hamburg</text>');
        write(text);
        expectNear(text.getComputedTextLength(), 123.39, 0.05);
      },
    );

    it('can be taken away', () => {
      const text = draw('<text id="e" font-size="10">Hamburg</text>');
      restyled(text, (style) => style.removeProperty('font-size'));
      expectNear(text.getComputedTextLength(), 41.13, 0.05);
    });

    it('sizes and places a shape', () => {
      const rect = draw('<rect id="e" width="1" height="1"/>');
      rect.style.setProperty('width', 20);
      rect.style.setProperty('x', 5);
      expectNear(rect.getBBox(), [5, 0, 20, 1]);
      expect(rect.style === rect.style).to.equal(true);
    });
  });
};
