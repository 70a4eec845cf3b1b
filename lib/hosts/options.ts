import type { Font } from '../typefaces/typeface.js';

export interface InstallOptions {
  /** Fonts from `loadFont` of `svg-dom-polyfill/fonts`, which text then chooses by family, weight and style. */
  fonts?: readonly Font[];
}

const refuse = (cause: string): TypeError => new TypeError(`svg-dom-polyfill: ${cause}`);

/** Gives a copy, so that a later change to the caller's list cannot leave a cache behind. */
export function checkOptions(options: unknown): InstallOptions {
  if (Object(options) !== options) throw refuse('the options of install() must be an object.');
  const { fonts = [], ...rest } = options as { fonts?: unknown };
  const [unknown] = Object.keys(rest);
  if (unknown) throw refuse(`install() has no option '${unknown}'.`);
  if (!Array.isArray(fonts) || !fonts.every((font) => 'typeface' in Object(font))) {
    throw refuse("the option 'fonts' must be an array of what loadFont() of 'svg-dom-polyfill/fonts' gives.");
  }
  return { fonts: [...(fonts as Font[])] };
}
