import { expect } from 'chai';
import { dataUrl, IMAGES } from '../dom/files.js';
import { expectNear, numbersOf } from '../dom/page.js';
import { openPage } from '../open.js';

describe('files in data: URLs that are not what they claim', () => {
  const { draw } = openPage();
  const boxOf = (url) => draw(`<image id="e" href="${url}"/>`).getBBox();
  const bytesOf = (url) => [...Buffer.from(url.split(',')[1], 'base64')];

  it('give an image the size in its header, however large', () => {
    const bytes = bytesOf(IMAGES['a PNG']);
    bytes.splice(16, 8, 0x40, 0, 0, 0, 0x20, 0, 0, 0);
    expectNear(boxOf(dataUrl('image/png', bytes)), [0, 0, 2 ** 30, 2 ** 29]);
  });

  it('give a finite box wherever they are cut or spoilt', () => {
    for (const bytes of Object.values(IMAGES).map(bytesOf)) {
      for (let i = 0; i < Math.min(60, bytes.length); i++) {
        for (const damaged of [bytes.slice(0, i), bytes.with(i, 0xff)]) {
          expect(numbersOf(boxOf(dataUrl('image/png', damaged))).every(Number.isFinite)).to.equal(true);
        }
      }
    }
  });

  it('give no size for an SVG whose prolog never ends', () => {
    expectNear(boxOf(`data:image/svg+xml;base64,${btoa(`<!DOCTYPE ${'a'.repeat(3e6)}`)}`), [0, 0, 0, 0]);
  });

  it('leave text its next font, for megabytes that are no font', () => {
    const css = `@font-face { font-family: F; src: url(data:font/ttf;base64,${'A'.repeat(1e7)}) }`;
    const text = draw('<text id="e" font-family="F, Arial" font-size="20">xyz</text>', css);
    expect(text.getComputedTextLength()).to.equal(30);
  });
});
