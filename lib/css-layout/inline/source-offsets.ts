// Between offsets into a paragraph's text and those of the DOM, which collapsing and changes of case move apart.
import { memoize } from '../../dom/optional-builtins.js';
import { transformCase } from '../../text/used-font.js';
import { isCollapsible } from './collect.js';
import type { Item } from './item.js';

/** The offset in the run of each of an item's code units, and of its end. */
const offsetsOf = memoize(({ run, start, end, sourceStart, sourceEnd, textStyle }: Item): Uint32Array => {
  const offsets = new Uint32Array(end - start + 1).fill(sourceEnd);
  const { text } = run!;
  for (let source = sourceStart, at = 0; source < sourceEnd; source++) {
    const code = text.charCodeAt(source);
    if (
      textStyle.collapses &&
      source > sourceStart &&
      isCollapsible(code) &&
      isCollapsible(text.charCodeAt(source - 1))
    ) {
      continue;
    }
    const length =
      code < 0x80 || textStyle.transform === 'capitalize' ? 1 : transformCase(text[source], textStyle.transform).length;
    for (let i = 0; i < length; i++) offsets[at++] = source;
  }
  return offsets;
});

export function sourceOffsetOf(item: Item, offset: number): number {
  if (offset === item.end) return item.sourceEnd;
  const isVerbatim = offset === item.start || item.end - item.start === item.sourceEnd - item.sourceStart;
  return isVerbatim ? item.sourceStart + offset - item.start : offsetsOf(item)[offset - item.start];
}

/** The first offset from `start` to `end` that is not before the DOM's. */
export function offsetAtSource(item: Item, source: number, start: number, end: number): number {
  while (start < end) {
    const middle = (start + end) >> 1;
    if (sourceOffsetOf(item, middle) < source) start = middle + 1;
    else end = middle;
  }
  return start;
}
