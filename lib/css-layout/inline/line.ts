// The parts of items that make up one line, with their widths. https://drafts.csswg.org/css-text/#white-space-phase-2
import type { Box } from '../box.js';
import { NO_EDGES, styleInsetsOf } from '../edges.js';
import { resolve } from '../units.js';
import { clonesEdges, edgeWidthOf, type End } from './inline-box.js';
import { isTransparent, SPACE, type Item, type Position } from './item.js';
import { findLineEnd, type LineEnd, type Room } from './line-breaker.js';
import type { Paragraph } from './paragraph.js';

export interface Part {
  readonly item: Item;
  readonly start: number;
  end: number;
  width: number;
  level: number;
  /** Whether any text or atomic inline comes before it on the line. */
  readonly followsContent: boolean;
  /** What justification adds to each of its word separators. */
  spacing: number;
}

/** Where a line begins. */
export interface Cursor extends Position {
  /** The inline boxes that earlier lines have opened, outermost first. */
  readonly open: readonly Item[];
}

export const BEGINNING: Cursor = { index: 0, offset: 0, open: [] };

export interface Line {
  readonly start: Cursor;
  readonly end: Cursor & LineEnd;
  readonly parts: readonly Part[];
  readonly indent: number;
  /** With the indent, and with any spaces that hang. */
  readonly width: number;
  /** The width of the preserved spaces at its end that may run over its edge. */
  readonly hang: number;
  readonly baseLevel: number;
}

/** The edges of one end that boxes with `box-decoration-break: clone` repeat. */
function clonedWidthOf({ hasClonedEdges }: Paragraph, open: readonly Item[], end: End, basis: number): number {
  if (!hasClonedEdges) return 0;
  return open.reduce((sum, { box }) => sum + (clonesEdges(box!) ? edgeWidthOf(box!, end, basis) : 0), 0);
}

function partsBetween(paragraph: Paragraph, from: Position, to: Position, room: Room, used: number): Part[] {
  const { items, text } = paragraph;
  const parts: Part[] = [];
  let hasContent = false;
  for (let index = from.index; index < to.index || (index === to.index && items[index]?.start < to.offset); index++) {
    const item = items[index];
    const { kind, box } = item;
    let start = Math.max(item.start, from.offset);
    const end = Math.min(item.end, to.offset);
    let width = 0;
    if (kind === 'text') {
      if (!hasContent && item.textStyle.collapses && text.charCodeAt(start) === SPACE) start++;
      if (start >= end) continue;
      width = paragraph.widthOf(start, end);
    } else if (kind === 'open' || kind === 'close') width = edgeWidthOf(box!, kind, room.basis);
    else if (kind === 'atomic') width = room.widthOf(box!);
    else if (kind === 'tab') width = paragraph.tabWidthAt(item, room.inset + used);
    parts.push({ item, start, end, width, level: item.level, followsContent: hasContent, spacing: 0 });
    hasContent ||= !isTransparent(item);
    used += width;
  }
  return parts;
}

/** Chromium spares itself shaping a line's last word again where nothing shows the difference. */
function needsExactEnd(block: Box, open: readonly Item[], baseLevel: number): boolean {
  const align = block.style.get('text-align');
  const isFlush = align === 'start' || align.endsWith(baseLevel ? 'right' : 'left');
  return !isFlush || (open.length > 0 && styleInsetsOf(open.at(-1)!.style, 0).border !== NO_EDGES);
}

/** Removes a collapsible space from the end, and gives the width of the preserved ones that hang there. */
function trimEnd(
  paragraph: Paragraph,
  parts: Part[],
  end: Cursor & LineEnd,
  baseLevel: number,
  reshapes: boolean,
): number {
  const { text, block } = paragraph;
  let hang = 0;
  for (let i = parts.length - 1; i >= 0; i--) {
    const part = parts[i];
    const { item, start } = part;
    const { collapses, hangs } = item.textStyle;
    if (isTransparent(item) || item.kind === 'break') continue;
    if (item.kind === 'atomic' || !(collapses || hangs)) break;
    let last = item.kind === 'tab' ? start : part.end;
    while (last > start && text.charCodeAt(last - 1) === SPACE) last--;
    if (last === part.end) {
      if (!end.isLast && !hang && end.offset === last) {
        const width = reshapes && last < item.end ? paragraph.widthAtLineEnd(item, start, last) : part.width;
        part.width = width + paragraph.hyphenWidthAt(item, last);
      }
      break;
    }
    if (collapses && hang) {
      hang += paragraph.widthOf(last, part.end);
    } else if (last === start) {
      if (collapses) parts.splice(i, 1);
      else hang += part.width;
      part.level = baseLevel;
    } else if (!collapses && end.isLast && part.level === baseLevel) {
      hang += part.width - paragraph.widthOf(start, last);
    } else {
      const spaces = { ...part, start: last, width: paragraph.widthOf(last, part.end), level: baseLevel };
      const isExact = reshapes && needsExactEnd(block, end.open, baseLevel);
      part.width = isExact ? paragraph.widthAtLineEnd(item, start, last) : paragraph.widthOf(start, last);
      part.end = last;
      if (!collapses) parts.splice(i + 1, 0, spaces);
      if (!collapses) hang += spaces.width;
    }
    if (last > start || collapses) break;
  }
  return hang;
}

export function openAfter(open: readonly Item[], parts: readonly Part[]): readonly Item[] {
  let stack: Item[] | undefined;
  for (const { item } of parts) {
    if (item.kind === 'open') (stack ??= [...open]).push(item);
    else if (item.kind === 'close') (stack ??= [...open]).pop();
  }
  return stack ?? open;
}

export function nextLine(paragraph: Paragraph, start: Cursor, room: Room): Line {
  const { block, baseLevels } = paragraph;
  const indent = start === BEGINNING ? resolve(block.style.get('text-indent'), room.basis)! : 0;
  const used = indent + clonedWidthOf(paragraph, start.open, 'open', room.basis);
  const reserved = clonedWidthOf(paragraph, start.open, 'close', room.basis);
  const found = findLineEnd(paragraph, { index: start.index, offset: start.offset, used, reserved }, room);
  const parts = partsBetween(paragraph, start, found, room, used);
  const { index, offset, isLast, overflows } = found;
  const end = { index, offset, isLast, overflows, open: openAfter(start.open, parts) };
  const baseLevel = baseLevels?.[start.index] ?? 0;
  const hang = trimEnd(paragraph, parts, end, baseLevel, !room.isMinContent);
  block.scene.spend(5 * (parts.length + 1) + start.open.length);
  const width = parts.reduce(
    (sum, part) => sum + part.width,
    used + clonedWidthOf(paragraph, end.open, 'close', room.basis),
  );
  return { start, end, parts, indent, width, hang, baseLevel };
}
