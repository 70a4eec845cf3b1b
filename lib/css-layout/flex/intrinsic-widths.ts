// https://drafts.csswg.org/css-flexbox/#intrinsic-sizes, as Chromium has it: the standard's ideal breaks real pages.
import type { Box, IntrinsicWidths } from '../box.js';
import { constraintsIn } from '../constraints.js';
import { marginsOf } from '../edges.js';
import { itemsOf } from '../items.js';
import { resumableMap } from '../resume.js';
import { contributionsOf, Sizer } from '../sizing.js';
import { FlexContainer } from './container.js';
import { FlexItem, flexItemsOf } from './item.js';
import { collectIntoLines, crossSizeOf, longestOf, sizeLines } from './lines.js';
import { clamp } from '../units.js';

const contributionsIn = resumableMap<IntrinsicWidths>();

/** An item that cannot flex from a definite basis towards its contribution stays at its hypothetical size. */
function reachable(item: FlexItem, contribution: number): number {
  const difference = contribution - item.mainMargin - item.sizes.base;
  const isStuck = difference && !(difference > 0 ? item.grow : item.shrink) && !item.sizes.isContentBased;
  return isStuck ? item.hypotheticalSize + item.mainMargin : contribution;
}

function widthsOfRow(container: FlexContainer, children: readonly Box[]): IntrinsicWidths {
  const { isMultiLine, mainGap, height } = container;
  let max = mainGap * Math.max(0, children.length - 1);
  let min = isMultiLine ? 0 : max;
  const items = flexItemsOf(container, children);
  const contributions = contributionsIn(children, [container.box.style, height], (i) => {
    const item = items[i];
    const autoHeight = item.isStretched && !isMultiLine ? 'stretch' : 'fit-content';
    const widths = contributionsOf(item.box, height, { autoHeight });
    return { min: isMultiLine ? widths.min : reachable(item, widths.min), max: reachable(item, widths.max) };
  });
  for (const widths of contributions) {
    min = isMultiLine ? Math.max(min, widths.min) : min + widths.min;
    max += widths.max;
  }
  return { min: Math.max(0, min), max: Math.max(0, min, max) };
}

/** The width of the lines, with each item at its max-content contribution. */
function widthOfWrappedColumns(
  box: Box,
  container: FlexContainer,
  children: readonly Box[],
  widths: readonly IntrinsicWidths[],
): number {
  const { height, crossGap } = container;
  const sizer = new Sizer(box, constraintsIn(Infinity, null, { percentWidth: null }));
  const { min, max } = sizer.limits('height');
  const items = children.map(
    (child, i) => new FlexItem(container, child, widths[i].max - marginsOf(child.style, null).width),
  );
  const lines = collectIntoLines(container, items, height ?? max - sizer.inset.height);
  const mainSize = height ?? clamp(longestOf(lines) + sizer.inset.height, min, max) - sizer.inset.height;
  sizeLines(container, lines, mainSize, null);
  return crossSizeOf(lines, crossGap);
}

function widthsOfColumn(box: Box, container: FlexContainer, children: readonly Box[]): IntrinsicWidths {
  const widths = contributionsIn(children, [box.style, container.height], (i) =>
    contributionsOf(children[i], container.height),
  );
  const widest = (kind: 'min' | 'max'): number => widths.reduce((most, own) => Math.max(most, own[kind]), 0);
  const max = container.isMultiLine ? widthOfWrappedColumns(box, container, children, widths) : widest('max');
  return { min: widest('min'), max: Math.max(widest('min'), max) };
}

export function flexContentWidths(box: Box, height: number | null): IntrinsicWidths {
  const container = new FlexContainer(box, null, height);
  const children = itemsOf(box);
  return container.isColumn ? widthsOfColumn(box, container, children) : widthsOfRow(container, children);
}
