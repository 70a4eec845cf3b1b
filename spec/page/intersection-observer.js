import { expect } from 'chai';
import { each, expectError, expectNear, numbersOf } from '../dom/page.js';
import { settle } from './frames.js';

const target = (style = '') => `<div id="e" style="width:100px;height:40px;${style}"></div>`;
const root = (style, inside) => `<div id="root" style="width:200px;height:100px;${style}">${inside}</div>`;
const NONE = [0, 0, 0, 0];
const VIEWPORT = [0, 0, 1024, 768];

export default function ({ window, html, $ }) {
  describe('page: IntersectionObserver', () => {
    let observer;
    afterEach(() => observer?.disconnect());

    function observe(element, options) {
      const heard = [];
      observer = new window.IntersectionObserver((entries) => heard.push(...entries), options);
      observer.observe(element);
      return heard;
    }

    // prettier-ignore
    each([
      ['takes the viewport for its root', target('margin-left:974px'), {}, true, 0.5, [974, 0, 50, 40], VIEWPORT],
      ['counts a shared edge', target('margin-left:1024px'), {}, true, 0, [1024, 0, 0, 40], VIEWPORT],
      ['reports a target that is outside', target('margin-left:1025px'), {}, false, 0, NONE, VIEWPORT],
      ['gives a target with no area the whole ratio', target('height:0'), {}, true, 1, [0, 0, 100, 0], VIEWPORT],
      ['says no until the lowest threshold is reached', target('margin-left:974px'), { threshold: 0.6 }, false, 0.5, [974, 0, 50, 40], VIEWPORT],
      ['reports a hidden target', target('display:none'), {}, false, 0, NONE, NONE],
      ['adds margins to the root', target(), { rootMargin: '-10px 25%' }, true, 0.75, [0, 10, 100, 30], [-256, 10, 1536, 748]],
      ['clips by the padding box of a scroller between', root('overflow:auto;border:5px solid', target('margin-top:90px')), {}, true, 0.25, [5, 95, 100, 10], VIEWPORT],
      ['clips along one axis', root('overflow-x:clip', target('margin-left:150px;height:200px')), {}, true, 0.5, [150, 0, 50, 200], VIEWPORT],
      ['adds scrollMargin to a scroller between', root('overflow:auto', target('margin-top:90px')), { scrollMargin: '10px' }, true, 0.5, [0, 90, 100, 20], VIEWPORT],
      ['is not clipped by what is not its containing block', root('overflow:hidden', target('position:absolute;top:300px')), {}, true, 1, [0, 300, 100, 40], VIEWPORT],
      ['follows transforms', root('overflow:hidden;transform:scale(2);transform-origin:0 0', target('margin-top:90px')), {}, true, 0.25, [0, 180, 200, 20], VIEWPORT],
      ['clips a shape by its svg', '<svg width="50" height="50" style="display:block"><rect id="e" x="30" width="40" height="10"/></svg>', {}, true, 0.5, [30, 0, 20, 10], VIEWPORT],
      ['takes the border box of a root that does not clip', root('border:5px solid', target('margin-left:155px')), { root: true }, true, 0.5, [160, 5, 50, 40], [0, 0, 210, 110]],
      ['takes the padding box of a root that clips', root('border:5px solid;overflow:hidden', target('margin-left:150px')), { root: true }, true, 0.5, [155, 5, 50, 40], [5, 5, 200, 100]],
      ['finds nothing outside the root’s chain of containing blocks', root('', target('position:absolute')), { root: true }, false, 0, NONE, NONE],
    ], async (markup, options, isIntersecting, ratio, shared, bounds) => {
      const heard = observe(html(markup), { ...options, root: options.root ? $('root') : null });
      await settle(window);
      expect(heard.map((entry) => entry.isIntersecting)).to.eql([isIntersecting]);
      expectNear(heard[0].intersectionRatio, ratio);
      expect([heard[0].intersectionRect, heard[0].rootBounds].map(numbersOf)).to.eql([shared, bounds]);
    });

    it('reports each threshold that scrolling crosses', async () => {
      const heard = observe(html(root('overflow:auto', target('margin:200px 0'))), { threshold: [1, 0, 0.5] });
      for (const top of [0, 110, 115, 120, 150]) {
        $('root').scrollTop = top;
        await settle(window);
      }
      expect(heard.map((entry) => entry.intersectionRatio)).to.eql([0, 0.25, 0.5, 1]);
      expect(numbersOf(heard[3].boundingClientRect)).to.eql([0, 50, 100, 40]);
    });

    it('comes after scroll events and resizes', async () => {
      const element = html(root('overflow:auto', target('margin:200px 0')));
      const order = [];
      observer = new window.IntersectionObserver(() => order.push('intersection'));
      observer.observe(element);
      const resizes = new window.ResizeObserver(() => order.push('resize'));
      resizes.observe(element);
      $('root').addEventListener('scroll', () => order.push('scroll'));
      $('root').scrollTop = 5;
      await settle(window);
      resizes.disconnect();
      expect(order).to.eql(['scroll', 'resize', 'intersection']);
    });

    it('shows its options in their full form', () => {
      const made = new window.IntersectionObserver(() => {}, { rootMargin: '1.5px 2.5% -3px', threshold: [1, 0.25] });
      expect([made.root, made.rootMargin, [...made.thresholds], [...made.takeRecords()]]).to.eql([
        null,
        '1px 2.5% -3px 2.5%',
        [0.25, 1],
        [],
      ]);
    });

    each(
      [
        ['refuses a margin in em', { rootMargin: '1em' }, 'SyntaxError'],
        ['refuses a margin with no unit', { rootMargin: '0' }, 'SyntaxError'],
        ['refuses five margins', { rootMargin: '1px 1px 1px 1px 1px' }, 'SyntaxError'],
        ['refuses a threshold above one', { threshold: [0, 1.1] }, 'RangeError'],
        ['refuses a threshold that is no number', { threshold: 'half' }, 'TypeError'],
        ['refuses a root that is no node', { root: {} }, 'TypeError'],
      ],
      (options, name) => expectError(() => new window.IntersectionObserver(() => {}, options), name),
    );
  });
}
