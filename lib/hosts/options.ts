import type { Font } from '../typefaces/typeface.js';

export interface InstallOptions {
  /** Fonts from `loadFont` of `svg-dom-polyfill/fonts`, which text then chooses by family, weight and style. */
  fonts?: readonly Font[];
  /** Lays out the whole page, and adds scrolling, hit tests, observers and text metrics. It is off by default. */
  page?: boolean;
}

const refuse = (cause: string): TypeError => new TypeError(`svg-dom-polyfill: ${cause}`);

const isFontList = (fonts: unknown): fonts is Font[] =>
  Array.isArray(fonts) && fonts.every((font) => 'typefaceFor' in Object(font));

/** Gives a copy of the options that are given, so that a later change to the caller's list leaves no cache behind. */
export function checkOptions(options: unknown): InstallOptions {
  if (Object(options) !== options) throw refuse('the options of install() must be an object.');
  const { fonts, page, ...rest } = options as Record<string, unknown>;
  const [unknown] = Object.keys(rest);
  if (unknown) throw refuse(`install() has no option '${unknown}'.`);
  if (fonts !== undefined && !isFontList(fonts)) {
    throw refuse("the option 'fonts' must be an array of what loadFont() of 'svg-dom-polyfill/fonts' gives.");
  }
  if (page !== undefined && typeof page !== 'boolean') throw refuse("the option 'page' must be true or false.");
  // Turning the page on or off says nothing of fonts. Any other options without fonts take them away.
  if (page === undefined) return { fonts: [...(fonts ?? [])] };
  return fonts ? { fonts: [...fonts], page } : { page };
}
