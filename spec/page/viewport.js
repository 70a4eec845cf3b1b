import { expect } from 'chai';
import { expectNear } from '../dom/page.js';

export default function ({ window, document, html }) {
  describe('page: the viewport', () => {
    it('is what viewport units refer to', () =>
      expectNear(html('<div id="e" style="width:50vw;height:25vh"></div>').getBoundingClientRect(), [0, 0, 512, 192]));

    it("is the root's client area, and not the body's", () => {
      html('<div style="height:10px"></div>');
      const { documentElement: root, body } = document;
      expect([root.clientWidth, root.clientHeight, root.scrollHeight]).to.eql([1024, 768, 768]);
      expect([root.offsetHeight, body.clientHeight, root.offsetParent, body.offsetParent]).to.eql([10, 10, null, null]);
    });

    it('is on a screen that has a size', () => {
      const { width, height, availWidth, availHeight } = window.screen;
      expect(Math.min(width, height, availWidth, availHeight)).to.be.above(0);
    });
  });
}
