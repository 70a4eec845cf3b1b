// Measures a paragraph's text once, for lines of any width. https://drafts.csswg.org/css-text/#boundary-shaping
import { countWhile } from '../../dom/search.js';
import { advancesOf, isSameFont, type UsedFont } from '../../text/used-font.js';
import { hasEdge } from './inline-box.js';
import type { Item } from './item.js';

/** Whether text on both sides of it can be kerned together. */
const letsShapingThrough = ({ kind, box, style }: Item): boolean =>
  (kind === 'open' || kind === 'close') &&
  !hasEdge(box!, kind) &&
  style.get('vertical-align') === 'baseline' &&
  style.get('unicode-bidi') === 'normal';

/** The start of a word, or of an ideograph after another: neither shaping nor line breaking looks back past those. */
const SEAM =
  /[ \t\n\ufffc](?=[\w\u00c0-\u024f\u0391-\u046f\u05d0-\u05ea\u0621-\u064a\uac00-\ud7a3\ufffc])|[\u4e00-\u9fff](?=[\u4e00-\u9fff])/g;

const SEAM_DISTANCE = 128;

/** Adds the further offsets at which a long text is shaped apart, and from which it can therefore be shaped again. */
export function addSeams(text: string, seams: number[]): void {
  for (let from = (seams.at(-1) ?? 0) + SEAM_DISTANCE; from < text.length; from = SEAM.lastIndex + SEAM_DISTANCE) {
    SEAM.lastIndex = from;
    if (!SEAM.test(text)) break;
    seams.push(SEAM.lastIndex);
  }
}

const kerningOf = (pair: string, font: UsedFont): number => advancesOf(pair, font)[0] - advancesOf(pair[0], font)[0];

/** Adds the sum of the advances before each offset to `sums`, which has those up to 0 or a seam. Only text counts. */
export function shapeItems(text: string, items: readonly Item[], seams: readonly number[], sums: number[]): void {
  const known = sums.length - 1;
  let sum = sums[known];
  let seam = countWhile(seams, (offset) => offset <= known);
  let previousLevel = 0;
  function add(start: number, end: number, font: UsedFont): void {
    while (start < end) {
      while (seam < seams.length && seams[seam] <= start) seam++;
      const stop = seam < seams.length ? Math.min(end, seams[seam]) : end;
      const advances = advancesOf(text.slice(start, stop), font);
      if (stop < end) advances[advances.length - 1] += kerningOf(text.slice(stop - 1, stop + 1), font);
      for (let k = 0; k < advances.length; k++) sums.push((sum += advances[k]));
      start = stop;
    }
  }

  for (let i = countWhile(items, ({ end }) => end <= known); i < items.length;) {
    const { kind, level, textStyle } = items[i];
    const start = Math.max(known, items[i].start);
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
    // What follows right-to-left text is of its script up to the next letter, and is not kerned with that.
    const cut = start + (level < previousLevel ? Math.max(0, text.slice(start, end).search(/\p{L}/u)) : 0);
    add(start, cut, textStyle.font);
    add(cut, end, textStyle.font);
    previousLevel = level;
  }
}
