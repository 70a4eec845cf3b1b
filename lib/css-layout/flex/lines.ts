// https://drafts.csswg.org/css-flexbox/#flex-lines
import { resumableFold } from '../resume.js';
import { MAX_SIZE } from '../units.js';
import { balancedStarts } from './balance.js';
import type { FlexContainer } from './container.js';
import { resolveFlexibleLengths } from './flexible-lengths.js';
import type { FlexItem, Slot } from './item.js';

export interface FlexLine {
  readonly items: FlexItem[];
  /** The sum of the outer hypothetical main sizes and the gaps. */
  hypotheticalSize: number;
  crossSize: number;
  /** How far the shared baseline is from each edge of the line that has a baseline-sharing group. */
  readonly ascents: { start?: number; end?: number };
  /** Where its items were last put. */
  slots: readonly Slot[] | null;
}

/** https://drafts.csswg.org/css-flexbox/#algo-line-break */
export function collectIntoLines(
  { box, isMultiLine, isBalanced, mainGap }: FlexContainer,
  items: readonly FlexItem[],
  room: number,
): FlexLine[] {
  const outerSizeOf = (item: FlexItem): number => item.hypotheticalSize + item.mainMargin;
  const starts = isBalanced && room < MAX_SIZE && balancedStarts(box.scene, items.map(outerSizeOf), mainGap, room);
  const lines: FlexLine[] = [];
  let line: FlexLine | undefined;
  for (let i = 0; i < items.length; i++) {
    const size = outerSizeOf(items[i]);
    if (!line || (starts ? starts.has(i) : isMultiLine && line.hypotheticalSize + mainGap + size > room)) {
      lines.push((line = { items: [], hypotheticalSize: -mainGap, crossSize: 0, ascents: {}, slots: null }));
    }
    line.items.push(items[i]);
    line.hypotheticalSize += mainGap + size;
  }
  return lines;
}

/** https://drafts.csswg.org/css-flexbox/#algo-cross-line. With a `definite` size, only the baselines are sought. */
function calculateCrossSize(line: FlexLine, definite: number | null): void {
  const descents = { start: -Infinity, end: -Infinity };
  let largest = 0;
  for (const item of line.items) {
    if (item.baseline) {
      const edge = item.edge === 'end' ? 'end' : 'start';
      const ascent = item.ascentOf(item.measure());
      descents[edge] = Math.max(descents[edge], item.outerHypotheticalCrossSize() - ascent);
      line.ascents[edge] = Math.max(line.ascents[edge] ?? ascent, ascent);
      largest = Math.max(largest, line.ascents[edge] + descents[edge]);
    } else if (definite === null) {
      largest = Math.max(largest, item.outerHypotheticalCrossSize());
    }
  }
  line.crossSize = definite ?? largest;
}

/** Flexes each line's items, and finds its cross size. */
export function sizeLines(
  { mainGap }: FlexContainer,
  lines: readonly FlexLine[],
  mainSize: number,
  crossSize: number | null,
): void {
  for (const line of lines) {
    resolveFlexibleLengths(line.items, mainSize - mainGap * (line.items.length - 1));
    calculateCrossSize(line, crossSize);
  }
}

/** The lines that a further item has closed, and how many items they hold. */
const closing = resumableFold<{ lines: readonly FlexLine[]; count: number }>();

/** No line of a row that simply wraps bears on one before it, so more items leave all but the last as they are. */
export function sizedLinesOfRow(
  container: FlexContainer,
  items: readonly FlexItem[],
  width: number,
): readonly FlexLine[] {
  // There are no other inputs, since each item is made for one style and size of its container.
  const closed = closing(items, [], { lines: [], count: 0 }, ({ lines, count }, _, to) => {
    const added = collectIntoLines(container, items.slice(count, to), width);
    const open = added.pop()!;
    sizeLines(container, added, width, null);
    return { lines: lines.concat(added), count: to - open.items.length };
  });
  const last = collectIntoLines(container, items.slice(closed.count), width);
  sizeLines(container, last, width, null);
  return closed.lines.concat(last);
}

export const longestOf = (lines: readonly FlexLine[]): number =>
  lines.reduce((longest, line) => Math.max(longest, line.hypotheticalSize), 0);

export function crossSizeOf(lines: readonly FlexLine[], gap: number): number {
  let sum = gap * Math.max(0, lines.length - 1);
  for (let i = 0; i < lines.length; i++) sum += lines[i].crossSize;
  return sum;
}
