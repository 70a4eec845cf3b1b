// https://html.spec.whatwg.org/multipage/canvas.html#dom-context-2d-measuretext
import { PlatformObject } from '../../bindings/platform-object.js';
import { isConnected } from '../../dom/tree.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { CanvasTextBaseline, TextMetricsImpl } from '../../generated/types.js';
import { Bounds, EMPTY_RECT, type Rect } from '../../geometry/rect.js';
import { toFiniteFloat } from '../../syntax/float.js';
import { advancesOf, glyphsOf, usedFontOf, type UsedFont } from '../../text/used-font.js';
import type { State } from './drawing-state.js';
import { initialStyleFor, serializeCanvasFont } from './font.js';

/** Where Chromium puts the hanging baseline, as a part of the ascent. */
const HANGING = 0.8;

/** How far above the alphabetic baseline each lies. */
function baselinesOf({ typefaces, size, ascent, descent }: UsedFont): Record<CanvasTextBaseline, number> {
  const top = Math.round(typefaces[0].emAscent * size * 64) / 64;
  return {
    top,
    hanging: HANGING * ascent,
    middle: top - size / 2,
    alphabetic: 0,
    ideographic: -descent,
    bottom: top - size,
  };
}

export class TextMetrics extends PlatformObject implements TextMetricsImpl {
  readonly interfaceName = 'TextMetrics';
  readonly width;
  readonly actualBoundingBoxLeft;
  readonly actualBoundingBoxRight;
  readonly actualBoundingBoxAscent;
  readonly actualBoundingBoxDescent;
  readonly fontBoundingBoxAscent;
  readonly fontBoundingBoxDescent;
  readonly hangingBaseline;
  readonly alphabeticBaseline;
  readonly ideographicBaseline;

  /** `alignment` is the part of the width that lies left of the anchor. */
  constructor(width: number, ink: Rect, font: UsedFont, alignment: number, baseline: CanvasTextBaseline) {
    super();
    const baselines = baselinesOf(font);
    const [x, y] = [alignment * width, baselines[baseline]];
    this.width = toFiniteFloat(width);
    this.actualBoundingBoxLeft = toFiniteFloat(x - ink.x);
    this.actualBoundingBoxRight = toFiniteFloat(ink.x + ink.width - x);
    this.actualBoundingBoxAscent = toFiniteFloat(-ink.y - y);
    this.actualBoundingBoxDescent = toFiniteFloat(ink.y + ink.height + y);
    this.fontBoundingBoxAscent = toFiniteFloat(font.ascent - y);
    this.fontBoundingBoxDescent = toFiniteFloat(font.descent + y);
    this.hangingBaseline = toFiniteFloat(baselines.hanging - y);
    this.alphabeticBaseline = toFiniteFloat(-y);
    this.ideographicBaseline = toFiniteFloat(baselines.ideographic - y);
  }
}

function fontOf(state: State, canvas: Element): UsedFont {
  const style = initialStyleFor(canvas).anonymous(
    `font:${serializeCanvasFont(state)};font-stretch:${state.fontStretch};font-variant-caps:${state.fontVariantCaps};` +
      `font-kerning:${state.fontKerning};letter-spacing:${state.letterSpacing};word-spacing:${state.wordSpacing};` +
      `text-rendering:${state.textRendering}`,
  );
  return usedFontOf(style);
}

function alignmentOf({ textAlign, direction }: State, canvas: Element): number {
  if (textAlign !== 'start' && textAlign !== 'end') return { left: 0, center: 0.5, right: 1 }[textAlign];
  const used = direction === 'inherit' && isConnected(canvas) ? styledNodeOf(canvas).get('direction') : direction;
  return Number((textAlign === 'end') !== (used === 'rtl'));
}

export function measureText(source: string, state: State, canvas: Element): TextMetrics {
  const text = source.replace(/[\t-\r]/g, ' ');
  const font = fontOf(state, canvas);
  // Chromium shapes each word alone, and so kerns none with a space, unless it is asked for care.
  const isCareful = state.fontKerning === 'normal' || /Legibility|Precision/.test(state.textRendering);
  const glyphs = (isCareful ? [text] : text.split(/( )/)).flatMap((word) => (word ? glyphsOf(word, font) : []));
  const ink = new Bounds();
  let width = 0;
  advancesOf(text, font, glyphs).forEach((advance, i) => {
    const { left, right, top, bottom } = glyphs[i];
    // Chromium bounds each glyph in whole pixels.
    if (left < right) {
      ink.addPoint({ x: width + Math.floor(left * font.glyphSize), y: Math.round(top * font.glyphSize) });
      ink.addPoint({ x: width + Math.ceil(right * font.glyphSize), y: Math.round(bottom * font.glyphSize) });
    }
    width += advance;
  });
  return new TextMetrics(width, ink.toRect() ?? EMPTY_RECT, font, alignmentOf(state, canvas), state.textBaseline);
}
