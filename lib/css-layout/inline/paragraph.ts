// All that is known of a block container's inline content before it has a width.
import { memoize } from '../../dom/optional-builtins.js';
import { usedLength } from '../../style/property.js';
import { breakOpportunities, clusterBoundaries, type BreakRules } from '../../text/line-breaking.js';
import { advancesOf, type UsedFont } from '../../text/used-font.js';
import type { Box } from '../box.js';
import { snapUp } from '../units.js';
import { collectItems } from './collect.js';
import { clonesEdges } from './inline-box.js';
import type { Item } from './item.js';
import { resolveLevels } from './levels.js';
import { shapeItems } from './shape.js';
import { textStyleOf } from './text-style.js';

const widthOfText = (text: string, font: UsedFont): number => advancesOf(text, font).reduce((sum, one) => sum + one, 0);

/** Other scripts take more to shape, order and break. */
const BEYOND_LATIN = /[^\0-\u02ff\u2010-\u2027\ufffc]/;
const WORK_PER_OTHER_CHARACTER = 14;

export class Paragraph {
  readonly text: string;
  readonly items: readonly Item[];
  /** The level of the bidi paragraph that each item is in. Null where all runs from left to right. */
  readonly baseLevels: readonly number[] | null;
  /** The sum of the advances before each offset. */
  readonly sums: readonly number[];
  readonly hasClonedEdges: boolean;
  private breaks: { rules: BreakRules; opportunities: Uint8Array }[] = [];
  private spaceWidth: number | undefined;
  private clusters: Uint8Array | undefined;

  constructor(readonly block: Box) {
    const { text, items } = collectItems(block);
    if (BEYOND_LATIN.test(text)) block.scene.spend(WORK_PER_OTHER_CHARACTER * text.length);
    this.text = text;
    ({ items: this.items, baseLevels: this.baseLevels } = resolveLevels(block, text, items));
    this.sums = shapeItems(text, this.items);
    this.hasClonedEdges = items.some(({ kind, box }) => kind === 'open' && clonesEdges(box!));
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

export const paragraphOf = memoize((block: Box) => new Paragraph(block));
