// The size and place of an absolutely positioned box. https://drafts.csswg.org/css-position/#abspos-layout
import { isSameRect } from '../../geometry/rect.js';
import type { Alignment } from '../../style/alignment-properties.js';
import { edgeOf, offsetAt, opposite } from '../alignment.js';
import {
  isRtl,
  type Anchor,
  type Box,
  type ContainingBlock,
  type Fragment,
  type OutOfFlow,
  type Placed,
  type StaticEdge,
} from '../box.js';
import { constraintsIn, type AutoSize, type Constraints } from '../constraints.js';
import { edges, hasAutoMargin } from '../edges.js';
import { resolve, saturate, snap } from '../units.js';

export type LayOut = (box: Box, constraints: Constraints) => Fragment;

/** One axis of the inset-modified containing block, from the left or top of the containing block. */
interface Span {
  readonly start: number;
  readonly size: number;
  /** Where the margin box goes in it. */
  readonly edge: StaticEdge;
  /** Whether the axis runs from the right. */
  readonly isReversed: boolean;
  readonly isSafe: boolean;
  /** The box's self-alignment, where neither inset is `auto`. */
  readonly alignment: Alignment | null;
}

/** https://drafts.csswg.org/css-position/#resolving-insets */
function spanOf(pending: OutOfFlow, block: ContainingBlock, isAcross: boolean): Span {
  const { area } = block;
  const isReversed = isAcross && isRtl(block);
  const { style } = pending.box;
  const room = isAcross ? area.width : area.height;
  const before = resolve(style.get(isAcross ? 'left' : 'top'), room);
  const after = resolve(style.get(isAcross ? 'right' : 'bottom'), room);
  let [start, end] = [before ?? 0, room - (after ?? 0)];
  let edge: StaticEdge = before === null ? 'end' : 'start';
  const isSideways = !!pending.isSideways && before === null && after === null;
  const alignment = style.get(isAcross !== isSideways ? 'justify-self' : 'align-self');
  const isBounded = before !== null && after !== null;
  if (before === null && after === null) {
    const at = isAcross ? pending.x - area.x : pending.y - area.y;
    const reach = Math.min(at, room - at);
    edge = isAcross ? pending.edgeX : pending.edgeY;
    [start, end] = edge === 'start' ? [at, room] : edge === 'end' ? [0, at] : [at - reach, at + reach];
  } else if (isBounded) {
    edge = edgeOf(alignment.position, isAcross ? 'width' : 'height', block, pending.box);
    if (isReversed) edge = opposite(edge);
  }
  const isSafe = alignment.modifier === 'safe' && (before === null) === (after === null);
  const weaker = isBounded ? (isReversed ? 'end' : 'start') : edge;
  if (end < start) start = end = start + offsetAt(weaker, end - start);
  return { start, size: end - start, edge, isReversed, isSafe, alignment: isBounded ? alignment : null };
}

const isNormal = ({ position }: Alignment): boolean => position === 'auto' || position === 'normal';

function autoSizeIn({ alignment }: Span, box: Box): AutoSize {
  if (alignment?.position === 'stretch') return 'stretch';
  return alignment && isNormal(alignment) && box.kind !== 'table' && box.kind !== 'replaced' ? 'fill' : 'fit-content';
}

/** Where a margin box starts. https://drafts.csswg.org/css-align/#auto-safety-position */
function alignedStart(span: Span, size: number, room: number): number {
  const { alignment, isReversed } = span;
  const free = span.size - size;
  const start = span.start + offsetAt(span.edge, free);
  if (free < 0 && span.isSafe) return span.start + (isReversed ? free : 0);
  if (free >= 0 || !alignment || isNormal(alignment) || alignment.modifier === 'unsafe') return start;

  const [least, most] = [Math.min(0, span.start), Math.max(room, span.start + span.size) - size];
  return isReversed ? Math.min(most, Math.max(least, start)) : Math.max(least, Math.min(most, start));
}

/** The start of the border box, and the two margins. https://drafts.csswg.org/css-position/#abspos-margins */
function placeAlong(
  fragment: Fragment,
  span: Span,
  { area }: ContainingBlock,
  isAcross: boolean,
): [number, number, number] {
  const [first, second, axis] = isAcross
    ? (['left', 'right', 'width'] as const)
    : (['top', 'bottom', 'height'] as const);
  const { margin, box } = fragment;
  const size = fragment[axis] + margin[axis];
  const [autoFirst, autoSecond] = [hasAutoMargin(box.style, first), hasAutoMargin(box.style, second)];
  if (!span.alignment || !(autoFirst || autoSecond)) {
    return [alignedStart(span, size, area[axis]) + margin[first], margin[first], margin[second]];
  }
  const free = span.size - size;
  const shared = free < 0 && isAcross ? (span.isReversed ? free : 0) : snap(free / 2);
  const taken = autoFirst ? (autoSecond ? shared : free) : 0;
  return [span.start + margin[first] + taken, margin[first] + taken, margin[second] + free - taken];
}

function placeAnew(pending: OutOfFlow, block: ContainingBlock, layOut: LayOut): Required<Placed> {
  const { box } = pending;
  const { area } = block;
  const [across, down] = [spanOf(pending, block, true), spanOf(pending, block, false)];
  const [horizontal, vertical] = [autoSizeIn(across, box), autoSizeIn(down, box)];
  // With an aspect ratio only one side is stretched, and the width comes first.
  const hasWidth = box.style.get('width') !== 'auto' || horizontal !== 'fit-content';
  const fragment = layOut(
    box,
    constraintsIn(area.width, area.height, {
      percentHeight: block.offersHeight ? area.height : null,
      availableWidth: across.size,
      availableHeight: down.size,
      autoWidth: horizontal === 'fill' && box.algorithm.shrinksToFit ? 'stretch' : horizontal,
      autoHeight: vertical === 'fill' && !hasWidth ? 'stretch' : vertical,
    }),
  );
  const [x, left, right] = placeAlong(fragment, across, block, true);
  const [y, top, bottom] = placeAlong(fragment, down, block, false);
  const margin = edges((side) => ({ top, right, bottom, left })[side]);
  return { fragment, x: saturate(area.x + x), y: saturate(area.y + y), margin, anchor: { pending, block } };
}

const isSamePosition = (a: OutOfFlow, b: OutOfFlow): boolean =>
  a === b ||
  (a.x === b.x && a.y === b.y && a.edgeX === b.edgeX && a.edgeY === b.edgeY && a.isSideways === b.isSideways);

const isSameAnchor = (known: Anchor, pending: OutOfFlow, block: ContainingBlock): boolean =>
  isSamePosition(known.pending, pending) &&
  known.block.style === block.style &&
  known.block.offersHeight === block.offersHeight &&
  isSameRect(known.block.area, block.area);

/** A containing block may be laid out in several sizes after each change. */
const KEPT_PLACES = 3;

/** Kept with the box, since a containing block places all its boxes whenever one is added. */
export function placeAbsolute(pending: OutOfFlow, block: ContainingBlock, layOut: LayOut): Placed {
  const { cache } = pending.box;
  const { places } = cache;
  for (let i = 0; i < places.length; i++) if (isSameAnchor(places[i].anchor, pending, block)) return places[i];
  const placed = placeAnew(pending, block, layOut);
  cache.places = [placed, ...places.slice(0, KEPT_PLACES - 1)];
  return placed;
}
