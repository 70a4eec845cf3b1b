// https://drafts.csswg.org/css-flexbox/#layout-algorithm
import { staticPositionIn } from '../alignment.js';
import type { Algorithm, Content, Frame } from '../box.js';
import { contentBoxOf, itemsOf, outOfFlowChildrenOf } from '../items.js';
import { FlexContainer } from './container.js';
import { resolveFlexibleLengths } from './flexible-lengths.js';
import { flexContentWidths } from './intrinsic-widths.js';
import { flexItemsOf } from './item.js';
import { calculateCrossSize, collectIntoLines, crossSizeOf, longestOf } from './lines.js';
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

function layOut(frame: Frame): Content {
  const container = new FlexContainer(frame.box, frame.contentWidth, frame.contentHeight);
  const { isColumn, mainGap, crossGap } = container;
  const items = flexItemsOf(container, itemsOf(frame.box));
  const room = container[container.main] ?? frame.contentHeightFor(Infinity);
  const lines = collectIntoLines(container, items, room);
  const mainSize = isColumn ? frame.contentHeightFor(longestOf(lines)) : frame.contentWidth;
  const crossSize = definiteCrossSize(container, frame);
  for (const line of lines) {
    resolveFlexibleLengths(line.items, mainSize - mainGap * (line.items.length - 1));
    calculateCrossSize(line, crossSize);
  }
  const height = isColumn ? longestOf(lines) : crossSizeOf(lines, crossGap);
  const usedHeight = frame.contentHeightFor(height);
  const baselines = placeLines(frame, container, lines, usedHeight);
  addOutOfFlowChildren(frame, container, usedHeight);
  return { height, ...baselines };
}

export const FLEX: Algorithm = { layOut, contentWidths: flexContentWidths };
