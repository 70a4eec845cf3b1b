// https://drafts.csswg.org/css-grid-2/#abspos
import type { Rect } from '../../geometry/rect.js';
import type { Span } from '../../style/grid-properties.js';
import { staticPositionIn } from '../alignment.js';
import { isRtl, type Box, type Frame } from '../box.js';
import { isContainingBlockOf } from '../containment.js';
import { contentBoxOf, leftOf, outOfFlowChildrenOf } from '../items.js';
import { alignmentOf } from './item.js';
import { isAuto, resolvePlacement } from './line-placement.js';
import type { Grid } from './structure.js';
import type { GridAxis } from './template.js';

/** From the content box's start. The padding edges stand in for `auto`, and for a line that the grid lacks. */
function offsetsOf(grid: () => Grid, { style }: Box, axis: GridAxis, padding: Span): Span {
  if (isAuto(style.get(`grid-${axis}-start`)) && isAuto(style.get(`grid-${axis}-end`))) return padding;
  const geometry = grid().axes[axis];
  const span = resolvePlacement(style, axis, geometry.lines);
  if (typeof span === 'number') return padding;
  const exists = (side: keyof Span): boolean =>
    !isAuto(style.get(`grid-${axis}-${side}`)) &&
    span[side] >= geometry.extent.start &&
    span[side] <= geometry.extent.end;
  const start = exists('start') ? geometry.startOf(span.start) : padding.start;
  return { start, end: Math.max(start, exists('end') ? geometry.endOf(span.end) : padding.end) };
}

function areaOf(frame: Frame, grid: () => Grid, box: Box, height: number): Rect {
  const { padding, inset, contentWidth } = frame;
  const [before, after] = isRtl(frame.box) ? [padding.right, padding.left] : [padding.left, padding.right];
  const column = offsetsOf(grid, box, 'column', { start: -before, end: contentWidth + after });
  const row = offsetsOf(grid, box, 'row', { start: -padding.top, end: height + padding.bottom });
  const width = column.end - column.start;
  return { x: leftOf(frame, column.start, width), y: inset.top + row.start, width, height: row.end - row.start };
}

/** `height` is the content box's. The grid is asked for only where a box names a line. */
export function addOutOfFlowChildren(frame: Frame, grid: () => Grid, height: number): void {
  frame.areaOf = (box) => areaOf(frame, grid, box, height);
  for (const child of outOfFlowChildrenOf(frame.box)) {
    const area = isContainingBlockOf(frame.box, child)
      ? areaOf(frame, grid, child, height)
      : contentBoxOf(frame, height);
    const [inline, block] = [alignmentOf(child, frame.box, 'column'), alignmentOf(child, frame.box, 'row')];
    frame.addOutOfFlow(child, staticPositionIn(area, frame.box, inline.edge, block.edge));
  }
}
