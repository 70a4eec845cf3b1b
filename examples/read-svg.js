// Opens an SVG file as people save it, in jsdom.
import { readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';

const SVG = 'http://www.w3.org/2000/svg';

/** https://www.w3.org/TR/xml/#sec-guessing */
function encodingOf(bytes) {
  if (bytes[0] === 0xfe || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  if (bytes[0] === 0xff || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // A file that was converted to UTF-8 often still declares UTF-16.
  return declared && !/^utf-16/i.test(declared) ? declared : 'utf-8';
}

function decode(bytes) {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new Error('it is compressed; unpack it with gunzip');
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`it is not text in ${encoding}; save it as UTF-8, or declare its encoding`, { cause });
  }
}

/** Gives the window. Throws an error that says why, if the file is no SVG. */
export function readSvg(file) {
  const text = decode(readFileSync(file)).trimStart();
  if (!text.startsWith('<')) throw new Error(text ? 'it is not XML' : 'it is empty');
  const { window } = new JSDOM(text, { contentType: 'image/svg+xml' });
  const { localName, namespaceURI } = window.document.documentElement;
  if (localName !== 'svg') throw new Error(`its root element is <${localName}>`);
  if (namespaceURI !== SVG) throw new Error(`its <svg> lacks xmlns="${SVG}"`);
  return window;
}
