// Gives items their embedding levels, splitting text where its level changes.
// https://drafts.csswg.org/css-writing-modes/#bidi-algo
import {
  bidiControls,
  embeddingLevels,
  hasBrackets,
  hasControls,
  isStrong,
  mayLeaveBracketOpen,
  mayReorder,
} from '../../text/bidi.js';
import { isRtl, type Box } from '../box.js';
import { Item } from './item.js';
import { sourceOffsetOf } from './source-offsets.js';

const WORK_PER_PART = 40;

const controlsOf = ({ style }: Box): readonly [string, string] =>
  bidiControls(style.get('unicode-bidi'), style.get('direction'));

const opensControl = ({ kind, box }: Item): boolean => kind === 'open' && !!controlsOf(box!)[0];

const directionOf = (block: Box): 'ltr' | 'rtl' | 'auto' =>
  block.style.get('unicode-bidi') === 'plaintext' ? 'auto' : isRtl(block) ? 'rtl' : 'ltr';

/** The text with the controls that its boxes stand for, and where each item starts in it. */
function withControls(block: Box, text: string, items: readonly Item[]): { marked: string; starts: number[] } {
  const overrides = block.style.get('unicode-bidi').endsWith('override');
  // A forced break ends the paragraph, and what was open is opened again after it.
  const open = [overrides ? bidiControls('bidi-override', block.style.get('direction'))[0] : ''];
  let marked = open[0];
  const starts = items.map(({ kind, box, start, end }) => {
    const at = marked.length;
    if (kind === 'open') marked += open[open.push(controlsOf(box!)[0]) - 1];
    else if (kind === 'close') marked += open.pop() && controlsOf(box!)[1];
    else if (kind === 'break') marked += `\n${open.join('')}`;
    else marked += kind === 'out-of-flow' ? '\ufffc' : text.slice(start, end);
    return at;
  });
  return { marked, starts };
}

function partOf(item: Item, start: number, end: number): Item {
  const part = new Item(item.kind, start, end, item.style, item.box, item.run);
  part.sourceStart = sourceOffsetOf(item, start);
  part.sourceEnd = sourceOffsetOf(item, end);
  return part;
}

export interface Levelled {
  readonly items: readonly Item[];
  /** The level of the paragraph that each item is in. */
  readonly baseLevels: readonly number[];
}

/** Whether all of it plainly runs from left to right, so that it needs no levels. */
export const isLeftToRight = (block: Box, text: string, items: readonly Item[]): boolean =>
  !mayReorder(text, directionOf(block)) && !items.some(({ kind, box }) => kind === 'open' && isRtl(box!));

/** Whether the block's child that starts with this item starts with a letter, and with no control before that. */
export function startsStrong(text: string, items: readonly Item[], index: number): boolean {
  while (items[index]?.kind === 'open' && !opensControl(items[index])) index++;
  return items[index]?.kind === 'text' && isStrong(text[items[index].start]);
}

/** Whether the levels before a child that starts strong, and those from it on, can be resolved apart. */
export function isSeparable(block: Box, before: string, items: readonly Item[]): boolean {
  if (/plaintext|override/.test(block.style.get('unicode-bidi')) || hasControls(before)) return false;
  return !hasBrackets(before) || !(mayLeaveBracketOpen(before) || items.some(opensControl));
}

/** The items may be the last few of the text's. */
export function resolveLevels(block: Box, text: string, items: readonly Item[]): Levelled {
  const { marked, starts } = withControls(block, text, items);
  const resolved = embeddingLevels(marked, directionOf(block));
  if (!resolved) return { items, baseLevels: items.map(() => 0) };
  const { levels, paragraphs } = resolved;
  const parts: Item[] = [];
  const baseLevels: number[] = [];
  let paragraph = 0;
  items.forEach((item, i) => {
    while (paragraph + 1 < paragraphs.length && paragraphs[paragraph].end < starts[i]) paragraph++;
    const baseLevel = paragraphs[paragraph]?.level ?? Number(isRtl(block));
    const levelAt = (offset: number): number => levels[starts[i] + offset - item.start] ?? baseLevel;
    let start = item.start;
    do {
      let end = Math.min(start + 1, item.end);
      while (end < item.end && levelAt(end) === levelAt(start)) end++;
      const part = end - start === item.end - item.start ? item : partOf(item, start, end);
      if (part !== item) block.scene.spend(WORK_PER_PART);
      part.level = levelAt(start);
      parts.push(part);
      baseLevels.push(baseLevel);
      start = end;
    } while (start < item.end);
  });
  return { items: parts, baseLevels };
}
