// Small fonts and images, made here so that the specs can run in a browser.

const word = (value) => [(value >> 8) & 0xff, value & 0xff];
const words = (...values) => [].concat(...values.map(word));
const long = (value) => words(value >>> 16, value);
const zeros = (count) => Array.from({ length: count }, () => 0);
const ascii = (text) => text.split('').map((character) => character.charCodeAt(0));

export const dataUrl = (type, bytes) => `data:${type};base64,${btoa(String.fromCharCode(...bytes))}`;

/** A TrueType font whose ASCII and Hebrew characters are all one small square. Its em is 1000, and 800 are ascent. */
export function squareFont(advance) {
  const groups = [...long(0x20), ...long(0x7e), ...long(1), ...long(0x5d0), ...long(0x5ea), ...long(96)];
  const count = 123;
  const square = [...words(1, 100, 0, 200, 100, 3, 0), 1, 1, 1, 1, ...words(100, 0, 100, 0, 0, 100, 0, -100)];
  const glyphs = zeros(count);
  const tables = Object.entries({
    'OS/2': [
      ...words(1, advance, 400, 5),
      ...zeros(54),
      ...words(0x40, 0x20, 0x5ea, 800, -200, 0, 800, 200),
      ...zeros(8),
    ],
    cmap: [...words(0, 1, 3, 10), ...long(12), ...words(12, 0), ...long(40), ...long(0), ...long(2), ...groups],
    glyf: glyphs.flatMap(() => square),
    head: [
      ...words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000),
      ...zeros(16),
      ...words(100, 0, 200, 100, 0, 8, 2, 0, 0),
    ],
    hhea: [...words(1, 0, 800, -200, 0, advance, 100, 0, 200, 1), ...zeros(14), ...word(count)],
    hmtx: glyphs.flatMap(() => words(advance, 100)),
    loca: [0, ...glyphs].flatMap((_, i) => word((i * square.length) / 2)),
    maxp: [...words(1, 0, count, 4, 1, 0, 0, 1), ...zeros(16)],
    name: words(0, 1, 18, 3, 1, 0x409, 1, 2, 0, 0x53),
    post: [...words(3, 0), ...zeros(28)],
  });
  const directory = words(1, 0, tables.length, 128, 3, 32);
  const body = [];
  for (const [tag, bytes] of tables) {
    directory.push(...ascii(tag), ...long(0), ...long(12 + 16 * tables.length + body.length), ...long(bytes.length));
    body.push(...bytes, ...zeros(-bytes.length & 3));
  }
  return [...directory, ...body];
}

export const squareFontSource = (advance) => `url(${dataUrl('font/ttf', squareFont(advance))})`;

/** Each is 6 by 4. */
export const IMAGES = {
  'a PNG':
    'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAYAAAAECAIAAAAiZtkUAAAADElEQVR4nGNgoB4AAABMAAFObwhsAAAAAElFTkSuQmCC',
  'a JPEG':
    'data:image/jpeg;base64,/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAP//////////////////////////////////////////////////////////////////////////////////////wAALCAAEAAYBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAAA//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AN//Z',
  'a JPEG that Exif turns':
    'data:image/jpeg;base64,/9j/4AAQSkZJRgABAQAAAQABAAD/4QAiRXhpZgAATU0AKgAAAAgAAQESAAMAAAABAAYAAAAAAAD/2wBDAP//////////////////////////////////////////////////////////////////////////////////////wAALCAAGAAQBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAAA//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AN//Z',
  'a GIF': 'data:image/gif;base64,R0lGODdhBgAEAIEAAAAAAAAAAAAAAAAAACwAAAAABgAEAAAICwABCBxIsKDBgQEBADs=',
  'a lossy WebP': 'data:image/webp;base64,UklGRiQAAABXRUJQVlA4IBgAAAAwAQCdASoGAAQAAUAmJaQAA3AA/v02aAA=',
  'a lossless WebP': 'data:image/webp;base64,UklGRhoAAABXRUJQVlA4TA4AAAAvBcAAAAcQEf0PRET/Aw==',
  'an extended WebP':
    'data:image/webp;base64,UklGRlgAAABXRUJQVlA4WAoAAAAIAAAABQAAAwAAVlA4IBgAAAAwAQCdASoGAAQAAUAmJaQAA3AA/v02aABFWElGGgAAAE1NACoAAAAIAAEBEgADAAAAAQAGAAAAAAAA',
  'a BMP':
    'data:image/bmp;base64,Qk2GAAAAAAAAADYAAAAoAAAABgAAAAQAAAABABgAAAAAAFAAAADEDgAAxA4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=',
};

export const svgImage = (attributes, prolog = '') =>
  `data:image/svg+xml,${encodeURIComponent(`${prolog}<svg xmlns="http://www.w3.org/2000/svg" ${attributes}/>`)}`;

/** A browser loads even a data: URL in tasks of its own, and a font only once text needs it. */
export function loaded(element) {
  element.getBoundingClientRect();
  return new Promise((resolve) => setTimeout(resolve, globalThis.chrome ? 80 : 5)).then(() => element);
}
