// The font that an element's text is set in, and the sizes of the units that depend on it or on the window.
import { boundedCache } from '../dom/bounded-cache.js';
import { memoize } from '../dom/optional-builtins.js';
import type { Size } from '../geometry/rect.js';
import { matchTypefaces } from '../typefaces/matching.js';
import { digitAdvanceOf, type Face, type Features, type FontRequest } from '../typefaces/typeface.js';
import type { Typeface, Typefaces } from '../typefaces/typeface.js';
import { VARIANT_FEATURES, VARIANT_NAMES } from './font-variant-properties.js';
import type { PropertyName, ValueOf } from './properties.js';
import { MAX_FONT_SIZE } from './text-properties.js';

interface Styled {
  readonly environment: { readonly fonts: readonly Face[]; readonly declaredFaces: readonly Face[] };
  get<Name extends PropertyName>(name: Name): ValueOf<Name>;
}

export const fontRequestOf = (node: Styled): FontRequest => ({
  weight: node.get('font-weight') as number,
  stretch: node.get('font-stretch'),
  italic: node.get('font-style') !== 'normal',
  size: fontSizeOf(node),
  variations: node.get('font-variation-settings'),
});

const cacheFor = memoize((_: Styled['environment']) => boundedCache<Typefaces>(64));

export function typefacesOf(node: Styled): Typefaces {
  const families = node.get('font-family');
  const request = fontRequestOf(node);
  const { fonts, declaredFaces } = node.environment;
  // Only a font file can vary with more than the weight and the style.
  const axes = fonts.length || declaredFaces.length ? JSON.stringify(request) : '';
  return cacheFor(node.environment)(`${request.weight} ${request.italic} ${axes} ${families.join()}`, () =>
    matchTypefaces(families, request, declaredFaces, fonts),
  );
}

const sharedFeatures = boundedCache<Features>(64);

/** Equal ones are the same object. https://drafts.csswg.org/css-fonts/#feature-precedence */
export function featuresOf(node: Styled, hasLetterSpacing: boolean): Features {
  const features: Record<string, boolean | undefined> = {};
  if (node.get('font-kerning') === 'none') features.kern = false;
  for (const name of VARIANT_NAMES) {
    const tags = node
      .get(name)
      .split(' ')
      .flatMap((word) => VARIANT_FEATURES[name][word]?.split(' ') ?? []);
    for (const tag of tags) features[tag.slice(-4)] = !tag.startsWith('-');
  }
  if (hasLetterSpacing) Object.assign(features, { liga: false, clig: false, calt: false });
  Object.assign(features, node.get('font-feature-settings'));
  return sharedFeatures(JSON.stringify(features), () => features);
}

const isMonospaceAlone = (families: readonly string[]): boolean => families.length === 1 && families[0] === 'monospace';

/** Browsers make `medium` 13px and not 16px where the family is `monospace` alone. */
export function fontSizeOf(node: Styled): number {
  const { value, fromKeyword } = node.get('font-size');
  return fromKeyword && isMonospaceAlone(node.get('font-family')) ? (value * 13) / 16 : value;
}

/** The size at which its glyphs are drawn. https://drafts.csswg.org/css-fonts-5/#font-size-adjust-prop */
export function usedFontSizeOf(node: Styled): number {
  const adjust = node.get('font-size-adjust');
  if (adjust === 'none' || adjust.ratio === 'from-font') return fontSizeOf(node);
  const [typeface] = typefacesOf(node);
  const own = { 'ex-height': typeface.xHeight, 'cap-height': typeface.capHeight, 'ch-width': digitAdvanceOf(typeface) };
  return Math.min(MAX_FONT_SIZE, (fontSizeOf(node) * adjust.ratio) / (own[adjust.metric as keyof typeof own] || 1));
}

/** In pixels of the screen. Chromium cuts a size to hundredths. */
const cutSize = (size: number): number => Math.floor(Math.fround(Math.fround(size) * 100)) / 100;

/** Its rasterizer cuts that to 64ths, for glyphs and not for ascent and descent. */
export function glyphSizeOf(size: number): number {
  return Math.floor(cutSize(size) * 64) / 64;
}

/** In px. Chromium rounds each to a whole pixel of the screen, of which `scale` make one px. */
export function verticalMetrics(
  typeface: Typeface,
  size: number,
  scale = 1,
): { ascent: number; descent: number; lineGap: number } {
  const round = (em: number): number => Math.round(em * cutSize(size * scale)) / scale;
  return { ascent: round(typeface.ascent), descent: round(typeface.descent), lineGap: round(typeface.lineGap) };
}

export function lineHeightOf(node: Styled): number {
  const height = node.get('line-height');
  if (height !== 'normal') return height.unit ? height.value : height.value * fontSizeOf(node);
  const { ascent, descent, lineGap } = verticalMetrics(typefacesOf(node)[0], usedFontSizeOf(node));
  return ascent + descent + lineGap;
}

/** https://drafts.csswg.org/css-values/#font-relative-lengths */
export function fontUnitSize(node: Styled, unit: string): number {
  if (unit === 'lh') return lineHeightOf(node);
  const size = fontSizeOf(node);
  if (unit === 'em' || unit === 'ic') return size;
  const [typeface] = typefacesOf(node);
  if (unit === 'ex') return size * typeface.xHeight;
  if (unit === 'cap') return size * typeface.capHeight;
  return size * digitAdvanceOf(typeface);
}

/** Gives null for a unit that is not of the viewport. With no containers, container units are of the viewport too. */
export function viewportUnitSize(unit: string, { width, height }: Size): number | null {
  const side = /^(?:[sld]?v|cq)(.+)$/.exec(unit)?.[1];
  if (!side) return null;
  if (side === 'min' || side === 'max') return Math[side](width, height) / 100;
  return (side === 'w' || side === 'i' ? width : height) / 100;
}
