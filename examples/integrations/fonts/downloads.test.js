// Fonts as people download them. The lengths are Chromium's.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { loadFont } from 'svg-dom-polyfill/fonts';

const file = (path) => new URL(import.meta.resolve(path));
const INTER = file('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');
const OPTICAL = file('@fontsource-variable/inter/files/inter-latin-opsz-normal.woff2');
const emoji = (format) => file(`@fontsource/noto-color-emoji/files/noto-color-emoji-emoji-400-normal.${format}`);

const loaded = (url, descriptors) => () => ({ fonts: [loadFont(url, { family: 'Own', ...descriptors })] });
const embedded = (url) => () => ({
  css: `@font-face { font-family: Own; font-weight: 100 900; src: url(data:font/woff2;base64,${readFileSync(url, 'base64')}) }`,
});

for (const [title, make, weight, text, length] of [
  ['a variable WOFF2 that is loaded at a weight', loaded(INTER, { weight: 700 }), 700, 'Hamburg', 450.8],
  ['a variable WOFF2 at the weight of its text', loaded(INTER), 300, 'Hamburg é', 515.9],
  ['a variable WOFF2 that a drawing carries', embedded(INTER), 700, 'Hamburg', 450.8],
  ['a WOFF2 with optical sizes', loaded(OPTICAL), 400, 'Hamburg', 405.5],
  ['a colour emoji WOFF2', loaded(emoji('woff2')), 400, '😀', 124.5],
  ['a colour emoji WOFF, with a sequence and a flag', loaded(emoji('woff')), 400, '👩‍👩‍👧🇳🇴', 249],
]) {
  it(`measures in ${title}`, () => {
    const { fonts = [], css = '' } = make();
    const { window } = new JSDOM(
      `<style>${css}</style><svg><text style="font: ${weight} 100px Own">${text}</text></svg>`,
    );
    install(window, { fonts });
    const measured = window.document.querySelector('text').getComputedTextLength();
    assert.ok(Math.abs(measured - length) < 0.2, `${measured} is not ${length}`);
  });
}
