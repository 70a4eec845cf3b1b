// Each outermost svg has a clock. It starts at 0 and moves only when it is set, so no timer ever runs.
import { memoize } from '../dom/optional-builtins.js';
import { svgAncestorOf, svgTagOf } from '../dom/tree.js';

export interface Clock {
  readonly svg: Element;
  time: number;
  paused: boolean;
}

const clockOfSvg = memoize<Element, Clock>((svg) => ({ svg, time: 0, paused: false }));

/** Gives null outside any svg. */
export function clockOf(element: Element): Clock | null {
  let outermost = svgTagOf(element) === 'svg' ? element : null;
  for (let svg = svgAncestorOf(element, ['svg']); svg; svg = svgAncestorOf(svg, ['svg'])) outermost = svg;
  return outermost && clockOfSvg(outermost);
}

/** The times that events, `beginElementAt` and `endElementAt` have added to an animation. */
export const scriptedTimesOf = memoize<Element, { begin: number[]; end: number[] }>(() => ({ begin: [], end: [] }));
