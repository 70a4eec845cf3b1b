import { expect } from 'chai';
import { IMAGES, loaded, squareFont, squareFontSource, svgImage } from '../dom/files.js';
import { each, expectError } from '../dom/page.js';

const outcomeOf = (promise) =>
  promise.then(
    () => 'fulfilled',
    (error) => error.name,
  );

export default ({ window, document, $, create, draw, html }) => {
  describe('document.fonts', () => {
    const label = (css) => draw('<text id="e" font-family="Added, Arial" font-size="20">xyz</text>', css);
    const fromBytes = (descriptors) => new window.FontFace('Added', new Uint8Array(squareFont(1000)), descriptors);
    afterEach(() => document.fonts.clear());

    it('gives text a face made from bytes, for as long as it holds that', () => {
      const [text, face] = [label(), fromBytes()];
      const lengths = [
        () => {},
        () => document.fonts.add(face),
        () => (face.family = 'Other'),
        () => (face.family = 'Added'),
        () => document.fonts.delete(face),
      ].map((change) => (change(), text.getComputedTextLength()));
      expect([face.status, ...lengths]).to.eql(['loaded', 30, 60, 30, 60, 30]);
    });

    it('gives it to HTML too', () => {
      document.fonts.add(fromBytes());
      expect(html('<span id="e" style="font: 20px Added">xyz</span>').offsetWidth).to.equal(60);
    });

    it('keeps the descriptors of a face, and refuses an invalid one', () => {
      const face = fromBytes({ weight: 'bold', unicodeRange: 'u+00-ff, U+4??' });
      expect([face.weight, face.unicodeRange, face.style]).to.eql(['bold', 'U+0-FF, U+400-4FF', 'normal']);
      expectError(() => (face.weight = 'heavy'), 'SyntaxError');
    });

    it('loads the faces that a font and a text need, and tells of it', async () => {
      label(`@font-face { font-family: Sheet; src: ${squareFontSource(900)}; unicode-range: U+20-7e }`);
      const done = new Promise((resolve) => document.fonts.addEventListener('loadingdone', resolve, { once: true }));
      expect([document.fonts.size, document.fonts.check('9px Sheet')]).to.eql([1, false]);
      expect(await document.fonts.load('9px Sheet', 'я')).to.have.length(0);
      const [face] = await document.fonts.load('bold 9px Nope, Sheet');
      expect([face.family, face.status, document.fonts.check('9px Sheet')]).to.eql(['Sheet', 'loaded', true]);
      expect((await done).fontfaces[0]).to.equal(face);
      expect(await document.fonts.ready).to.equal(document.fonts);
    });

    describe('rejects', () => {
      each(
        [
          ['damaged bytes', () => new window.FontFace('A', new Uint8Array(9)).loaded, 'SyntaxError'],
          ['a damaged URL', () => new window.FontFace('A', 'url(data:font/ttf;base64,AAAA)').load(), 'NetworkError'],
          ['a source that is no URL', () => new window.FontFace('A', 'nonsense').load(), 'SyntaxError'],
          ['a font that does not parse', () => document.fonts.load('nonsense'), 'SyntaxError'],
        ],
        async (start, name) => expect(await outcomeOf(start())).to.equal(name),
      );
    });
  });

  describe('the loading of images', () => {
    const WIDE = svgImage('width="6" height="4"');
    const nextEventAt = (target, capture) =>
      new Promise((resolve) => {
        for (const type of ['load', 'error']) target.addEventListener(type, () => resolve(type), capture);
      });

    each(
      [
        ['fires load at a detached img', () => document.createElement('img'), 'src', WIDE, 'load'],
        [
          'fires error at one that is damaged',
          () => document.createElement('img'),
          'src',
          'data:image/png,no',
          'error',
        ],
        ['fires load at an image', () => $('svg').appendChild(create('image')), 'href', IMAGES['a GIF'], 'load'],
        ['fires error at a damaged image', () => $('svg').appendChild(create('image')), 'href', 'data:,', 'error'],
      ],
      async (make, name, url, type) => {
        draw('');
        const image = make();
        const event = nextEventAt(image);
        image.setAttribute(name, url);
        expect(await event).to.equal(type);
      },
    );

    it('is heard by an ancestor that captures, and again for a new URL', async () => {
      const parent = html(`<div id="e"><img id="image" src="${WIDE}"></div>`);
      expect(await nextEventAt(parent, true)).to.equal('load');
      $('image').setAttribute('src', 'data:,');
      expect(await nextEventAt(parent, true)).to.equal('error');
    });

    it('gives an img its natural size, and its laid-out one', async () => {
      const image = await loaded(html(`<img id="e" style="width: 60px; padding: 1px" src="${WIDE}">`));
      const sizes = () => [image.naturalWidth, image.naturalHeight, image.width, image.height];
      expect([image.complete, await outcomeOf(image.decode()), ...sizes()]).to.eql([true, 'fulfilled', 6, 4, 60, 40]);
      image.remove();
      expect(sizes()).to.eql([6, 4, 6, 4]);
    });

    it('shows a damaged img as an icon, which cannot be decoded', async () => {
      const image = await loaded(html('<img id="e" src="data:image/png,no">'));
      expect([image.offsetWidth, image.naturalWidth, await outcomeOf(image.decode())]).to.eql([16, 0, 'EncodingError']);
    });
  });
};
