import { expect } from 'chai';
import { each } from '../dom/page.js';
import { settle } from './frames.js';

const LARGE = '<div style="width:2000px;height:2000px"></div>';
const positionOf = ({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop];

export default function ({ window, document, $, html }) {
  const scroller = (style = '', content = LARGE) =>
    html(`<div id="e" style="width:100px;height:100px;overflow:auto;${style}">${content}</div>`);

  describe('page: scrolling', () => {
    afterEach(() => void window.scrollTo(0, 0));

    each(
      [
        ['goes by whole pixels', '', (e) => e.scrollTo(10.4, 10.5), [10, 11]],
        ['is clamped', '', (e) => e.scroll(-5, 9999), [0, 1900]],
        ['keeps the axis that is left out', '', (e) => [(e.scrollLeft = 4), e.scrollTo({ top: 7 })], [4, 7]],
        ['adds up', '', (e) => [e.scrollBy(1, 2), e.scrollBy({ left: 3 })], [4, 2]],
        ['takes what is not finite for zero', '', (e) => [e.scrollTo(5, 5), e.scrollTo(NaN, Infinity)], [0, 0]],
        ['is negative from right to left', 'direction:rtl', (e) => [e.scrollTo(9, 0), e.scrollBy(-30, 0)], [-30, 0]],
        ['moves what is hidden', 'overflow:hidden', (e) => e.scrollTo(5, 6), [5, 6]],
        ['does not move what is clipped', 'overflow:clip', (e) => e.scrollTo(5, 6), [0, 0]],
        [
          'follows content that shrinks',
          '',
          (e) => [e.scrollTo(0, 900), (e.firstChild.style.height = '150px')],
          [0, 50],
        ],
        [
          'starts again once the element has moved',
          '',
          (e) => [e.scrollTo(5, 6), document.body.appendChild(e)],
          [0, 0],
        ],
      ],
      (style, scroll, expected) => {
        const element = scroller(style);
        scroll(element);
        expect(positionOf(element)).to.eql(expected);
      },
    );

    it('gives nothing back, and throws for bad arguments', () => {
      const element = scroller();
      expect(element.scrollTo(1, 1)).to.equal(undefined);
      for (const value of [1, { behavior: 'slow' }]) expect(() => element.scrollTo(value)).to.throw("'scrollTo'");
    });

    it("of the window is the root's, and moves all but what is fixed", () => {
      html(`<div id="e" style="position:fixed;top:3px"></div><svg id="svg" style="display:block"></svg>${LARGE}`);
      const root = document.documentElement;
      window.scrollTo(10, 20);
      root.scrollTop += 5;
      document.body.scrollTop = 99;
      expect([window.scrollX, window.pageYOffset, ...positionOf(root), document.body.scrollTop]).to.eql([
        10, 25, 10, 25, 0,
      ]);
      expect([$('e').getBoundingClientRect().top, $('svg').getScreenCTM().f]).to.eql([3, -25]);
      expect([document.scrollingElement, root.scrollWidth, root.scrollHeight]).to.eql([root, 2000, 2150]);
    });

    async function eventsAfter(change, at = $('e') ?? document) {
      await settle(window);
      const heard = [];
      const listener = ({ type, target, bubbles }) => heard.push(`${type} ${target.id ?? 'document'} ${bubbles}`);
      for (const type of ['scroll', 'scrollend']) at.addEventListener(type, listener);
      change();
      heard.push('returned');
      await settle(window);
      for (const type of ['scroll', 'scrollend']) at.removeEventListener(type, listener);
      return heard;
    }

    it('fires its events later, and once', async () => {
      const element = scroller();
      const heard = await eventsAfter(() => [element.scrollBy(0, 1), element.scrollBy(0, 1)]);
      expect(heard).to.eql(['returned', 'scroll e false', 'scrollend e false']);
      expect(await eventsAfter(() => element.scrollTo(0, 2))).to.eql(['returned']);
    });

    it('fires events that bubble at the document, for the window', async () => {
      html(LARGE);
      expect(await eventsAfter(() => window.scrollBy(0, 1))).to.eql([
        'returned',
        'scroll document true',
        'scrollend document true',
      ]);
    });

    it('fires its events when content shrinks', async () => {
      const element = scroller();
      element.scrollTop = 500;
      expect(await eventsAfter(() => (element.firstChild.style.height = '200px'))).to.include('scroll e false');
    });

    describe('into view', () => {
      const around = (style = '') =>
        `<div style="padding:200px;width:30px"><div id="target" style="width:30px;height:20px;${style}"></div></div>`;
      const both = (position) => ({ block: position, inline: position });
      each(
        [
          ['puts the top first, and the sides nearest', undefined, '', '', [130, 200]],
          ['takes false for the end', false, '', '', [130, 120]],
          ['centres', both('center'), '', '', [165, 160]],
          ['minds scroll-margin', both('start'), '', 'scroll-margin:6px 0 0 9px', [191, 194]],
          ['minds scroll-padding', both('end'), 'scroll-padding:10%', '', [140, 130]],
          ['starts at the right, from right to left', both('start'), 'direction:rtl', '', [-200, 200]],
          ['brings the nearer edge of what is too large', both('nearest'), '', 'height:300px', [130, 200]],
          ['goes by the transformed box', both('start'), '', 'transform:translate(5px,7px)', [205, 207]],
          ['leaves an element with no box', undefined, '', 'display:none', [0, 0]],
        ],
        (options, outer, own, expected) => {
          const element = scroller(outer, around(own));
          $('target').scrollIntoView(options);
          expect(positionOf(element)).to.eql(expected);
        },
      );

      each(
        [
          ['scrolls the window too', '', undefined, [200, 2000]],
          ['stops at the nearest container if asked', '', { container: 'nearest' }, [200, 0]],
          ['leaves the window for what is fixed', 'position:fixed;top:700px', undefined, [200, 0]],
        ],
        (style, options, expected) => {
          html(`${LARGE}<div id="e" style="height:100px;overflow:auto;${style}">${around()}</div>${LARGE}`);
          $('target').scrollIntoView(options);
          expect([$('e').scrollTop, window.scrollY]).to.eql(expected);
        },
      );

      it('finds a shape in an svg', () => {
        const element = scroller(
          '',
          '<svg width="900" height="900"><rect id="target" x="300" y="400" width="9" height="9"/></svg>',
        );
        $('target').scrollIntoView(both('start'));
        expect(positionOf(element)).to.eql([300, 400]);
      });
    });
  });
}
