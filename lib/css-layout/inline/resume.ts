// A paragraph that has been added to keeps its first items, and the lines that read no others still hold.
import type { Rect } from '../../geometry/rect.js';
import type { Frame, OutOfFlow, Placed, TextPiece } from '../box.js';
import type { Item } from './item.js';
import type { Cursor } from './line.js';

export interface StackedLine {
  readonly end: Cursor;
  /** Null for a line that takes no room. */
  readonly bounds: Rect | null;
  readonly baseline: number;
  /** Where the next line begins. */
  readonly bottom: number;
  /** The index of the furthest item that was read for it, or for a line before it. */
  readonly horizon: number;
  /** That item. It is null past the last one, and once a float is placed, since then there is no going on. */
  readonly lastRead: Item | null;
  /** How many of each the frame had after it. */
  readonly children: number;
  readonly texts: number;
  readonly outOfFlow: number;
}

interface Stack {
  /** All that its lines read, beside the items. */
  readonly inputs: string;
  readonly lines: readonly StackedLine[];
  readonly children: readonly Placed[];
  readonly texts: readonly TextPiece[];
  readonly outOfFlow: readonly OutOfFlow[];
}

/** A flex item or a cell is laid out in more than one room. */
const KEPT_STACKS = 3;

/** By their first item. An item stays in a paragraph only while all up to its end does, so no line can be stale. */
const stacks = new WeakMap<Item, readonly Stack[]>();

/** `limit` is what balancing narrows the lines to. */
export function inputsOf(
  { box, inset, contentWidth, contentHeight, percentHeight, constraints }: Frame,
  limit: number,
): string {
  const { percentWidth, exclusions } = constraints;
  const sizes = [
    inset.left,
    inset.top,
    contentWidth,
    contentHeight,
    percentHeight,
    percentWidth,
    constraints.percentHeight,
  ];
  return JSON.stringify([box.display, limit, sizes, exclusions]);
}

/** Gives the lines that still hold, and puts what is on them in the frame. */
export function resumeLines(frame: Frame, items: readonly Item[], inputs: string): StackedLine[] {
  const stack = stacks.get(items[0])?.find((each) => each.inputs === inputs);
  const index = stack?.lines.findLastIndex(({ horizon, lastRead }) => items[horizon] === lastRead) ?? -1;
  if (!stack || index < 0) return [];
  const last = stack.lines[index];
  frame.children = stack.children.slice(0, last.children);
  frame.texts = stack.texts.slice(0, last.texts);
  frame.outOfFlow = stack.outOfFlow.slice(0, last.outOfFlow);
  return stack.lines.slice(0, index + 1);
}

export function keepLines(frame: Frame, items: readonly Item[], inputs: string, lines: readonly StackedLine[]): void {
  const { children, texts, outOfFlow } = frame;
  const stack = { inputs, lines, children: children.slice(), texts: texts.slice(), outOfFlow: outOfFlow.slice() };
  const others = stacks.get(items[0])?.filter((each) => each.inputs !== inputs) ?? [];
  stacks.set(items[0], [stack, ...others].slice(0, KEPT_STACKS));
}
