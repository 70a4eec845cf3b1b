import { expect } from 'chai';
import { expectNear, SVG } from './page.js';

export default ({ window, document, $, create, draw }) =>
  describe('members', () => {
    it('finds the owner and the viewport', () => {
      const g = draw('<svg id="inner"><symbol id="symbol"><g id="e"></g></symbol></svg>');
      expect([g.ownerSVGElement.id, g.viewportElement.id, $('svg').ownerSVGElement]).to.eql(['inner', 'symbol', null]);
    });

    it('finds an element by id within the svg alone', () => {
      draw('<g id="e"></g><svg id="inner"><g id="f"></g></svg>');
      expect([$('inner').getElementById('f').id, $('inner').getElementById('e')]).to.eql(['f', null]);
    });

    it('has a rootElement in an SVG document only', () => {
      const parsed = new window.DOMParser().parseFromString(`<svg xmlns="${SVG}"/>`, 'image/svg+xml');
      expect(parsed.rootElement).to.equal(parsed.documentElement);
      expect(document.rootElement).to.equal(null);
    });

    describe('beyond reflection', () => {
      it('zooms and pans an outermost svg', () => {
        const g = draw('<g id="e"></g>');
        $('svg').currentScale = 2;
        $('svg').currentTranslate.x = 5;
        const zoomed = g.getScreenCTM();
        // Old WebKit zooms the whole page.
        $('svg').currentScale = 1;
        expectNear(zoomed, [2, 0, 0, 2, 5, 0]);
      });

      it("keeps a link's relList and rel in step", () => {
        const link = create('a', { rel: 'one' });
        link.relList.add('two');
        expect(link.rel).to.equal('one two');
        link.rel = 'three';
        expect([link.relList.length, link.relList.contains('three')]).to.eql([1, true]);
      });

      it('limits enumerated strings to their keywords', () => {
        const image = create('image', { crossorigin: 'oops', decoding: 'SYNC' });
        expect([image.crossOrigin, image.decoding, create('image').crossOrigin]).to.eql(['anonymous', 'sync', null]);
      });

      it('rejects decoding an image that has no source', () =>
        create('image')
          .decode()
          .then(
            () => 'decoded',
            (error) => error.name,
          )
          .then((outcome) => expect(outcome).to.equal('EncodingError')));

      it('reflects the plain attributes of script and style', () => {
        const style = create('style');
        style.media = 'print';
        expect([style.getAttribute('media'), style.sheet, create('script', { type: 'a' }).type]).to.eql([
          'print',
          null,
          'a',
        ]);
      });
    });
  });
