// Reads font files for `install(window, { fonts })`. It needs fontkit, which is an optional peer dependency.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Font as FontkitFont } from 'fontkit';
import { checkDescriptors, type FontDescriptors } from './typefaces/descriptors.js';
import { typefaceOf } from './typefaces/from-fontkit.js';
import { loadFontkit } from './typefaces/load-fontkit.js';
import type { Font, LoadedFont } from './typefaces/typeface.js';

export type { FontDescriptors } from './typefaces/descriptors.js';
export type { Font } from './typefaces/typeface.js';

function describe(font: FontkitFont, { family, weight, style }: Partial<Font>): LoadedFont {
  const varies = weight !== undefined && 'wght' in font.variationAxes;
  return {
    // The preferred name has no style in it: "Inter", where the other is "Inter Medium".
    family: family ?? font.getName('preferredFamily', 'en') ?? font.familyName ?? '',
    weight: weight ?? font['OS/2']?.usWeightClass ?? 400,
    style: style ?? (font.italicAngle || font['OS/2']?.fsSelection.italic ? 'italic' : 'normal'),
    typeface: typefaceOf(varies ? font.getVariation({ wght: weight }) : font),
  };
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
  const { create } = loadFontkit();
  try {
    const opened = create(bytesOf(source));
    const font = describe('fonts' in opened ? opened.fonts[0] : opened, checked);
    // fontkit reads tables as they are needed. A damaged one should fail here, and not in some later measurement.
    font.typeface.shape([0x41, 0x56], { kerning: true, ligatures: true });
    return font;
  } catch (cause) {
    const name = isBytes(source) ? `of ${source.byteLength} bytes` : String(source);
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code ? message : `it is damaged, or is no font (${message})`;
    throw new Error(`svg-dom-polyfill: cannot read the font ${name}: ${reason}`, { cause });
  }
}
