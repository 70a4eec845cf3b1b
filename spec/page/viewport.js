import { expectNear } from '../dom/page.js';

export default function ({ html }) {
  describe('page: the viewport', () => {
    it('is what viewport units refer to', () => {
      const svg = html('<svg id="e" style="display:block;width:50vw;height:25vh"></svg>');
      expectNear(svg.getBoundingClientRect(), [0, 0, 512, 192]);
    });
  });
}
