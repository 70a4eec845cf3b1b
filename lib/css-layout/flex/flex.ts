// https://drafts.csswg.org/css-flexbox/#layout-algorithm
import { staticPositionIn } from '../alignment.js';
import type { Algorithm, Content, Frame } from '../box.js';
import { contentBoxOf, itemsOf, outOfFlowChildrenOf } from '../items.js';
import { FlexContainer } from './container.js';
import { flexContentWidths } from './intrinsic-widths.js';
import { flexItemsOf } from './item.js';
import { collectIntoLines, crossSizeOf, longestOf, sizedLinesOfRow, sizeLines, type FlexLine } from './lines.js';
import { placeLines } from './positions.js';

/** That of a single line, unless the container's content may yet change its height. */
function definiteCrossSize({ isMultiLine, isColumn, width, height }: FlexContainer, frame: Frame): number | null {
  if (isMultiLine) return null;
  if (isColumn) return width;
  return frame.contentHeightFor(0) === frame.contentHeightFor(Infinity) ? height : null;
}

/** https://drafts.csswg.org/css-flexbox/#abspos-items */
function addOutOfFlowChildren(frame: Frame, container: FlexContainer, height: number): void {
  for (const child of outOfFlowChildrenOf(frame.box)) {
    const main = container.mainEdge;
    const cross = container.crossEdgeOf(container.alignSelfOf(child).position, child);
    const [inline, block] = container.isColumn ? [cross, main] : [main, cross];
    const position = staticPositionIn(contentBoxOf(frame, height), frame.box, inline, block);
    frame.addOutOfFlow(child, { ...position, isSideways: container.isColumn });
  }
}

function sizedLinesOf(container: FlexContainer, frame: Frame): readonly FlexLine[] {
  const { isColumn, isMultiLine, isBalanced } = container;
  const items = flexItemsOf(container, itemsOf(frame.box));
  if (isMultiLine && !isColumn && !isBalanced) return sizedLinesOfRow(container, items, frame.contentWidth);
  const lines = collectIntoLines(container, items, container[container.main] ?? frame.contentHeightFor(Infinity));
  const mainSize = isColumn ? frame.contentHeightFor(longestOf(lines)) : frame.contentWidth;
  sizeLines(container, lines, mainSize, definiteCrossSize(container, frame));
  return lines;
}

function layOut(frame: Frame): Content {
  const container = new FlexContainer(frame.box, frame.contentWidth, frame.contentHeight);
  const lines = sizedLinesOf(container, frame);
  const height = container.isColumn ? longestOf(lines) : crossSizeOf(lines, container.crossGap);
  const usedHeight = frame.contentHeightFor(height);
  const baselines = placeLines(frame, container, lines, usedHeight);
  addOutOfFlowChildren(frame, container, usedHeight);
  return { height, ...baselines };
}

export const FLEX: Algorithm = { layOut, contentWidths: flexContentWidths };
