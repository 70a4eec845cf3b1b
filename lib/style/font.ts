// The font that an element's text is set in, and the sizes of the units that depend on it or on the window.
import { boundedCache } from '../dom/bounded-cache.js';
import { memoize } from '../dom/optional-builtins.js';
import type { Size } from '../geometry/rect.js';
import { matchTypefaces } from '../typefaces/matching.js';
import { digitAdvanceOf, type LoadedFont, type Typeface } from '../typefaces/typeface.js';
import type { PropertyName, ValueOf } from './properties.js';

interface Styled {
  readonly environment: { readonly fonts: readonly LoadedFont[] };
  get<Name extends PropertyName>(name: Name): ValueOf<Name>;
}

const cacheFor = memoize((_: readonly LoadedFont[]) => boundedCache<readonly Typeface[]>(64));

export function typefacesOf(node: Styled): readonly Typeface[] {
  const families = node.get('font-family');
  const weight = node.get('font-weight') as number;
  const italic = node.get('font-style') !== 'normal';
  const { fonts } = node.environment;
  return cacheFor(fonts)(`${weight} ${italic} ${families.join()}`, () =>
    matchTypefaces(families, weight, italic, fonts),
  );
}

const isMonospaceAlone = (families: readonly string[]): boolean => families.length === 1 && families[0] === 'monospace';

/** Browsers make `medium` 13px and not 16px where the family is `monospace` alone. */
export function fontSizeOf(node: Styled): number {
  const { value, fromKeyword } = node.get('font-size');
  return fromKeyword && isMonospaceAlone(node.get('font-family')) ? (value * 13) / 16 : value;
}

/** In px. Chromium rounds each to a whole pixel of the screen, of which `scale` make one px. */
export function verticalMetrics(
  typeface: Typeface,
  size: number,
  scale = 1,
): { ascent: number; descent: number; lineGap: number } {
  const round = (em: number): number => Math.round(em * size * scale) / scale;
  return { ascent: round(typeface.ascent), descent: round(typeface.descent), lineGap: round(typeface.lineGap) };
}

export function lineHeightOf(node: Styled): number {
  const height = node.get('line-height');
  if (height !== 'normal') return height.unit ? height.value : height.value * fontSizeOf(node);
  const { ascent, descent, lineGap } = verticalMetrics(typefacesOf(node)[0], fontSizeOf(node));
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
