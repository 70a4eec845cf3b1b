// https://w3c.github.io/IntersectionObserver/#parse-a-margin
import { Failure } from '../../dom/failure.js';
import { rect, type Rect } from '../../geometry/rect.js';
import { splitValue, usedLength } from '../../style/property.js';
import { serializeDimension } from '../../syntax/dimension.js';
import { lengthSyntax, type Length } from '../../syntax/length.js';

/** Top, right, bottom and left. */
export type Margin = readonly Length[];

/** Chromium takes only px and percentages, and drops the fraction of a px. */
export function parseMargin(text: string, name: string): Margin {
  const lengths = splitValue(text).map((word) => {
    const length = lengthSyntax.parse(word);
    if (length?.unit === 'px') return { ...length, value: Math.floor(length.value) };
    if (length?.unit === '%') return length;
    throw new Failure('SyntaxError', `${name} must be specified in pixels or percent.`);
  });
  if (lengths.length > 4) throw new Failure('SyntaxError', `Extra text found at the end of ${name}.`);
  const [top = { value: 0, unit: 'px' }, right = top, bottom = top, left = right] = lengths;
  return [top, right, bottom, left];
}

export const serializeMargin = (margin: Margin): string => margin.map(serializeDimension).join(' ');

export function withMargin({ x, y, width, height }: Rect, margin: Margin): Rect {
  const [top, right, bottom, left] = margin.map((length, i) => usedLength(length, i % 2 ? width : height));
  return rect(x - left, y - top, Math.max(0, width + left + right), Math.max(0, height + top + bottom));
}
