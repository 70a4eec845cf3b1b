import { expect } from 'chai';
import { each, expectNear } from './page.js';

export default ({ $, create, draw, html }) =>
  describe('layout: coordinates', () => {
    const RECT = '<rect id="e" x="1" y="2" width="10" height="20" transform="translate(1)"/>';

    describe('preserveAspectRatio', () => {
      each(
        [
          ['none', [40, 0, 0, 20, -200, 0]],
          ['xMinYMin', [20, 0, 0, 20, -100, 0]],
          ['xMidYMid', [20, 0, 0, 20, 0, 0]],
          ['xMaxYMin meet', [20, 0, 0, 20, 100, 0]],
          ['xMinYMid slice', [40, 0, 0, 40, -200, -100]],
          ['xMaxYMax slice', [40, 0, 0, 40, -200, -200]],
        ].map(([fit, matrix]) => [fit, fit, matrix]),
        (fit, matrix) => {
          const g = draw(
            '<g id="e"></g>',
            '',
            `width="400" height="200" viewBox="5 0 10 10" preserveAspectRatio="${fit}"`,
          );
          expectNear(g.getCTM(), matrix);
        },
      );
    });

    it('stops the CTM at the nearest viewport, and the screen CTM at the page', () => {
      const rect = draw(
        `<g transform="scale(3)"><svg x="5" y="6" width="20" height="20" viewBox="0 0 10 10">${RECT}</svg></g>`,
      );
      expectNear(rect.getCTM(), [2, 0, 0, 2, 7, 6]);
      expectNear(rect.getScreenCTM(), [6, 0, 0, 6, 21, 18]);
      expectNear(rect.getBoundingClientRect(), [27, 30, 60, 120]);
    });

    it('gives the identity for what is detached', () => {
      expectNear(create('g', { transform: 'scale(2)' }).getScreenCTM(), [1, 0, 0, 1, 0, 0]);
    });

    describe('CSS transforms', () => {
      each(
        [
          ['replace the attribute', 'transform: scale(2)', [2, 0, 0, 2, 0, 0]],
          ['are ignored when invalid', 'transform: translate(5, 5)', [1, 0, 0, 1, 1, 0]],
          ['take percentages of the viewport', 'transform: translate(10%, 10%)', [1, 0, 0, 1, 40, 20]],
          ['have an origin', 'transform: scale(2); transform-origin: top right', [2, 0, 0, 2, -400, 0]],
          [
            'can go by the fill box',
            'transform: scale(2); transform-origin: center; transform-box: fill-box',
            [2, 0, 0, 2, -6, -12],
          ],
          [
            'can go by the stroke box',
            'transform: scale(2); transform-box: stroke-box; stroke: red; stroke-width: 4',
            [2, 0, 0, 2, 1, 0],
          ],
          ['come one by one too', 'translate: 5px; rotate: 90deg; scale: 2 3', [0, 2, -3, 0, 5, 2]],
          ['are flattened from 3D', 'transform: rotateY(60deg)', [0.5, 0, 0, 1, 0, 0]],
        ],
        (css, matrix) => expectNear(draw(RECT, `#e { ${css} }`).getCTM(), matrix),
      );
    });

    it("has a pattern's transform in the CTM of its content", () => {
      const rect = draw('<pattern patternTransform="scale(2)"><rect id="e" width="1" height="1"/></pattern>');
      expectNear(rect.getCTM(), [2, 0, 0, 2, 0, 0]);
    });

    it('gives a foreignObject a client size', () => {
      const area = draw('<foreignObject id="e" width="50%" height="30"></foreignObject>');
      expect([area.clientWidth, area.clientHeight]).to.eql([200, 30]);
    });

    describe('an outermost svg', () => {
      const svg = (attributes) => `<svg id="e" ${attributes}></svg>`;
      each(
        [
          ['is 300 by 150 by default', svg(''), [0, 0, 300, 150]],
          ['takes a missing side from its viewBox', svg('height="50" viewBox="0 0 2 1"'), [0, 0, 100, 50]],
          ['fills the width with a viewBox alone', svg('viewBox="0 0 4 1"'), [0, 0, 1024, 256]],
          [
            'has no percentage height in a parent of unknown height',
            svg('width="50%" height="100%"'),
            [0, 0, 512, 150],
          ],
          [
            'takes percentages of a sized parent',
            `<div style="width:200px;height:80px">${svg('width="50%" height="50%"')}</div>`,
            [0, 0, 100, 40],
          ],
          [
            'puts CSS before its attributes',
            svg('width="100" height="80" style="width:50px;height:auto"'),
            [0, 0, 50, 40],
          ],
          ['keeps to max-width', svg('width="100%" viewBox="0 0 2 1" style="max-width:300px"'), [0, 0, 300, 150]],
          [
            'is moved by edges',
            `<div style="padding:1em;border:2px solid">${svg('style="margin:3px"')}</div>`,
            [21, 21, 300, 150],
          ],
          ['takes a width of auto for 100%', svg('width="auto" height="40" viewBox="0 0 2 1"'), [0, 0, 1024, 40]],
          [
            'takes a height of auto from its viewBox',
            svg('width="40" height="auto" viewBox="0 0 2 1"'),
            [0, 0, 40, 20],
          ],
          [
            'takes logical properties',
            svg('style="inline-size:48px;max-block-size:9px;margin-inline-start:5px;display:block"'),
            [5, 0, 48, 9],
          ],
          [
            'is wrapped tightly by a positioned box',
            `<div style="position:absolute;right:0;padding:2px"><div>${svg('')}</div></div>`,
            [722, 2, 300, 150],
          ],
          [
            'is centered with a box that fits it',
            `<div style="width:fit-content;margin:auto">${svg('')}</div>`,
            [362, 0, 300, 150],
          ],
          ['is centered by auto margins', svg('style="display:block;margin:0 auto"'), [362, 0, 300, 150]],
          [
            'is positioned in its containing block',
            `<div style="position:relative;left:5px;width:400px;height:200px">${svg('style="position:absolute;right:10px;bottom:10%"')}</div>`,
            [95, 30, 300, 150],
          ],
          [
            "follows an ancestor's transform",
            `<div style="width:400px;height:200px;transform:scale(2)">${svg('')}</div>`,
            [-200, -100, 600, 300],
          ],
          ['has no box when it is not displayed', `<div style="display:none">${svg('')}</div>`, [0, 0, 0, 0]],
        ],
        (markup, box) => expectNear(html(markup).getBoundingClientRect(), box),
      );

      it('has its content inside its border and padding', () => {
        html(svg('width="200" height="100" style="border:3px solid;padding:4px 5px"'));
        expectNear($('e').getScreenCTM(), [1, 0, 0, 1, 8, 7]);
        expect([$('e').clientWidth, $('e').clientHeight, $('e').getClientRects().length]).to.eql([210, 108, 1]);
      });

      it('ignores the flow of what comes before it', () => {
        expectNear(html(`<div style="height:40px"></div>${svg('')}`).getBoundingClientRect(), [0, 0, 300, 150]);
      });
    });
  });
