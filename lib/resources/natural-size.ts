// https://drafts.csswg.org/css-images/#natural-dimensions
import { boundedCache } from '../dom/bounded-cache.js';
import { SVG_NAMESPACE } from '../dom/tree.js';
import { hasArea, type Size } from '../geometry/rect.js';
import { resolveDimension } from '../syntax/dimension.js';
import { lengthSyntax } from '../syntax/length.js';
import { table } from '../syntax/syntax.js';
import { viewBoxSyntax } from '../syntax/view-box.js';
import { parseDataUrl, type Bytes } from './data-url.js';
import { rasterSizeOf } from './raster-size.js';
import { rootTagOf } from './xml-root.js';

/** In px. Each is null where the picture has none. */
export interface NaturalSize {
  readonly width: number | null;
  readonly height: number | null;
  /** The width over the height. */
  readonly aspectRatio: number | null;
}

/** https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
export function naturalSizeFrom(width: number | null, height: number | null, viewBox?: Size | null): NaturalSize {
  const box = width !== null && height !== null ? { width, height } : viewBox;
  return { width, height, aspectRatio: box && hasArea(box) ? box.width / box.height : null };
}

export const DEFAULT_OBJECT_SIZE: Size = { width: 300, height: 150 };

/** A side that is null is `auto`. https://drafts.csswg.org/css-images/#default-sizing */
export function concreteObjectSize(width: number | null, height: number | null, natural: NaturalSize): Size {
  const ratio = natural.aspectRatio;
  if (width === null && height === null) ({ width, height } = natural);
  if (!ratio) {
    return {
      width: width ?? natural.width ?? DEFAULT_OBJECT_SIZE.width,
      height: height ?? natural.height ?? DEFAULT_OBJECT_SIZE.height,
    };
  }
  width ??= height === null ? Math.min(DEFAULT_OBJECT_SIZE.width, DEFAULT_OBJECT_SIZE.height * ratio) : height * ratio;
  return { width, height: height ?? width / ratio };
}

/** Those of the initial font. */
const FONT_UNITS = table({ em: 16, rem: 16, ex: 7.34375, ch: 8 });

function svgSizeOf(bytes: Bytes): NaturalSize | null {
  const root = rootTagOf(bytes);
  if (root?.localName !== 'svg' || root.namespace !== SVG_NAMESPACE) return null;
  const [width, height] = ['width', 'height'].map((name) => {
    const length = lengthSyntax.parse(root.attributes.get(name) ?? '');
    const pixels = length ? resolveDimension(length, (unit) => FONT_UNITS[unit] ?? NaN) : NaN;
    return pixels >= 0 && isFinite(pixels) ? pixels : null;
  });
  return naturalSizeFrom(width, height, viewBoxSyntax.parse(root.attributes.get('viewBox') ?? ''));
}

function readNaturalSize(url: string): NaturalSize | null {
  const data = parseDataUrl(url);
  if (!data) return null;
  if (data.type === 'image/svg+xml') return svgSizeOf(data.body);
  const size = rasterSizeOf(data.body);
  return size && naturalSizeFrom(size.width, size.height);
}

/** A sprite sheet is shown by many elements in a row. */
const lastSize = boundedCache<NaturalSize | null>(1);

/** Gives null for an image that is broken, or that is not in a `data:` URL and so is never loaded. */
export const naturalSizeOfImage = (url: string | null): NaturalSize | null =>
  url ? lastSize(url, () => readNaturalSize(url)) : null;
