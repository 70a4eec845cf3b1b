// https://svgwg.org/svg2-draft/text.html#TextElementTextLengthAttribute
import { extentOf, indexOfFragmentAt, type Fragment } from './fragments.js';
import type { Orders } from './reordering.js';
import type { Span } from './spans.js';

/** Each fragment that a span has fitted, and the first fragment of the outermost such span. */
type Fitted = Map<Fragment, Fragment>;

function stretchGlyphs(own: readonly Fragment[], low: number, factor: number, fitted: Fitted): void {
  for (const fragment of own) {
    fragment.along = low + (fragment.along - low) * factor;
    if (fitted.has(fragment)) continue;
    fragment.stretch = factor;
    fragment.size *= factor;
  }
}

/** A span that is fitted already counts as one character. Gives the whole shift. */
function addSpacing(visual: readonly Fragment[], excess: number, fitted: Fitted): number {
  const unitOf = (fragment: Fragment): Fragment => fitted.get(fragment) ?? fragment;
  const gaps = new Set(visual.map(unitOf)).size - 1;
  let shift = 0;
  for (const fragment of visual) {
    fragment.along += shift;
    if (gaps && unitOf(fragment) === fragment) shift += excess / gaps;
  }
  return shift;
}

/** Inner elements first. */
export function applyTextLengths(spans: readonly Span[], { logical, visual }: Orders): void {
  const fitted: Fitted = new Map();
  const places = new Map(visual.map((fragment, i) => [fragment, i]));
  for (const { node, textLength, attributes, start, end } of [...spans].reverse()) {
    if (textLength === null || start === end) continue;
    const after = indexOfFragmentAt(logical, end - 1) + 1;
    const own = logical.slice(indexOfFragmentAt(logical, start), after);
    const { low, high } = extentOf(own, 0, own.length);
    let shift = textLength - (high - low);
    if (!attributes.stretches) {
      shift = addSpacing(
        [...own].sort((a, b) => places.get(a)! - places.get(b)!),
        shift,
        fitted,
      );
    } else if (high > low) stretchGlyphs(own, low, textLength / (high - low), fitted);
    for (const fragment of own) fitted.set(fragment, own[0]);
    let next = after;
    for (; next < logical.length && !logical[next].startsChunk; next++) logical[next].along += shift;
    node.scene.spend(5 * own.length + next - after);
  }
}
