// What libraries were found to rely on, beside boxes and observers.
import { expect } from 'chai';
import { each, expectNear } from '../dom/page.js';

export default function ({ window, document, html, draw, $ }) {
  describe('page: innerText', () => {
    each(
      [
        ['collapses white space', ' a \n <b> b </b>c <img> d', 'a b c  d'],
        ['parts blocks and paragraphs', '<div>a</div><div><div>b</div></div><p>c</p>d <br> e', 'a\nb\n\nc\n\nd\ne'],
        ['leaves out what is hidden', 'a<i hidden>b</i><i style="visibility:hidden">c</i><style>i{}</style>', 'a'],
        ['keeps preserved space, and changes case', '<pre style="text-transform:uppercase">a  b\n c</pre>', 'A  B\n C'],
        ['parts cells and rows', '<table><tr><td>a </td><td> b</td></tr><tr><td>c</td></tr></table>', 'a\tb\nc'],
        ['parts flex items', '<div style="display:flex"><i>a</i><i>b</i></div>', 'a\nb'],
      ],
      (markup, text) => expect(html(`<div id="e">${markup}</div>`).innerText).to.equal(text),
    );

    it('is set as text and line breaks', () => {
      const element = Object.assign(document.createElement('div'), { innerText: '<a\r\n\nb' });
      expect([element.innerHTML, element.innerText]).to.eql(['&lt;a<br><br>b', '<ab']);
    });
  });

  describe('page: what libraries rely on', () => {
    it('selects SVG elements whose names are in mixed case', () => {
      const rect = draw('<clipPath id="clip" class="a clipPath"><rect id="e"/></clipPath>');
      expect([...$('svg').querySelectorAll('clipPath > rect')]).to.eql([rect]);
      expect(rect.closest('[class="a clipPath"], g')).to.equal($('clip'));
      expect($('clip').matches('clipPath.clipPath')).to.equal(true);
    });

    it('gives a mouse event the `which` of its button', () => {
      const events = [0, 2].map((button) => new window.MouseEvent('mousedown', { button, view: window }));
      expect(events.map(({ which }) => which)).to.eql([1, 3]);
    });

    it('places an empty text at the origin of its user space', () => {
      expectNear(
        draw('<text id="e" x="5" transform="translate(20 30)"></text>').getBoundingClientRect(),
        [20, 30, 0, 0],
      );
    });

    it('takes the number 0 as the text of a label', () => {
      expect(Object.assign(draw('<text id="e"></text>'), { textContent: 0 }).textContent).to.equal('0');
    });

    it('kerns a no-break space as a space', () => {
      expectNear(draw('<text id="e" font-size="20">A\u00a0A</text>').getComputedTextLength(), 30.03, 0.02);
    });
  });
}
