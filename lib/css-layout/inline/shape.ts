// Measures a paragraph's text once, for lines of any width. https://drafts.csswg.org/css-text/#boundary-shaping
import { advancesOf, isSameFont, type UsedFont } from '../../text/used-font.js';
import { hasEdge } from './inline-box.js';
import type { Item } from './item.js';

/** Whether text on both sides of it can be kerned together. */
const letsShapingThrough = ({ kind, box, style }: Item): boolean =>
  (kind === 'open' || kind === 'close') &&
  !hasEdge(box!, kind) &&
  style.get('vertical-align') === 'baseline' &&
  style.get('unicode-bidi') === 'normal';

/** Gives the sum of the advances before each offset. Only text counts. */
export function shapeItems(text: string, items: readonly Item[]): number[] {
  const sums = [0];
  let sum = 0;
  let previousLevel = 0;
  function add(run: string, font: UsedFont): void {
    const advances = advancesOf(run, font);
    for (let k = 0; k < advances.length; k++) sums.push((sum += advances[k]));
  }

  for (let i = 0; i < items.length;) {
    const { kind, start, level, textStyle } = items[i];
    let { end } = items[i++];
    if (kind !== 'text') {
      if (end > start) sums.push(sum);
      continue;
    }
    for (; i < items.length; end = items[i++].end) {
      const next = items[i];
      const joins = next.kind === 'text' && next.level === level && isSameFont(next.textStyle.font, textStyle.font);
      if (!joins && !letsShapingThrough(next)) break;
    }
    const run = text.slice(start, end);
    // What follows right-to-left text is of its script up to the next letter, and is not kerned with that.
    const cut = level < previousLevel ? Math.max(0, run.search(/\p{L}/u)) : 0;
    if (cut) add(run.slice(0, cut), textStyle.font);
    add(run.slice(cut), textStyle.font);
    previousLevel = level;
  }
  return sums;
}
