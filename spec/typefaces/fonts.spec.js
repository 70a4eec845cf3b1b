import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { JSDOM, VirtualConsole } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { loadFont } from 'svg-dom-polyfill/fonts';
import { squareFontSource } from '../dom/files.js';
import { expectNear } from '../dom/page.js';
import { openPage } from '../open.js';

const file = (path) => new URL(import.meta.resolve(path));
const TINOS = file('@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf');
const COUSINE_BOLD = file('@expo-google-fonts/cousine/700Bold/Cousine_700Bold.ttf');

const lengthIn = ({ draw }, attributes, text = 'Hamburg') =>
  draw(`<text id="e" font-size="20" ${attributes}>${text}</text>`).getComputedTextLength();

describe('built-in fonts', () => {
  const page = openPage();

  it('stand for the generic families, and serif is the default', () => {
    const lengths = ['sans-serif', 'serif', 'monospace', 'Nope'].map((family) =>
      lengthIn(page, `font-family="${family}"`),
    );
    expectNear(lengths, [82.26, 75.18, 84.01, 75.18], 0.01);
  });

  it('give CJK an em, and an emoji sequence the width of one picture', () => {
    expectNear(
      ['漢字', '😀', '👩‍👩‍👧', '🇳🇴'].map((text) => lengthIn(page, '', text)),
      [40, 24.9, 24.9, 24.9],
      0.01,
    );
  });

  it('give an Arabic letter the width of the form in which it joins', () => {
    expectNear(
      ['ب', 'بب', 'ببب', 'بَب', 'اب', 'لا'].map((text) => lengthIn(page, '', text)),
      [18, 24.8, 31, 24.8, 23, 11.2],
      0.02,
    );
  });

  it('agree with fontkit on the fonts that they were made from', () => {
    const withFile = openPage({ fonts: [loadFont(TINOS, { family: 'File' })] });
    const text = 'AVATAR, Łódź ΑΥΛΗ Тут 1,114 שלום ﬁ';
    expectNear(lengthIn(page, 'font-family="serif"', text), lengthIn(withFile, 'font-family="File"', text));
  });
});

describe('loadFont', () => {
  it('reads the family, the weight and the style, from a file or from bytes', () => {
    for (const source of [
      COUSINE_BOLD,
      COUSINE_BOLD.href,
      readFileSync(COUSINE_BOLD),
      new Uint8Array(readFileSync(COUSINE_BOLD)).buffer,
    ]) {
      expect(loadFont(source)).to.include({ family: 'Cousine', weight: 700, style: 'normal' });
    }
  });

  for (const format of ['woff', 'woff2']) {
    it(`reads ${format}`, () => {
      const font = loadFont(file(`@fontsource/cousine/files/cousine-latin-400-normal.${format}`), { family: 'Web' });
      expectNear(lengthIn(openPage({ fonts: [font] }), 'font-family="web"'), 84.01, 0.01);
    });
  }

  it('gives fonts that text chooses by weight and style', () => {
    const page = openPage({
      fonts: [loadFont(TINOS, { family: 'Mixed' }), loadFont(COUSINE_BOLD, { family: 'Mixed' })],
    });
    const lengths = ['300', '500', '600'].map((weight) =>
      lengthIn(page, `font-family="Mixed" font-style="italic" font-weight="${weight}"`),
    );
    expectNear(lengths, [75.18, 75.18, 84.01], 0.01);
  });

  it('gives fonts that belong to one window, and that a second install replaces', () => {
    const [first, second] = [openPage({ fonts: [loadFont(COUSINE_BOLD, { family: 'Arial' })] }), openPage()];
    expectNear([lengthIn(first, ''), lengthIn(second, '')], [84.01, 82.26], 0.01);
    install(first.window, { fonts: [] });
    expectNear(lengthIn(first, ''), 82.26, 0.01);
  });

  it('gives fonts that stand in for an @font-face that would have to be fetched', () => {
    const { draw } = openPage({ fonts: [loadFont(COUSINE_BOLD, { family: 'Web' })] });
    const text = draw(
      '<text id="e" font-family="Web" font-size="20">Hamburg</text>',
      '@font-face { font-family: Web; src: url(web.woff2) }',
    );
    expectNear(text.getComputedTextLength(), 84.01, 0.01);
  });

  it('takes a weight as CSS spells it, and refuses a descriptor that it cannot use', () => {
    expect(loadFont(TINOS, { weight: 'bold' }).weight).to.equal(700);
    expect(() => loadFont(TINOS, { weight: 'heavy' })).to.throw(TypeError, 'weight from 1 to 1000');
    expect(() => loadFont(TINOS, { style: 'slanted' })).to.throw(TypeError, "'normal' or 'italic'");
    expect(() => loadFont(TINOS, { fontFamily: 'A' })).to.throw(TypeError, "no descriptor 'fontFamily'");
  });

  it('names the file that it cannot read', () => {
    expect(() => loadFont('missing.ttf')).to.throw('cannot read the font missing.ttf');
    expect(() => loadFont('package.json')).to.throw('cannot read the font package.json');
    expect(() => loadFont(readFileSync(TINOS).subarray(0, 400))).to.throw('cannot read the font of 400 bytes');
  });
});

describe('an embedded font, where fontkit cannot be loaded,', () => {
  it('falls back with one warning that says what to install', async () => {
    const warnings = [];
    const virtualConsole = new VirtualConsole().on('warn', (message) => warnings.push(message));
    const faces = ['A', 'B'].map((name, i) => `@font-face { font-family: ${name}; src: ${squareFontSource(900 + i)} }`);
    const markup = `<style>${faces.join('')}</style><svg><text font-family="A, B, Arial" font-size="20">xyz</text></svg>`;
    const { window } = new JSDOM(markup, { runScripts: 'outside-only', virtualConsole });
    window.svgDomPolyfillOptions = { page: true };
    window.eval(readFileSync(file('svg-dom-polyfill/dist/svg-dom-polyfill.js'), 'utf8'));
    expect(window.document.querySelector('text').getComputedTextLength()).to.equal(30);
    expect(await window.document.fonts.load('9px A')).to.have.length(1);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('npm install --save-dev fontkit');
  });
});
