// The `input` element, by its type. https://html.spec.whatwg.org/multipage/rendering.html#widgets
import { table } from '../../syntax/syntax.js';
import type { Algorithm, Box } from '../box.js';
import { NO_EDGES } from '../edges.js';
import type { Frame } from '../fragment.js';
import { textStyleOf, type Reach } from '../inline/text-style.js';
import { DATE_FIELDS } from './date-fields.js';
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

const SLIDER = widget({ width: () => 129, height: () => 16, baseline: borderBottom });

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

/** The button in a file field has this much border and padding above its label, and below it. */
const FILE_BUTTON_INSET = 3;

function fileLineOf({ style }: Box): Reach {
  const [line, button] = [textStyleOf(style), normalLineOf(style.anonymous('font-family:Arial'))];
  return {
    above: Math.max(line.above, button.above + FILE_BUTTON_INSET),
    below: Math.max(line.below, button.below + FILE_BUTTON_INSET),
  };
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

export function inputAlgorithmOf(box: Box): Algorithm {
  const algorithm = BY_TYPE[attributeOf(box, 'type')?.toLowerCase() ?? ''] ?? TEXT_FIELD;
  return algorithm === TICK_BOX && !hasNativeLook(box) ? BLANK : algorithm;
}
