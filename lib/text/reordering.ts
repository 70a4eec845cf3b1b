// The bidirectional algorithm, on each text chunk by itself. https://svgwg.org/svg2-draft/text.html#BidiReordering
import { embeddingLevels, mayReorder, visualOrder, bidiControls } from './bidi.js';
import { fragmentOf, type Fragment } from './fragments.js';
import type { Span, TextContent } from './spans.js';

export interface Orders {
  readonly logical: readonly Fragment[];
  /** From left to right, or from the top down. */
  readonly visual: readonly Fragment[];
}

/** The algorithm ignores embeddings past this depth. */
const MAX_DEPTH = 125;

type Controls = readonly [start: string, end: string];

/** A `text` is a paragraph, which needs controls only to override. */
function controlsOf({ style, parent }: Span): Controls | null {
  if (parent) return style.bidiControls[0] ? style.bidiControls : null;
  return style.unicodeBidi.endsWith('override') ? bidiControls('bidi-override', style.direction) : null;
}

/** For each span, those among it and its ancestors that have controls, outermost first. */
function embeddingsOf(spans: readonly Span[]): Map<Span | null, readonly Span[]> {
  const embeddings = new Map<Span | null, readonly Span[]>([[null, []]]);
  for (const span of spans) {
    const outer = embeddings.get(span.parent)!;
    embeddings.set(span, controlsOf(span) && outer.length < MAX_DEPTH ? [...outer, span] : outer);
  }
  return embeddings;
}

/** The text with control characters for `unicode-bidi` and around each chunk, and where each fragment is in that. */
function withControls(
  { text, spans }: TextContent,
  fragments: readonly Fragment[],
): { paragraph: string; starts: number[] } {
  const embeddings = embeddingsOf(spans);
  const hasChunks = fragments.some((fragment, i) => i > 0 && fragment.startsChunk);
  const [startChunk, endChunk] = bidiControls(hasChunks ? 'isolate' : 'normal', spans[0].style.direction);
  let paragraph = startChunk;
  let open: readonly Span[] = [];
  const starts = fragments.map(({ span, start, end, startsChunk }, i) => {
    const wanted = embeddings.get(span)!;
    let shared = 0;
    while (!startsChunk && shared < open.length && open[shared] === wanted[shared]) shared++;
    for (let k = open.length - 1; k >= shared; k--) paragraph += controlsOf(open[k])![1];
    if (startsChunk && i > 0) paragraph += endChunk + startChunk;
    for (let k = shared; k < wanted.length; k++) paragraph += controlsOf(wanted[k])![0];
    open = wanted;
    paragraph += text.slice(start, end);
    return paragraph.length - (end - start);
  });
  return { paragraph, starts };
}

export const isLeftToRight = ({ text, spans }: TextContent): boolean =>
  !mayReorder(text, 'ltr') && spans.every(({ style }) => style.direction === 'ltr');

/** Cuts the fragments further, so that each has one level. */
export function reorder(content: TextContent, fragments: readonly Fragment[]): Orders {
  if (isLeftToRight(content)) return { logical: fragments, visual: fragments };
  const { direction, unicodeBidi } = content.spans[0].style;
  const { paragraph, starts } = withControls(content, fragments);
  content.spans[0].node.scene.spend(10 * paragraph.length);
  const levels = embeddingLevels(paragraph, unicodeBidi === 'plaintext' ? 'auto' : direction)?.levels;
  if (!levels) return { logical: fragments, visual: fragments };
  // The controls are ordered too, since the level of an isolate's keeps its neighbours apart.
  const items: (Fragment | number)[] = [];
  let position = 0;
  fragments.forEach((whole, i) => {
    for (; position < starts[i]; position++) items.push(levels[position]);
    for (let start = whole.start, end = start; start < whole.end; start = end) {
      const level = levels[position];
      for (; end < whole.end && levels[position] === level; position++) end++;
      const isFirst = start === whole.start;
      const part = fragmentOf(whole.run, start, end, isFirst ? whole.given : undefined, isFirst && whole.startsChunk);
      part.level = level;
      items.push(part);
    }
  });
  const isFragment = (item: Fragment | number): item is Fragment => typeof item !== 'number';
  const order = visualOrder(items.map((item) => (isFragment(item) ? item.level : item)));
  return { logical: items.filter(isFragment), visual: order.map((i) => items[i]).filter(isFragment) };
}
