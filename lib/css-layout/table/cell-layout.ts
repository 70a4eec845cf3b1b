// A cell in its columns: first as high as its content, then as high as its rows.
// https://drafts.csswg.org/css-tables/#row-layout
import type { Box, BoxChild, Fragment } from '../box.js';
import { constraintsIn } from '../constraints.js';
import type { Edges } from '../edges.js';
import { layOut } from '../layout.js';
import { isPercentage, resolve, snap } from '../units.js';
import type { Cell } from './grid.js';
import type { ColumnPlaces } from './table-width.js';
import { insetsOf } from '../sizing.js';

/** What all the cells of a table are laid out in. */
export interface CellSpace {
  readonly columns: ColumnPlaces;
  readonly percentWidth: number;
  readonly tableHasHeight: boolean;
  /** Equal for equal spaces. */
  readonly key: string;
}

export function cellSpace(columns: ColumnPlaces, percentWidth: number, tableHasHeight: boolean): CellSpace {
  return {
    columns,
    percentWidth,
    tableHasHeight,
    key: [columns.starts, columns.ends, percentWidth, tableHasHeight].join(),
  };
}

export function widthAcross({ starts, ends }: ColumnPlaces, start: number, span: number): number {
  return ends[Math.min(start + span, ends.length) - 1] - starts[start];
}

/** The border box's, where `height` is a length. */
export function specifiedHeightOf({ style, scene }: Box, inset: Edges): number | null {
  const height = resolve(style.get('height'), null);
  if (height === null) return null;
  // https://quirks.spec.whatwg.org/#the-table-cell-height-box-sizing-quirk
  return scene.isQuirks || style.get('box-sizing') === 'border-box'
    ? Math.max(height, inset.height)
    : height + inset.height;
}

const hasPercentHeight = (child: BoxChild): child is Box =>
  child.kind !== 'text' && !child.isOutOfFlow && isPercentage(child.style.get('height'));

/**
 * While a row is measured, percentages in its cells are `auto`. But those of scroll containers are zero if the cell or
 * the table has a height, and those of replaced elements refer to the cell's own.
 */
function resolvesPercentagesEarly(cell: Box, hasHeight: boolean, tableHasHeight: boolean): boolean {
  if (!hasHeight && !tableHasHeight) return false;
  const children = cell.children.filter(hasPercentHeight);
  const isEarly = ({ kind, style }: Box): boolean =>
    kind === 'replaced' ? hasHeight : /auto|scroll/.test(style.get('overflow-y'));
  return children.length > 0 && children.every(isEarly);
}

/** The result's `intrinsicHeight` is what the cell's content needs. */
export function layOutContent(cell: Cell, border: Edges | null, space: CellSpace): Fragment {
  const { box } = cell;
  const width = widthAcross(space.columns, cell.column, cell.colSpan);
  const specified = specifiedHeightOf(box, insetsOf(box, space.percentWidth, border).inset);
  const isDefinite = resolvesPercentagesEarly(box, specified !== null, space.tableHasHeight);
  const height = isDefinite ? (specified ?? 0) : null;
  return layOut(
    box,
    constraintsIn(space.percentWidth, null, { width, height, border, isHeightIndefinite: !isDefinite }),
  );
}

export function alignmentOf({ style }: Box): 'top' | 'middle' | 'bottom' | 'baseline' {
  const { position } = style.get('align-content');
  if (position.endsWith('baseline')) return 'baseline';
  if (position !== 'normal') {
    return position.endsWith('end') ? 'bottom' : /center|around|evenly/.test(position) ? 'middle' : 'top';
  }
  const alignment = style.get('vertical-align');
  return alignment === 'top' || alignment === 'middle' || alignment === 'bottom' ? alignment : 'baseline';
}

const hasInFlowContent = ({ children, texts, firstBaseline }: Fragment): boolean =>
  firstBaseline !== null || texts.length > 0 || children.some(({ fragment }) => !fragment.box.isOutOfFlow);

/** Null for a cell that takes no part in its row's baseline. Content without one has it at its bottom. */
export function baselineOf(fragment: Fragment): number | null {
  if (alignmentOf(fragment.box) !== 'baseline') return null;
  if (!fragment.children.length && !fragment.outOfFlow.length && !hasInFlowContent(fragment)) return null;
  return fragment.firstBaseline ?? fragment.intrinsicHeight - fragment.inset.bottom;
}

/** The cell's content as it is at its final size, before it is aligned. `measured` is from `layOutContent`. */
export function resizeContent(cell: Cell, measured: Fragment, height: number, space: CellSpace): Fragment {
  const width = widthAcross(space.columns, cell.column, cell.colSpan);
  const isDefinite =
    specifiedHeightOf(cell.box, measured.inset) !== null || (space.tableHasHeight && height > measured.intrinsicHeight);
  const { constraints } = measured;
  if (!isDefinite && constraints.isHeightIndefinite && width === measured.width) return measured;
  return layOut(cell.box, { ...constraints, width, height, isHeightIndefinite: !isDefinite });
}

export function alignContent(content: Fragment, height: number, rowBaseline: number): Fragment {
  const free = Math.max(0, height - content.intrinsicHeight);
  const shifts = {
    top: 0,
    middle: snap(free / 2),
    bottom: free,
    baseline: hasInFlowContent(content) ? rowBaseline - (baselineOf(content) ?? 0) : 0,
  };
  const contentShift = shifts[alignmentOf(content.box)];
  if (!contentShift && content.height === height) return content;
  const aligned = layOut(content.box, { ...content.constraints, height, contentShift });
  // In a collapsed row, it is lower than its own border and padding.
  return aligned.height === height ? aligned : { ...aligned, height };
}
