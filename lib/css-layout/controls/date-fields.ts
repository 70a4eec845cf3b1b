// https://html.spec.whatwg.org/multipage/rendering.html#the-input-element-as-domain-specific-widgets
// Chromium's fields for American English: each is as wide as its widest text, and a button for the picker follows.
import { table } from '../../syntax/syntax.js';
import type { Algorithm, Box } from '../box.js';
import { textStyleOf } from '../inline/text-style.js';
import { snap } from '../units.js';
import { outerSizeOf, partOf } from './parts.js';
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

function formatOf(box: Box, type: string): string {
  const step = Number(attributeOf(box, 'step')) || 60;
  const seconds = step % 1 ? ':[00].[000]' : step % 60 ? ':[00]' : '';
  return FORMATS[type]!.replace('\u202f', `${seconds}$&`);
}

function formatWidthOf(box: Box, type: string): number {
  // Sheets give all the fields one padding.
  const field = partOf(box, `-webkit-datetime-edit-${type === 'time' ? 'hour' : 'year'}-field`);
  const padding = outerSizeOf(field, 'width', 0);
  const widthOf = (part: string, i: number): number =>
    i % 2 ? Math.max(...part.split('|').map((text) => widthOfText(box, text))) + padding : widthOfText(box, part);
  return Math.ceil(
    formatOf(box, type)
      .split(/[[\]]/)
      .reduce((sum, part, i) => sum + widthOf(part, i), 0),
  );
}

function dateField(type: string): Algorithm {
  const pickerSizeOf = (box: Box, axis: 'width' | 'height'): number =>
    outerSizeOf(partOf(box, '-webkit-calendar-picker-indicator'), axis, 0);
  const aroundFields = (box: Box, axis: 'width' | 'height', size: number): number =>
    outerSizeOf(
      partOf(box, '-webkit-datetime-edit'),
      axis,
      outerSizeOf(partOf(box, '-webkit-datetime-edit-fields-wrapper'), axis, size),
    );
  return widget(
    {
      width: (box) => aroundFields(box, 'width', formatWidthOf(box, type)) + pickerSizeOf(box, 'width'),
      height: (box) =>
        Math.max(aroundFields(box, 'height', heightOfLine(textStyleOf(box.style))), pickerSizeOf(box, 'height')),
      baseline(frame, height) {
        const line = textStyleOf(frame.box.style);
        return frame.inset.top + snap((frame.contentHeightFor(height) - heightOfLine(line)) / 2) + line.above;
      },
    },
    false,
  );
}

export const DATE_FIELDS = Object.fromEntries(Object.keys(FORMATS).map((type) => [type, dateField(type)]));
