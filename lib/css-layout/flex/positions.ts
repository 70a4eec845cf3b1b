// https://drafts.csswg.org/css-flexbox/#main-alignment and https://drafts.csswg.org/css-flexbox/#cross-alignment
import { baselineOf, distribute, offsetAt, startMarginOf, stretches } from '../alignment.js';
import type { Content } from '../box.js';
import type { Fragment, Frame } from '../fragment.js';
import { addItem, widenMargins } from '../items.js';
import { snapToNearest } from '../units.js';
import type { FlexContainer } from './container.js';
import type { FlexItem } from './item.js';
import { crossSizeOf, type FlexLine } from './lines.js';

type Baselines = Pick<Content, 'firstBaseline' | 'lastBaseline'>;

/** Hands out equal parts of a space, with the odd 64ths spread among them. */
function partsOf(space: number, parts: number): () => number {
  let taken = 0;
  return () => (parts ? snapToNearest((space * ++taken) / parts) - snapToNearest((space * (taken - 1)) / parts) : 0);
}

/** https://drafts.csswg.org/css-flexbox/#algo-line-stretch. Gives the space that stays free. */
function stretchLines(container: FlexContainer, lines: readonly FlexLine[], size: number): number {
  const free = size - crossSizeOf(lines, container.crossGap);
  if (container.isMultiLine && (free < 0 || !stretches(container.box.style.get('align-content')))) return free;
  const nextPart = partsOf(free, lines.length);
  for (const line of lines) line.crossSize += nextPart();
  return 0;
}

/** https://drafts.csswg.org/css-flexbox/#algo-cross-align. Gives the margin box's offset in the line. */
function alignSelf(item: FlexItem, fragment: Fragment, line: FlexLine, free: number): number {
  if (!item.baseline) return offsetAt(item.edge, item.isSafe ? Math.max(0, free) : free);
  const ascent = item.ascentOf(fragment);
  return item.edge === 'start' ? line.ascents.start! - ascent : free - line.ascents.end! + ascent;
}

/** https://drafts.csswg.org/css-flexbox/#algo-main-align. Gives the baselines of the line's first and last item. */
function placeLine(frame: Frame, container: FlexContainer, line: FlexLine, mainSize: number, at: number): Baselines {
  const { box, main, cross, mainGap, isColumn } = container;
  const items = container.isReversed ? line.items.slice().reverse() : line.items;
  let free = mainSize - mainGap * (items.length - 1);
  let autoMargins = 0;
  for (const { targetSize, mainMargin, mainAutoMargins } of items) {
    free -= targetSize + mainMargin;
    autoMargins += +mainAutoMargins.start + +mainAutoMargins.end;
  }
  const nextAutoMargin = partsOf(Math.max(0, free), autoMargins);
  if (autoMargins) free = Math.min(0, free);
  const { offset, parts } = distribute(container.justifyContent, container.mainEdge, free, items.length);
  const nextSpacing = partsOf(free, parts);

  let [position, firstBaseline, lastBaseline] = [offset, 0, 0];
  for (const item of items) {
    const fragment = item.layOutIn(line.crossSize);
    const room = line.crossSize - fragment[cross] - item.margin[cross];
    const { start, end } = item.crossAutoMargins;
    const autoMargin = offsetAt(start && end ? 'center' : 'end', Math.max(0, room));
    const before = item.mainAutoMargins.start ? nextAutoMargin() : 0;
    const after = item.mainAutoMargins.end ? nextAutoMargin() : 0;
    let margin = widenMargins(item.margin, main, box, before, after);
    margin = widenMargins(margin, cross, box, start ? autoMargin : 0, end ? autoMargin : 0);

    const along = position + startMarginOf(margin, main, box);
    const across = at + alignSelf(item, fragment, line, room) + startMarginOf(margin, cross, box);
    const y = isColumn ? along : across;
    addItem(frame, fragment, isColumn ? across : along, y, margin);
    position += item.targetSize + margin[main] + mainGap + nextSpacing();
    if (item === items[0]) firstBaseline = y + baselineOf(fragment, 'height', box, false);
    lastBaseline = y + baselineOf(fragment, 'height', box, true);
  }
  // https://drafts.csswg.org/css-flexbox/#flex-baselines
  const { start, end } = isColumn ? ({} as FlexLine['ascents']) : line.ascents;
  const upper = start === undefined ? null : at + start;
  const lower = end === undefined ? null : at + line.crossSize - end;
  return {
    firstBaseline: frame.inset.top + (upper ?? lower ?? firstBaseline),
    lastBaseline: frame.inset.top + (lower ?? upper ?? lastBaseline),
  };
}

/** https://drafts.csswg.org/css-flexbox/#algo-line-align. Adds the items to the frame, and gives its baselines. */
export function placeLines(frame: Frame, container: FlexContainer, lines: FlexLine[], height: number): Baselines {
  if (!lines.length) return {};
  const [mainSize, crossSize] = container.isColumn ? [height, frame.contentWidth] : [frame.contentWidth, height];
  if (container.isWrapReversed) lines.reverse();
  const free = stretchLines(container, lines, crossSize);
  const alignment = container.box.style.get('align-content');
  const edge = container.crossEdgeOf(
    alignment.position === 'baseline' ? 'flex-start' : alignment.position,
    container.box,
  );
  const { offset, parts } = distribute(alignment, edge, free, lines.length);
  const nextSpacing = partsOf(free, parts);
  let at = offset;
  const baselines = lines.map((line) => {
    const ofLine = placeLine(frame, container, line, mainSize, at);
    at += line.crossSize + container.crossGap + nextSpacing();
    return ofLine;
  });
  return { firstBaseline: baselines[0].firstBaseline, lastBaseline: baselines[lines.length - 1].lastBaseline };
}
