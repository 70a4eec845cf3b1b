// https://html.spec.whatwg.org/multipage/canvas.html#text-styles
import { isConnected } from '../../dom/tree.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { CanvasFontStretch, CanvasFontVariantCaps } from '../../generated/types.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { declare } from '../../style/declarations.js';
import { fontSizeOf } from '../../style/font.js';
import { PROPERTIES } from '../../style/properties.js';
import { serializeDimension } from '../../syntax/dimension.js';
import { formatNumber } from '../../syntax/float.js';
import { lengthSyntax } from '../../syntax/length.js';

/** Computed values, as text. */
interface CanvasFont {
  readonly style: string;
  readonly weight: string;
  readonly sizeAndFamily: string;
}

export interface FontState {
  readonly font: CanvasFont;
  readonly fontStretch: CanvasFontStretch;
  readonly fontVariantCaps: CanvasFontVariantCaps;
}

export const DEFAULT_FONT: CanvasFont = { style: '', weight: '', sizeAndFamily: '10px sans-serif' };

/** The document's fonts serve a canvas that is outside it too, and nothing of the page's styles does. */
export function initialStyleFor(canvas: Element): ComputedStyle {
  let { style } = styledNodeOf(canvas.ownerDocument.documentElement ?? canvas);
  while (style.parent) style = style.parent;
  return style;
}

/** Relative sizes and weights refer to the canvas's own font, if it is in a page. */
function styleWith(text: string, canvas: Element): ComputedStyle {
  const parent = isConnected(canvas)
    ? styledNodeOf(canvas).style
    : initialStyleFor(canvas).anonymous(`font:${DEFAULT_FONT.sizeAndFamily}`);
  return parent.anonymous(`font:${text}`);
}

/** Gives null for what is not a font. */
export function parseCanvasFont(text: string, canvas: Element): FontState | null {
  const declared = new Map(declare('font', text, 'standard'));
  if (declared.get('font-size')?.kind !== 'value') return null;
  const written = (name: string): string => declared.get(name)!.text;
  const style = styleWith(text, canvas);
  const weight = style.get('font-weight');
  const family = PROPERTIES['font-family']!.serialize(style.get('font-family'));
  return {
    font: {
      style: written('font-style') === 'normal' ? '' : 'italic',
      weight: weight === 400 ? '' : weight === 700 ? 'bold' : String(weight),
      sizeAndFamily: `${formatNumber(fontSizeOf(style))}px ${family}`,
    },
    fontStretch: written('font-stretch') as CanvasFontStretch,
    fontVariantCaps: written('font-variant-caps') as CanvasFontVariantCaps,
  };
}

export const serializeCanvasFont = ({ font, fontVariantCaps }: FontState): string =>
  [font.style, font.weight, fontVariantCaps === 'small-caps' && fontVariantCaps, font.sizeAndFamily]
    .filter(Boolean)
    .join(' ');

/** A plain length, or else null. */
export function parseSpacing(text: string): string | null {
  const length = lengthSyntax.parse(text);
  return length && !/^(|%|calc)$/.test(length.unit) ? serializeDimension(length) : null;
}
