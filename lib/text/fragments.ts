// Cuts text into the pieces that are placed as one. Most labels are a single piece.
import { countWhile } from '../dom/search.js';
import { isJoinedAt } from '../typefaces/shaping.js';
import type { Given, GivenPositions } from './given-positions.js';
import type { Run, Span, TextContent } from './spans.js';

/**
 * Its place is in the coordinates of its line, which are those of the `text` turned by the line's angle: `along` grows
 * in the direction that lines run, and `across` is downwards for a reader of the line.
 */
export interface Fragment {
  readonly run: Run;
  readonly span: Span;
  /** By code unit of the whole text. */
  readonly start: number;
  readonly end: number;
  readonly given: Given | undefined;
  readonly startsChunk: boolean;
  /** An odd one runs from right to left. */
  level: number;
  /** Its advance, and how much `textLength` has widened its glyphs to that. */
  size: number;
  stretch: number;
  /** The left end of its alphabetic baseline. */
  along: number;
  across: number;
  /** In degrees against its line, about that point. */
  angle: number;
  /** Whether it is off its path. */
  hidden: boolean;
}

const FRAGMENT_COST = 60;

export function fragmentOf(
  run: Run,
  start: number,
  end: number,
  given: Given | undefined,
  startsChunk: boolean,
): Fragment {
  const { span } = run;
  span.node.scene.spend(FRAGMENT_COST);
  return {
    run,
    span,
    start,
    end,
    given,
    startsChunk,
    level: 0,
    size: 0,
    stretch: 1,
    along: 0,
    across: 0,
    angle: 0,
    hidden: false,
  };
}

/** A new one starts with each text node, and at each character that has a position of its own. */
export function fragmentsOf({ text, runs }: TextContent, positions: GivenPositions): Fragment[] {
  const fragments: Fragment[] = [];
  let track = null;
  for (const run of runs) {
    const { span } = run;
    const lastCut = span.isSpread ? run.end : Math.min(run.end, positions.length);
    for (let start = run.start, end; start < run.end; start = end) {
      end = start + 1;
      while (end < lastCut && ((!span.isSpread && !positions[end]) || isJoinedAt(text, end))) end++;
      if (end >= lastCut) end = run.end;
      const given = positions[start];
      const startsChunk =
        given?.x !== undefined || given?.y !== undefined || (span.track !== null && span.track !== track);
      fragments.push(fragmentOf(run, start, end, given, startsChunk));
      track = span.track;
    }
  }
  return fragments;
}

/** Of the one that holds a code unit, in a list in logical order. */
export const indexOfFragmentAt = (fragments: readonly Fragment[], index: number): number =>
  countWhile(fragments, ({ end }) => end <= index);

/** How far along their line some of the fragments reach. */
export function extentOf(fragments: readonly Fragment[], first: number, end: number): { low: number; high: number } {
  let low = Infinity;
  let high = -Infinity;
  for (let i = first; i < end; i++) {
    low = Math.min(low, fragments[i].along);
    high = Math.max(high, fragments[i].along + fragments[i].size);
  }
  return { low, high };
}
