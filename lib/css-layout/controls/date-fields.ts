// https://html.spec.whatwg.org/multipage/rendering.html#the-input-element-as-domain-specific-widgets
// Chromium's fields for American English: each is as wide as its widest text, and a button for the picker follows.
import { table } from '../../syntax/syntax.js';
import type { Algorithm, Box } from '../box.js';
import { textStyleOf } from '../inline/text-style.js';
import { snap } from '../units.js';
import { attributeOf, heightOfLine, widget, widthOfText } from './widget.js';

/** A field is in brackets, with the texts that it may show. A year can have six digits. */
const DATE = '[mm|00]/[dd|00]/[yyyy|000000]';
const TIME = '[00]:[00]\u202f[AM|PM]';

const FORMATS = table({
  date: DATE,
  time: TIME,
  'datetime-local': `${DATE}, ${TIME}`,
  month: '[September] [000000]',
  week: 'Week [00], [000000]',
});

const FIELD_PADDING = 2;

function formatOf(box: Box, type: string): string {
  const step = Number(attributeOf(box, 'step')) || 60;
  const seconds = step % 1 ? ':[00].[000]' : step % 60 ? ':[00]' : '';
  return FORMATS[type]!.replace('\u202f', `${seconds}$&`);
}

function formatWidthOf(box: Box, type: string): number {
  const widthOf = (part: string, i: number): number =>
    i % 2 ? Math.max(...part.split('|').map((text) => widthOfText(box, text))) + FIELD_PADDING : widthOfText(box, part);
  return Math.ceil(
    formatOf(box, type)
      .split(/[[\]]/)
      .reduce((sum, part, i) => sum + widthOf(part, i), 0),
  );
}

function dateField(type: string): Algorithm {
  const [scale, padding, margin] = type === 'time' ? [1.05, 6, 8] : [1, 4, 0];
  const buttonSizeOf = ({ style }: Box): number => snap(textStyleOf(style).font.size * scale) + padding;
  return widget(
    {
      width: (box) => formatWidthOf(box, type) + margin + buttonSizeOf(box),
      height: (box) => Math.max(heightOfLine(textStyleOf(box.style)) + FIELD_PADDING, buttonSizeOf(box)),
      baseline(frame, height) {
        const line = textStyleOf(frame.box.style);
        return frame.inset.top + snap((frame.contentHeightFor(height) - heightOfLine(line)) / 2) + line.above;
      },
    },
    false,
  );
}

export const DATE_FIELDS = Object.fromEntries(Object.keys(FORMATS).map((type) => [type, dateField(type)]));
