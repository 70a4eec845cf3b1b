// A TTF, OTF, WOFF or WOFF2 file, as fontkit 2 or 3 reads it.
import type * as Fontkit from 'fontkit';
import { typefaceOf } from './from-fontkit.js';
import type { Font, FontRequest, Range, Typeface } from './typeface.js';

export interface FontFile extends Font {
  /** The least and the greatest weight that it has. */
  readonly weights: Range;
  /** Sets the axes of a variable font. https://drafts.csswg.org/css-fonts/#font-feature-variation-resolution */
  typefaceFor(request: FontRequest): Typeface;
}

/** What fontkit's fonts have beyond their types. */
type OpenFont = Fontkit.Font & {
  directory: { tables: Record<string, { length: number } | undefined> };
  _transformedGlyphs?: unknown;
  post?: { italicAngle: number };
};

/** A compressed file says itself how much memory it needs. Chromium too refuses one that asks for more than this. */
const MOST_BYTES = 128 * 2 ** 20;

/** fontkit cannot give the extent of a coloured glyph, and makes no glyph at all where a font has only bitmaps. */
function withoutColor(font: OpenFont): OpenFont {
  const { tables } = font.directory;
  const hasOutlines = tables.glyf ?? tables['CFF '] ?? tables.CFF2;
  tables.sbix = undefined;
  // Its glyphs of layers are the only kind whose advance needs no outline.
  tables.COLR = tables.CPAL = hasOutlines ? undefined : { length: 0 };
  return font;
}

function open(fontkit: typeof Fontkit, bytes: Uint8Array): OpenFont {
  const opened = fontkit.create(bytes);
  const font = ('fonts' in opened ? opened.fonts[0] : opened) as OpenFont;
  const size = Object.values(font.directory.tables).reduce((sum, table) => sum + table!.length, 0);
  if (size > MOST_BYTES) throw new Error(`its tables claim ${size} bytes`);
  // Reading a table unpacks a WOFF2 file, which needs the directory whole.
  if (!font.unitsPerEm) throw new Error('it has no em');
  return withoutColor(font);
}

/** Throws if the file is damaged. */
export function readFontFile(fontkit: typeof Fontkit, bytes: Uint8Array): FontFile {
  const font = open(fontkit, bytes);
  const axes = Object.entries(font.variationAxes) as [string, { min: number; default: number; max: number }][];
  const { wght } = font.variationAxes;
  const weight = font['OS/2']?.usWeightClass ?? 400;
  const typefaces = new Map([[axes.map(([, axis]) => axis.default).join(), typefaceOf(font)]]);

  function typefaceFor(request: FontRequest): Typeface {
    const wanted: Record<string, number | undefined> = {
      wght: request.weight,
      wdth: request.stretch,
      opsz: request.size,
      ...request.variations,
    };
    const coordinates = axes.map(([tag, axis]) => Math.max(axis.min, Math.min(wanted[tag] ?? axis.default, axis.max)));
    let typeface = typefaces.get(coordinates.join());
    if (!typeface) {
      // In fontkit 2, `getVariation` reads a WOFF or a WOFF2 file as if it were not compressed, and a variation cannot
      // unpack the outlines of a WOFF2 file.
      const variation = { variationCoords: coordinates, _transformedGlyphs: font._transformedGlyphs };
      typeface = typefaceOf(Object.assign(open(fontkit, bytes), variation));
      typefaces.set(coordinates.join(), typeface);
    }
    return typeface;
  }

  // fontkit reads tables as they are needed. A damaged one should fail here, and not in some later measurement.
  font.layout('AV');
  return {
    // The preferred name has no style in it: "Inter", where the other is "Inter Medium".
    family: font.getName('preferredFamily', 'en') ?? font.familyName ?? '',
    weight,
    style: font.post?.italicAngle || font['OS/2']?.fsSelection.italic ? 'italic' : 'normal',
    weights: wght ? [wght.min, wght.max] : [weight, weight],
    typefaceFor,
  };
}
