import { expect } from 'chai';
import { each } from '../dom/page.js';

export default function ({ window, html }) {
  function expectStyle(element, expected, pseudo) {
    const style = window.getComputedStyle(element, pseudo);
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, style[name]]))).to.eql(expected);
  }

  const within = (outer, own, tag = 'div') =>
    html(
      `<div style="font:16px Arial;position:relative;width:400px;height:200px;${outer}"><${tag} id="e" style="${own}">a</${tag}></div>`,
    );

  describe("page: an HTML element's computed style", () => {
    each(
      [
        ['has used sizes', '', 'width:50%;padding:5% 1em', { width: '200px', height: '18px', padding: '20px 16px' }],
        [
          'has the border box if sized by it',
          '',
          'box-sizing:border-box;border:2.5px solid',
          { width: '400px', height: '22px', borderWidth: '2px' },
        ],
        ['has used margins', '', 'width:100px;margin:1% auto', { margin: '4px 150px', marginInlineStart: '150px' }],
        ['rounds a tie to even', '', 'width:4.453125px', { width: '4.45312px' }],
        [
          'keeps percentages with no box',
          'display:none',
          'width:10%;margin:auto;transform:scale(2)',
          { width: '10%', margin: 'auto', transform: 'none' },
        ],
        ['keeps the insets of a static box', '', 'top:10%', { top: '10%', left: 'auto' }],
        ['mirrors the insets of a relative box', '', 'position:relative;bottom:10%', { inset: '-20px 0px 20px' }],
        [
          'has all the insets of an absolute box',
          '',
          'position:absolute;right:10%;width:30px;float:left',
          { inset: '0px 40px 182px 330px', cssFloat: 'none' },
        ],
        [
          'has a matrix',
          '',
          'transform:translateX(10%)',
          { transform: 'matrix(1, 0, 0, 1, 40, 0)', transformOrigin: '200px 9px' },
        ],
        ['blockifies an item', 'display:flex', 'display:inline-grid', { display: 'grid', minWidth: 'auto' }],
        ['has no automatic minimum otherwise', '', 'display:inline-grid', { display: 'inline-grid', minWidth: '0px' }],
        ['pairs the overflows', '', 'overflow-x:hidden', { overflow: 'hidden auto', overflowY: 'auto' }],
        [
          'has used tracks',
          '',
          'display:grid;grid-template-columns:1fr 20px;gap:3px 4px',
          { gridTemplateColumns: '376px 20px', gap: '3px 4px' },
        ],
        [
          'joins shorthands',
          '',
          'flex:1;grid-area:1/2;white-space:pre',
          { flex: '1 1 0%', gridArea: '1 / 2', whiteSpace: 'pre' },
        ],
        [
          'inherits',
          'color:red;line-height:1.5;--gap:2px',
          'left:var(--gap)',
          { color: 'rgb(255, 0, 0)', lineHeight: '24px', left: '2px' },
        ],
        ['has what the engine does not know', '', 'background-repeat:no-repeat', { backgroundRepeat: 'no-repeat' }],
      ],
      (outer, own, expected) => expectStyle(within(outer, own), expected),
    );

    it('has no used size for an inline box', () =>
      expectStyle(within('', 'margin-left:5%', 'span'), { width: 'auto', marginLeft: '5%' }));

    it('is live', () => {
      const element = within('', '');
      const style = window.getComputedStyle(element);
      element.parentNode.style.width = '300px';
      expect(style.getPropertyValue('WIDTH')).to.equal('300px');
    });

    it('answers for ::before and ::after', () => {
      const element = html(
        '<style>#e::before{content:"a";display:block;width:25%}</style><p id="e" style="width:80px;font-size:9px"></p>',
      );
      expectStyle(element, { content: '"a"', width: '20px' }, '::before');
      expectStyle(element, { content: 'none', display: 'inline', fontSize: '9px' }, ':after');
    });
  });
}
