// All that is known of a block container's inline content before it has a width.
import { memoize } from '../../dom/optional-builtins.js';
import { countWhile } from '../../dom/search.js';
import { perNode } from '../../scene/kept.js';
import { usedLength } from '../../style/property.js';
import { isStrong } from '../../text/bidi.js';
import { breakOpportunities, clusterBoundaries, type BreakRules } from '../../text/line-breaking.js';
import { advancesOf, type UsedFont } from '../../text/used-font.js';
import { isSameChild, type Box, type BoxChild } from '../box.js';
import { snapUp } from '../units.js';
import { Collector } from './collect.js';
import { clonesEdges } from './inline-box.js';
import type { Item } from './item.js';
import { isLeftToRight, isSeparable, resolveLevels, startsStrong } from './levels.js';
import { addSeams, shapeItems } from './shape.js';
import { textStyleOf } from './text-style.js';

const widthOfText = (text: string, font: UsedFont): number => advancesOf(text, font).reduce((sum, one) => sum + one, 0);

/** Other scripts take more to shape, order and break. */
const BEYOND_LATIN = /[^\0-\u02ff\u2010-\u2027\ufffc]/;
const WORK_PER_OTHER_CHARACTER = 14;

export class Paragraph {
  text = '';
  items: readonly Item[] = [];
  /** The level of the bidi paragraph that each item is in. Null where all runs from left to right. */
  baseLevels: readonly number[] | null = null;
  /** The sum of the advances before each offset. */
  readonly sums = [0];
  /** It may stay true when it no longer has any. */
  hasClonedEdges = false;
  private readonly collector: Collector;
  private readonly seams: number[] = [];
  private readonly breaks: { rules: BreakRules; opportunities: Uint8Array }[] = [];
  private spaceWidth: number | undefined;
  private clusters: Uint8Array | undefined;

  constructor(public block: Box) {
    this.collector = new Collector(block.scene);
    if (!this.collectFrom(0, 0, 0)) {
      ({ items: this.items, baseLevels: this.baseLevels } = resolveLevels(block, this.text, this.items));
    }
    this.measureFrom(0);
  }

  /** Becomes the paragraph of a block that starts as its own does. If it cannot, it gives false and is of no more use. */
  moveTo(block: Box): boolean {
    if (block.scene !== this.block.scene || block.style !== this.block.style) return false;
    const { seams, collector } = this;
    const { marks } = collector;
    const same = countSame(this.block.children, block.children);
    // The last character may be a space that is now removed, and the one at a seam bears on what is before it.
    const unchanged = (marks[countWhile(marks, ({ child }) => child <= same) - 1]?.offset ?? 0) - 1;
    seams.length = countWhile(seams, (offset) => offset < unchanged);
    const seam = seams.at(-1) ?? -1;
    // Items after the seam are made anew, so one that stays is still measured as it was.
    const count = countWhile(marks, ({ offset }) => offset <= seam);
    this.block = block;
    if (this.baseLevels) return this.reorderFrom(count, this.baseLevels);
    if (!count) return false;
    const { child, index, offset } = collector.rewind(count - 1, this.text);
    if (!this.collectFrom(child, index, offset)) return false;
    this.measureFrom(seam);
    return true;
  }

  /** Goes on from one of the first so many marks, in a paragraph that has levels. */
  private reorderFrom(count: number, baseLevels: readonly number[]): boolean {
    const { block, collector, seams, text } = this;
    while (count && !startsStrong(text, collector.items, collector.marks[count - 1].index)) count--;
    if (!count) return false;
    const { child, index, offset } = collector.marks[count - 1];
    if (!isSeparable(block, text.slice(0, offset), collector.items)) return false;
    const kept = this.itemsBefore(collector.items[index]);
    collector.rewind(count - 1, text);
    this.collectFrom(child, index, offset);
    if (isLeftToRight(block, this.text, collector.items)) return false;
    const added = resolveLevels(block, this.text, collector.items.slice(index));
    this.items = kept.concat(added.items);
    this.baseLevels = baseLevels.slice(0, kept.length).concat(added.baseLevels);
    // Levels bear on shaping, and up to a letter they may change.
    seams.length = seams.findLastIndex((seam) => seam <= offset && isStrong(text[seam])) + 1;
    this.measureFrom(seams.at(-1) ?? 0);
    return true;
  }

  /** `collected` is among them itself, unless it is a text that levels have split. Empty items may share its start. */
  private itemsBefore(collected: Item): Item[] {
    const { items } = this;
    let count = countWhile(items, ({ start }) => start < collected.start);
    while (items[count] !== collected && items[count].end === collected.start) count++;
    return items.slice(0, count);
  }

  /** From a child, before which there are so many items and so much text. Gives whether it runs from left to right. */
  private collectFrom(child: number, index: number, offset: number): boolean {
    const { block, collector } = this;
    collector.collect(block, child);
    ({ text: this.text, items: this.items } = collector);
    const [text, items] = [this.text.slice(offset), this.items.slice(index)];
    block.scene.spend(child + (BEYOND_LATIN.test(text) ? WORK_PER_OTHER_CHARACTER * text.length : 0));
    this.hasClonedEdges ||= items.some(({ kind, box }) => kind === 'open' && clonesEdges(box!));
    return isLeftToRight(block, text, items);
  }

  private measureFrom(seam: number): void {
    const { text, items, seams, sums } = this;
    addSeams(text, seams);
    sums.length = seam + 1;
    shapeItems(text, items, seams, sums);
    this.clusters = undefined;
    for (const known of this.breaks) {
      const before = known.opportunities.subarray(0, seam + 1);
      known.opportunities = new Uint8Array(text.length + 1);
      known.opportunities.set(breakOpportunities(text.slice(seam), known.rules), seam);
      known.opportunities.set(before);
    }
  }

  widthOf(start: number, end: number): number {
    return Math.max(0, snapUp(this.sums[end] - this.sums[start]));
  }

  /** Of a collapsible space that ends at this offset, if one does. */
  spaceWidthBefore({ textStyle }: Item, offset: number): number {
    return textStyle.collapses && this.text[offset - 1] === ' ' ? this.widthOf(offset - 1, offset) : 0;
  }

  /** With its last letter no longer kerned against what follows. */
  widthAtLineEnd({ textStyle }: Item, start: number, end: number): number {
    // Other scripts join their letters, which keep their forms.
    if (end === start || this.text.charCodeAt(end - 1) >= 0x590) return this.widthOf(start, end);
    const last = widthOfText(this.text[end - 1], textStyle.font);
    return Math.max(0, snapUp(this.sums[end - 1] - this.sums[start] + last));
  }

  /** Of the hyphen that shows where a line breaks at this offset, if any does. */
  hyphenWidthAt({ textStyle }: Item, offset: number): number {
    const isHyphenated = this.text[offset - 1] === '\u00ad' && textStyle.rules.breaksAtSoftHyphens;
    if (!isHyphenated) return 0;
    const { font } = textStyle;
    return snapUp(widthOfText(font.typefaces[0].has(0x2010) ? '\u2010' : '-', font));
  }

  /** `position` is from the start of the block's content box. https://drafts.csswg.org/css-text/#tab-size-property */
  tabWidthAt({ style }: Item, position: number): number {
    const size = style.get('tab-size');
    const space = (this.spaceWidth ??= widthOfText(' ', textStyleOf(this.block.style).font));
    const interval = size.unit ? usedLength(size, 0) : size.value * space;
    if (interval <= 0) return 0;
    const distance = interval - (((position % interval) + interval) % interval);
    return snapUp(distance < space / 2 ? distance + interval : distance);
  }

  /** Gives 1 for each offset before which a line may break. */
  opportunitiesBy(rules: BreakRules): Uint8Array {
    let known = this.breaks.find((entry) => isSameRules(entry.rules, rules));
    if (!known) this.breaks.push((known = { rules, opportunities: breakOpportunities(this.text, rules) }));
    return known.opportunities;
  }

  get clusterBoundaries(): Uint8Array {
    return (this.clusters ??= clusterBoundaries(this.text));
  }
}

const isSameRules = (a: BreakRules, b: BreakRules): boolean =>
  a === b || (Object.keys(a) as (keyof BreakRules)[]).every((key) => a[key] === b[key]);

function countSame(a: readonly BoxChild[], b: readonly BoxChild[]): number {
  const most = Math.min(a.length, b.length);
  let count = 0;
  while (count < most && isSameChild(a[count], b[count])) count++;
  return count;
}

/** One with fewer children is quicker to do again. */
export const isLong = ({ children }: Box): boolean => children.length >= 16;

const shortParagraphOf = memoize((block: Box) => new Paragraph(block));

/** By what made the block's first child, since an anonymous block has nothing of its own that lasts. */
const longParagraphsAt = perNode(() => new WeakMap<object, Paragraph>());

let hasMetLongParagraph = false;

/** Words are often added one by one, and measured. So a long paragraph passes from box to box, and is not to be held. */
export function paragraphOf(block: Box): Paragraph {
  if (!(hasMetLongParagraph ||= isLong(block))) return shortParagraphOf(block);
  const first = block.children.at(0);
  const node = first && (first.kind === 'text' ? first.parent : first.node);
  if (!node) return shortParagraphOf(block);
  const key = (first.kind === 'text' && first.source) || node;
  const kept = longParagraphsAt(node);
  const last = kept.get(key);
  if (last?.block === block) return last;
  // A limit may stop it halfway, and one that is no longer long would hold on to what has left it.
  kept.delete(key);
  if (!isLong(block)) return shortParagraphOf(block);
  const paragraph = last?.moveTo(block) ? last : new Paragraph(block);
  kept.set(key, paragraph);
  return paragraph;
}
