// Reads font files for `install(window, { fonts })`. It needs fontkit, which is an optional peer dependency.
import { readFileSync } from 'node:fs';
import { Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import type * as Fontkit from 'fontkit';
import { checkDescriptors, type FontDescriptors } from './typefaces/descriptors.js';
import { readFontFile, type FontFile } from './typefaces/font-file.js';
import { HOW_TO_GET_FONTKIT, loadFontkit } from './typefaces/load-fontkit.js';
import type { Font, LoadedFont } from './typefaces/typeface.js';

export type { FontDescriptors } from './typefaces/descriptors.js';
export type { Font } from './typefaces/typeface.js';

function describe(file: FontFile, descriptors: Partial<Font>): LoadedFont {
  const { family = file.family, weight = file.weight, style = file.style } = descriptors;
  const given = descriptors.weight;
  return {
    family,
    weight,
    style,
    weights: given ? [given, given] : file.weights,
    stretches: [100, 100],
    unicodeRange: null,
    typefaceFor: (request) => file.typefaceFor({ ...request, weight: given ?? request.weight }),
  };
}

function requireFontkit(): typeof Fontkit {
  try {
    return loadFontkit(__filename, Module);
  } catch (cause) {
    throw new Error(`svg-dom-polyfill: loadFont() cannot load fontkit. ${HOW_TO_GET_FONTKIT}`, { cause });
  }
}

type Bytes = Uint8Array | ArrayBuffer;

const isBytes = (source: unknown): source is Bytes => 'byteLength' in Object(source);

function bytesOf(source: string | URL | Bytes): Buffer {
  if (isBytes(source)) return Buffer.from(new Uint8Array(source));
  // A URL of jsdom's is none to Node.
  const name = source.toString();
  return readFileSync(name.startsWith('file:') ? fileURLToPath(name) : name);
}

/** Reads a TTF, OTF, WOFF or WOFF2 file, or its bytes. */
export function loadFont(source: string | URL | Uint8Array | ArrayBuffer, descriptors: FontDescriptors = {}): Font {
  const checked = checkDescriptors(descriptors);
  const fontkit = requireFontkit();
  try {
    return describe(readFontFile(fontkit, bytesOf(source)), checked);
  } catch (cause) {
    const name = isBytes(source) ? `of ${source.byteLength} bytes` : String(source);
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code ? message : `it is damaged, or is no font (${message})`;
    throw new Error(`svg-dom-polyfill: cannot read the font ${name}: ${reason}`, { cause });
  }
}
