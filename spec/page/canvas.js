import { expect } from 'chai';
import { each, expectError, expectNear } from '../dom/page.js';

export default function ({ window, document }) {
  const contextWith = (state) => Object.assign(document.createElement('canvas').getContext('2d'), state);

  describe('page: a canvas’s state', () => {
    it('belongs to one context for each canvas', () => {
      const context = contextWith();
      expect(context.canvas.getContext('2d')).to.equal(context).and.be.instanceOf(window.CanvasRenderingContext2D);
      expect(context.canvas.getContext('webgl')).to.equal(null);
    });

    const ATTRIBUTES = [
      ['font', 'bold 14pt "Times New Roman", serif', 'bold 18.6667px "Times New Roman", serif'],
      ['font', 'italic 600 20px/1.2 Helvetica, Arial', 'italic 600 20px Helvetica, Arial'],
      ['font', 'oblique small-caps 700 150% Some Name', 'italic bold small-caps 15px "Some Name"'],
      ['font', 'medium monospace', '13px monospace'],
      ['font', '1e9px a', '10000px a'],
      ...['inherit', '12px', '12px a;', '12px var(--a)'].map((text) => ['font', text, '10px sans-serif']),
      ['letterSpacing', '1.50PX', '1.5px'],
      ['letterSpacing', '3%', '0px'],
      ['fillStyle', 'hsl(120 100% 50%)', '#00ff00'],
      ['strokeStyle', 'rgba(1,2,3,.5)', 'rgba(1, 2, 3, 0.5)'],
      ['fillStyle', 'nothing', '#000000'],
      ['fillStyle', 'rgba(1, NaN, 3, 1)', '#000000'],
      ['globalAlpha', 2, 1],
      ['globalCompositeOperation', 'unknown', 'source-over'],
      ['lineWidth', 0, 1],
      ['lineCap', 'round', 'round'],
      ['textAlign', 'middle', 'start'],
      ['shadowBlur', '3', 3],
    ];
    for (const [name, value, kept] of ATTRIBUTES) {
      it(`makes ${kept} of ${name} = ${value}`, () => expect(contextWith({ [name]: value })[name]).to.equal(kept));
    }

    it('takes a relative font size from a canvas in the page', () => {
      document.body.innerHTML = '<canvas style="font-size:30px"></canvas>';
      expect(Object.assign(document.body.firstChild.getContext('2d'), { font: '2em a' }).font).to.equal('60px a');
    });

    it('is saved and restored', () => {
      const context = contextWith({ font: '12px a' });
      context.translate(1, 2);
      context.save();
      const gradient = context.createLinearGradient(0, 0, 1, 1);
      Object.assign(context, { font: '13px b', fillStyle: gradient }).setLineDash([1, 2, 3]);
      context.scale(2, 3);
      context.rotate(Math.PI / 2);
      context.translate(NaN, 1);
      expectNear(context.getTransform(), [0, 3, -2, 0, 1, 2]);
      expect([context.fillStyle === gradient, [...context.getLineDash()]]).to.eql([true, [1, 2, 3, 1, 2, 3]]);
      context.restore();
      context.restore();
      expectNear(context.getTransform(), [1, 0, 0, 1, 1, 2]);
      expect([context.font, context.fillStyle, context.getLineDash().length]).to.eql(['12px a', '#000000', 0]);
      context.setTransform({ e: 9 });
      expectNear(context.getTransform(), [1, 0, 0, 1, 9, 0]);
    });

    each(
      [
        ['is reset by reset()', (context) => context.reset()],
        ['is reset by setting the same width', ({ canvas }) => (canvas.width = 300)],
        ['is reset by a new height attribute', ({ canvas }) => canvas.setAttribute('height', '5')],
      ],
      (reset) => {
        const context = contextWith({ lineWidth: 5 });
        context.save();
        reset(context);
        context.restore();
        expect(context.lineWidth).to.equal(1);
      },
    );

    it('checks what drawing calls are given', () => {
      const context = contextWith();
      context.fill(new window.Path2D('M0 0h1'), 'evenodd');
      expectError(() => context.fill('sometimes'), 'TypeError');
      expectError(() => context.fillRect(0, 0), 'TypeError');
      expectError(() => context.setTransform(1, 2), 'TypeError');
      expectError(() => context.arc(0, 0, -1, 0, 1), 'IndexSizeError');
      expectError(() => context.createLinearGradient(0, 0, 1, 1).addColorStop(0, 'nothing'), 'SyntaxError');
      expect(context.createImageData(2, -3).data.length).to.equal(24);
    });
  });

  describe('page: measureText', () => {
    each(
      [
        ['kerns', {}, 'AVATAR', 74.082],
        ['does not kern across a space', {}, 'A A A', 51.133],
        ['kerns across a space on request', { fontKerning: 'normal' }, 'A A A', 46.719],
        ['can leave kerning out', { fontKerning: 'none' }, 'AVATAR', 80.02],
        ['makes a space of each white space', {}, 'a\n\tb', 33.359],
        ['adds spacing', { letterSpacing: '1em', wordSpacing: '3px' }, 'a b', 90.803],
        ['gives the empty string no width', {}, '', 0],
      ],
      (state, text, width) =>
        expectNear(contextWith({ font: '20px Arial', ...state }).measureText(text).width, width, 0.01),
    );

    // prettier-ignore
    each([
      ['measures from the alphabetic baseline', {}, 'Hg', [-1, 24.443, 14, 4], [18, 4, 14.4, 0, -4]],
      ['measures from the top of the em box', { textBaseline: 'top' }, 'Hg', [-1, 24.443, -1.516, 19.516], [2.484, 19.516, -1.116, -15.516, -19.516]],
      ['measures from the middle', { textBaseline: 'middle', textAlign: 'center' }, 'Hg', [11.783, 11.66, 8.484, 9.516], [12.484, 9.516, 8.884, -5.516, -9.516]],
      ['measures from the start of right-to-left text', { direction: 'rtl' }, '_', [12.123, 0.877, -2, 5], [18, 4, 14.4, 0, -4]],
      ['finds no ink in a space', {}, ' ', [0, 0, 0, 0], [18, 4, 14.4, 0, -4]],
    ], (state, text, ink, font) => {
      const metrics = contextWith({ font: '20px Arial', ...state }).measureText(text);
      // Chromium takes the ink from hinted outlines.
      expectNear(['Left', 'Right', 'Ascent', 'Descent'].map((side) => metrics[`actualBoundingBox${side}`]), ink, 1.01);
      const names = ['fontBoundingBoxAscent', 'fontBoundingBoxDescent', 'hangingBaseline', 'alphabeticBaseline', 'ideographicBaseline'];
      expectNear(names.map((name) => metrics[name]), font, 0.02);
    });
  });
}
