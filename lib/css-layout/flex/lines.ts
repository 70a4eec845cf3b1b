// https://drafts.csswg.org/css-flexbox/#flex-lines
import { MAX_SIZE } from '../units.js';
import { balancedStarts } from './balance.js';
import type { FlexContainer } from './container.js';
import type { FlexItem } from './item.js';

export interface FlexLine {
  readonly items: FlexItem[];
  /** The sum of the outer hypothetical main sizes and the gaps. */
  hypotheticalSize: number;
  crossSize: number;
  /** How far the shared baseline is from each edge of the line that has a baseline-sharing group. */
  readonly ascents: { start?: number; end?: number };
}

/** https://drafts.csswg.org/css-flexbox/#algo-line-break */
export function collectIntoLines(
  { box, isMultiLine, mainGap }: FlexContainer,
  items: readonly FlexItem[],
  room: number,
): FlexLine[] {
  const outerSizeOf = (item: FlexItem): number => item.hypotheticalSize + item.mainMargin;
  const isBalanced = isMultiLine && room < MAX_SIZE && box.style.get('flex-wrap').endsWith('balance');
  const starts = isBalanced && balancedStarts(box.scene, items.map(outerSizeOf), mainGap, room);
  const lines: FlexLine[] = [];
  let line: FlexLine | undefined;
  for (let i = 0; i < items.length; i++) {
    const size = outerSizeOf(items[i]);
    if (!line || (starts ? starts.has(i) : isMultiLine && line.hypotheticalSize + mainGap + size > room)) {
      lines.push((line = { items: [], hypotheticalSize: -mainGap, crossSize: 0, ascents: {} }));
    }
    line.items.push(items[i]);
    line.hypotheticalSize += mainGap + size;
  }
  return lines;
}

/** https://drafts.csswg.org/css-flexbox/#algo-cross-line. With a `definite` size, only the baselines are sought. */
export function calculateCrossSize(line: FlexLine, definite: number | null): void {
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

export const longestOf = (lines: readonly FlexLine[]): number =>
  lines.reduce((longest, line) => Math.max(longest, line.hypotheticalSize), 0);

export const crossSizeOf = (lines: readonly FlexLine[], gap: number): number =>
  lines.reduce((sum, line, i) => sum + line.crossSize + (i ? gap : 0), 0);
