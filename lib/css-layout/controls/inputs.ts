// The `input` element, by its type. https://html.spec.whatwg.org/multipage/rendering.html#widgets
import { table } from '../../syntax/syntax.js';
import type { Algorithm, Box, Frame } from '../box.js';
import { marginsOf, NO_EDGES } from '../edges.js';
import { textStyleOf, type Reach } from '../inline/text-style.js';
import { snap } from '../units.js';
import { DATE_FIELDS } from './date-fields.js';
import { edgeOf, outerSizeOf, partOf } from './parts.js';
import { TEXT_FIELD } from './text-fields.js';
import {
  attributeOf,
  centeringOffset,
  hasNativeLook,
  heightOfLine,
  normalLineOf,
  widget,
  widthOfText,
} from './widget.js';

const borderBottom = (frame: Frame, height: number): number => frame.contentHeightFor(height) + frame.inset.height;

/** A control that CSS alone gives a size. */
export const BLANK = widget({ width: () => 0, height: () => 0 });

const TICK_BOX: Algorithm = {
  ...widget({ width: () => 13, height: () => 13, baseline: borderBottom }, false),
  insets: () => ({ border: NO_EDGES, padding: NO_EDGES }),
};

const NATIVE_THUMB_SIZE = 16;

function sliderHeightOf(box: Box): number {
  const thumb = partOf(box, '-webkit-slider-thumb');
  const height =
    thumb.get('appearance') === 'none'
      ? outerSizeOf(thumb, 'height', 0)
      : NATIVE_THUMB_SIZE + marginsOf(thumb, null).height;
  return outerSizeOf(partOf(box, '-webkit-slider-runnable-track'), 'height', Math.max(0, height));
}

const SLIDER = widget({ width: () => 129, height: sliderHeightOf, baseline: borderBottom });

/** The least size, with the padding. */
const SWATCH_SIZE = 10;
const SWATCH_PADDING = 4;

const COLOR_WELL = widget({
  width: () => SWATCH_SIZE,
  height: () => SWATCH_SIZE,
  baseline: (frame, height) => frame.inset.top + Math.max(frame.contentHeightFor(height), SWATCH_SIZE) - SWATCH_PADDING,
});

function pushButton(initialLabel: string): Algorithm {
  const linesOf = (box: Box): string[] => (attributeOf(box, 'value') ?? initialLabel).split('\n');
  // A border of the author's takes the native look away, and with it the normal line height.
  const isNative = (box: Box): boolean => hasNativeLook(box) && box.style.get('border-top-style') === 'outset';
  const lineOf = (box: Box): Reach => (isNative(box) || !linesOf(box).join('') ? normalLineOf : textStyleOf)(box.style);
  return widget(
    {
      width: (box) => linesOf(box).reduce((widest, line) => Math.max(widest, widthOfText(box, line)), 0),
      height: (box) => heightOfLine(lineOf(box)) * linesOf(box).length,
      baseline: (frame, height) =>
        frame.inset.top + Math.max(0, centeringOffset(frame, height)) + lineOf(frame.box).above,
    },
    false,
  );
}

function fileLineOf(box: Box): Reach {
  const [line, button] = [textStyleOf(box.style), partOf(box, 'file-selector-button')];
  const label = textStyleOf(button);
  const height = outerSizeOf(button, 'height', heightOfLine(label));
  const [top, bottom] = [edgeOf(button, 'top'), edgeOf(button, 'bottom')];
  const above = top + Math.max(0, snap((height - top - bottom - heightOfLine(label)) / 2)) + label.above;
  return height ? { above: Math.max(line.above, above), below: Math.max(line.below, height - above) } : line;
}

const FILE_FIELD = widget({
  width: (box) => Math.ceil(34 * widthOfText(box, '0')),
  height: (box) => heightOfLine(fileLineOf(box)),
  baseline: ({ box, inset }) => inset.top + fileLineOf(box).above,
});

const BY_TYPE = table<Algorithm>({
  ...DATE_FIELDS,
  button: pushButton(''),
  checkbox: TICK_BOX,
  color: COLOR_WELL,
  file: FILE_FIELD,
  image: BLANK,
  radio: TICK_BOX,
  range: SLIDER,
  reset: pushButton('Reset'),
  submit: pushButton('Submit'),
});

/** A checkbox or radio button with no native look may have `::before` and `::after`, which `usual` lays out. */
export function inputAlgorithmOf(box: Box, usual: Algorithm): Algorithm {
  const algorithm = BY_TYPE[attributeOf(box, 'type')?.toLowerCase() ?? ''] ?? TEXT_FIELD;
  if (algorithm !== TICK_BOX || hasNativeLook(box)) return algorithm;
  return box.children.length ? { ...usual, shrinksToFit: true } : BLANK;
}
