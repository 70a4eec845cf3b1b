import { expect } from 'chai';
import { each, expectNear } from '../dom/page.js';

/** A title, a style sheet, some markup, and the rectangles of #e. */
// prettier-ignore
const CASES = {
  '::before and ::after': [
    ['show strings, with escapes', '#e::before{content:"a" "\\41"} #e::after{content:"b"}', '<span id="e"></span>', [0, 0, 19.58, 17, 19.58, 0, 8.91, 17]],
    ['show attributes', '#e::before{content:attr(title)}', '<span id="e" title="Total"></span>', [0, 0, 33.8, 17]],
    ['have no box without content', '#e::before{padding:20px}', '<span id="e">x</span>', [0, 0, 8, 17]],
    ['take any display', '#e::before{content:"";display:block;padding-bottom:50%}', '<span id="e" style="display:inline-block;width:40px"></span>', [0, 0, 40, 20]],
    ['are flex items', '#e::before{content:"";width:30px}', '<span id="e" style="display:inline-flex">x</span>', [0, 0, 38, 18]],
    ['show nested quotes', '', '<q>a<q><span id="e">x</span></q></q>', [17.8, 0, 8, 17]],
    ['follow quotes', 'q{quotes:"<<" ">>"}', '<q><span id="e">x</span></q>', [18.69, 0, 8, 17]],
    ['count', 'div{counter-reset:n 8} i::before{counter-increment:n;content:counter(n)}', '<i></i><i></i><span id="e">x</span>', [26.7, 0, 8, 17]],
    ['count in nested scopes and other styles', 'b{counter-reset:n 3} i::before{content:counters(n,".",upper-roman)}', '<b><b><i></i></b></b><span id="e">x</span>', [31.13, 0, 8, 17]],
  ],
  'list markers': [
    ['give an empty item a line', '', '<li id="e" style="width:50px"></li>', [0, 0, 50, 18]],
    ['take no room outside', '', '<ul style="margin:0"><li><span id="e">x</span></li></ul>', [40, 0, 8, 17]],
    ['push smaller content down to their baseline', '', '<li><div style="font-size:8px"><span id="e">x</span></div></li>', [0, 7, 4, 9]],
    ['lead the line as a bullet inside', '', '<li style="list-style:inside"><span id="e">x</span></li>', [22, 0, 8, 17]],
    ['number from the start of the list', '', '<ol start="9" style="margin:0;list-style-position:inside"><li></li><li><span id="e">x</span></li></ol>', [66.69, 18, 8, 17]],
    ['can be a string', 'li{list-style:"- " inside}', '<li><span id="e">x</span></li>', [9.78, 0, 8, 17]],
    ['are a triangle in a summary', '', '<details><summary><span id="e">x</span></summary></details>', [16.94, 0, 8, 17]],
  ],
};

export default function ({ html, $ }) {
  const show = (css, markup) => html(`<style>${css}</style><div style="font:16px Arial">${markup}</div>`);

  for (const [topic, rows] of Object.entries(CASES)) {
    describe(`page: ${topic}`, () => {
      each(rows, (css, markup, rects) => expectNear(Array.from(show(css, markup).getClientRects()), rects, 0.05));
    });
  }

  describe('page: generated content after a change', () => {
    it('follows its attribute', () => {
      const element = show('#e::before{content:attr(title)}', '<span id="e" title="1"></span>');
      expect(element.offsetWidth).to.equal(9);
      element.title = '100';
      expect(element.offsetWidth).to.equal(27);
    });

    it('counts again when an earlier element goes', () => {
      const css = 'div{counter-reset:n 8} p{counter-increment:n} #e::before{content:counter(n)}';
      const element = show(css, '<p id="first"></p><p><span id="e"></span></p>');
      expect(element.offsetWidth).to.equal(18);
      $('first').remove();
      expect(element.offsetWidth).to.equal(9);
    });
  });
}
