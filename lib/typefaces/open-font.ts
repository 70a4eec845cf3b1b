// Fonts that a document carries, in a `data:` URL or as the bytes of a FontFace.
import type * as Fontkit from 'fontkit';
import { warnOnce } from '../dom/warnings.js';
import { readFontFile, type FontFile } from './font-file.js';
import { HOW_TO_GET_FONTKIT, loadFontkit } from './load-fontkit.js';

export type { FontFile } from './font-file.js';

let fontkit: typeof Fontkit | undefined;

/** Whether fontkit was there when a font was last opened. */
export const canReadFonts = (): boolean => fontkit !== undefined;

/** Gives null for a damaged font, as a browser passes over one, and also where fontkit is not to be had. */
export function openEmbeddedFont(bytes: Uint8Array): FontFile | null {
  try {
    fontkit ??= loadFontkit(__filename);
  } catch {
    const need =
      'that needs fontkit, an fs that is not mocked, and the package loaded as a module of Node 20.16 or later';
    warnOnce(`text falls back to another font, since an embedded one cannot be read: ${need}. ${HOW_TO_GET_FONTKIT}`);
    return null;
  }
  try {
    return readFontFile(fontkit, bytes);
  } catch {
    return null;
  }
}
