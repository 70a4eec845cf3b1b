// https://drafts.csswg.org/css-flexbox/#main-alignment and https://drafts.csswg.org/css-flexbox/#cross-alignment
import { baselineOf, distribute, offsetAt, startMarginOf, stretches } from '../alignment.js';
import type { Content, Fragment, Frame, Placed } from '../box.js';
import { addItem, widenMargins } from '../items.js';
import { resumableFill } from '../resume.js';
import { snapToNearest } from '../units.js';
import type { FlexContainer } from './container.js';
import type { Slot } from './item.js';
import { crossSizeOf, type FlexLine } from './lines.js';

type Baselines = Pick<Content, 'firstBaseline' | 'lastBaseline'>;

/** Hands out equal parts of a space, with the odd 64ths spread among them. */
function partsOf(space: number, parts: number): () => number {
  if (!space || !parts) return () => 0;
  let taken = 0;
  return () => snapToNearest((space * ++taken) / parts) - snapToNearest((space * (taken - 1)) / parts);
}

/** https://drafts.csswg.org/css-flexbox/#algo-line-stretch */
const stretchesLines = ({ isMultiLine, box }: FlexContainer, free: number): boolean =>
  !isMultiLine || (free >= 0 && stretches(box.style.get('align-content')));

/** https://drafts.csswg.org/css-flexbox/#algo-main-align. `lineStart` is the line's offset in the cross axis. */
function slotsIn(
  container: FlexContainer,
  line: FlexLine,
  mainSize: number,
  lineStart: number,
  lineSize: number,
): Slot[] {
  const { mainGap, justifyContent } = container;
  const items = container.isReversed ? line.items.slice().reverse() : line.items;
  let free = mainSize - mainGap * (items.length - 1);
  let autoMargins = 0;
  for (const { targetSize, mainMargin, mainAutoMargins } of items) {
    free -= targetSize + mainMargin;
    autoMargins += +mainAutoMargins.start + +mainAutoMargins.end;
  }
  const nextAutoMargin = partsOf(Math.max(0, free), autoMargins);
  if (autoMargins) free = Math.min(0, free);
  const { offset, parts } = distribute(justifyContent, container.mainEdge, free, items.length);
  const nextSpacing = partsOf(free, parts);
  const slots: Slot[] = [];
  let position = offset;
  for (const item of items) {
    const before = item.mainAutoMargins.start ? nextAutoMargin() : 0;
    const after = item.mainAutoMargins.end ? nextAutoMargin() : 0;
    const ascent = item.baseline ? line.ascents[item.edge === 'start' ? 'start' : 'end']! : 0;
    slots.push(item.slotAt(position, before, after, lineStart, lineSize, ascent));
    position += before + item.targetSize + item.mainMargin + after + mainGap + nextSpacing();
  }
  return slots;
}

/** https://drafts.csswg.org/css-flexbox/#algo-cross-align. Gives the margin box's offset in the line. */
function alignSelf({ item, ascent }: Slot, fragment: Fragment, free: number): number {
  if (!item.baseline) return offsetAt(item.edge, item.isSafe ? Math.max(0, free) : free);
  const shim = ascent - item.ascentOf(fragment);
  return item.edge === 'start' ? shim : free - shim;
}

/** The offsets are from the start of the content box. */
function placeIn(slot: Slot): Placed {
  const { item, position, before, after, lineStart, lineSize } = slot;
  const { box, main, cross, isColumn } = item.container;
  const fragment = item.layOutIn(lineSize);
  const room = lineSize - fragment[cross] - item.margin[cross];
  const { start, end } = item.crossAutoMargins;
  const autoMargin = offsetAt(start && end ? 'center' : 'end', Math.max(0, room));
  let margin = widenMargins(item.margin, main, box, before, after);
  margin = widenMargins(margin, cross, box, start ? autoMargin : 0, end ? autoMargin : 0);
  const along = position + startMarginOf(margin, main, box);
  const across = lineStart + alignSelf(slot, fragment, room) + startMarginOf(margin, cross, box);
  return { fragment, x: isColumn ? across : along, y: isColumn ? along : across, margin };
}

/** https://drafts.csswg.org/css-flexbox/#flex-baselines. `slot` is the first of the first line, or the last of the last. */
function baselineOfLine({ ascents }: FlexLine, slot: Slot, isLast: boolean): number {
  const { box, isColumn } = slot.item.container;
  const upper = isColumn || ascents.start === undefined ? null : slot.lineStart + ascents.start;
  const lower = isColumn || ascents.end === undefined ? null : slot.lineStart + slot.lineSize - ascents.end;
  const { fragment, y } = placeIn(slot);
  return (isLast ? (lower ?? upper) : (upper ?? lower)) ?? y + baselineOf(fragment, 'height', box, isLast);
}

const filling = resumableFill<void>();

/** https://drafts.csswg.org/css-flexbox/#algo-line-align. Adds the items to the frame, and gives its baselines. */
export function placeLines(
  frame: Frame,
  container: FlexContainer,
  given: readonly FlexLine[],
  height: number,
): Baselines {
  if (!given.length) return {};
  const [mainSize, crossSize] = container.isColumn ? [height, frame.contentWidth] : [frame.contentWidth, height];
  const lines = container.isWrapReversed ? given.slice().reverse() : given;
  const spare = crossSize - crossSizeOf(lines, container.crossGap);
  const free = stretchesLines(container, spare) ? 0 : spare;
  const alignment = container.box.style.get('align-content');
  const edge = container.crossEdgeOf(
    alignment.position === 'baseline' ? 'flex-start' : alignment.position,
    container.box,
  );
  const { offset, parts } = distribute(alignment, edge, free, lines.length);
  const [nextSpacing, nextStretch] = [partsOf(free, parts), partsOf(spare - free, lines.length)];
  const slots: Slot[] = [];
  for (let i = 0, at = offset; i < lines.length; i++) {
    const line = lines[i];
    const size = line.crossSize + nextStretch();
    const first = line.slots?.[0];
    if (first?.lineStart !== at || first.lineSize !== size) line.slots = slotsIn(container, line, mainSize, at, size);
    for (const slot of line.slots!) slots.push(slot);
    at += size + container.crossGap + nextSpacing();
  }
  const { top, left, right } = frame.inset;
  filling(slots, [frame.width, top, left, right], frame, {
    advance(from, to) {
      for (const { fragment, x, y, margin } of slots.slice(from, to).map(placeIn)) {
        addItem(frame, fragment, x, y, margin);
      }
    },
  });
  return {
    firstBaseline: top + baselineOfLine(lines[0], slots[0], false),
    lastBaseline: top + baselineOfLine(lines[lines.length - 1], slots[slots.length - 1], true),
  };
}
