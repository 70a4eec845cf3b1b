import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { install } from 'svg-dom-polyfill';
import { loadFont } from 'svg-dom-polyfill/fonts';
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
    expectNear(['漢字', '😀', '👩‍👩‍👧', '🇳🇴'].map((text) => lengthIn(page, '', text)), [40, 24.9, 24.9, 24.9], 0.01);
  });

  it('agree with fontkit on the fonts that they were made from', () => {
    const withFile = openPage({ fonts: [loadFont(TINOS, { family: 'File' })] });
    const text = 'AVATAR, Łódź ΑΥΛΗ Тут 1,114';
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
