// Reads font files for `install(window, { fonts })`. It needs fontkit, which is an optional peer dependency.
import { readFileSync } from 'node:fs';
import { create, type Font as FontkitFont } from 'fontkit';
import { typefaceOf } from './typefaces/from-fontkit.js';
import type { Font, LoadedFont } from './typefaces/typeface.js';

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

/**
 * Reads a TTF, OTF, WOFF or WOFF2 file, or its bytes. `descriptors` replace the family, the weight and the style that
 * the font gives itself, as those of `@font-face` do.
 */
export function loadFont(source: string | URL | Uint8Array, descriptors: Partial<Font> = {}): Font {
  const isBytes = ArrayBuffer.isView(source);
  try {
    const opened = create(isBytes ? Buffer.from(source) : readFileSync(source));
    const font = describe('fonts' in opened ? opened.fonts[0] : opened, descriptors);
    // fontkit reads tables as they are needed. A damaged one should fail here, and not in some later measurement.
    font.typeface.shape([0x41, 0x56], { kerning: true, ligatures: true });
    return font;
  } catch (cause) {
    const name = isBytes ? `of ${source.byteLength} bytes` : String(source);
    throw new Error(`svg-dom-polyfill: cannot read the font ${name}: ${(cause as Error).message}`, { cause });
  }
}
