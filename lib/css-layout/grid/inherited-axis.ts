// The tracks that a subgrid takes from its parent. https://drafts.csswg.org/css-grid-2/#subgrid-item-contribution
import type { Span } from '../../style/grid-properties.js';
import { startMarginOf } from '../alignment.js';
import type { Box } from '../box.js';
import { marginsOf } from '../edges.js';
import { gapOf } from '../items.js';
import { insetsOf } from '../sizing.js';
import { snap } from '../units.js';
import { DIMENSIONS, type AxisGeometry, type OwnAxis } from './axis.js';
import type { GridLines } from './lines.js';
import { Inheritance } from './subgrid.js';
import type { GridAxis } from './template.js';

/** The subgrid as an item of its parent. */
interface Host {
  readonly item: { readonly box: Box };
  readonly grid: { readonly axes: Record<GridAxis, AxisGeometry> };
  sizeIn(axis: GridAxis): number | null;
}

interface Spacing {
  /** The versions of the tracks that percentages were resolved against. */
  readonly version: number;
  /** Its margin, border and padding at each end, with those of the subgrids that it is in. */
  readonly edges: Span;
  readonly gap: number;
}

/** It refers straight to the owner's tracks, so the depth of nesting costs nothing. */
export class InheritedAxis implements AxisGeometry {
  readonly extent: Span;
  readonly owner: OwnAxis;
  private readonly ofOwner: Inheritance;
  private lastSpacing: Spacing | null = null;

  constructor(
    private readonly host: Host,
    private readonly axis: GridAxis,
    readonly lines: GridLines,
    private readonly ofParent: Inheritance,
  ) {
    const parent = host.grid.axes[axis];
    this.extent = { start: 0, end: ofParent.count };
    this.owner = parent.owner;
    this.ofOwner = new Inheritance(parent.inOwner(ofParent.span), parent.isOpposite !== ofParent.isOpposite);
  }

  get isOpposite(): boolean {
    return this.ofOwner.isOpposite;
  }

  private get spacing(): Spacing {
    const { host, axis, ofParent } = this;
    const version = this.owner.version + host.grid.axes.column.owner.version;
    if (this.lastSpacing?.version === version) return this.lastSpacing;
    const [{ box }, dimension, parent] = [host.item, DIMENSIONS[axis], host.grid.axes[axis]];
    const width = host.sizeIn('column');
    const [margin, { inset }] = [marginsOf(box.style, width), insetsOf(box, width)];
    const start = startMarginOf(margin, dimension, box) + startMarginOf(inset, dimension, box);
    const both = margin[dimension] + inset[dimension];
    const outer = parent.extraMarginsOf(ofParent.span);
    const [before, after] = ofParent.isOpposite ? [outer.end, outer.start] : [outer.start, outer.end];
    const size = host.sizeIn(axis);
    const gap = gapOf(box, dimension, size && Math.max(0, size - both)) ?? parent.gap;
    return (this.lastSpacing = { version, edges: { start: before + start, end: after + both - start }, gap });
  }

  get gap(): number {
    return this.spacing.gap;
  }

  inOwner(span: Span): Span {
    return this.ofOwner.toParent(span);
  }

  extraMarginsOf({ start, end }: Span): Span {
    const { edges, gap } = this.spacing;
    const half = snap((gap - this.owner.gap) / 2);
    return { start: start === 0 ? edges.start : half, end: end === this.extent.end ? edges.end : half };
  }

  sizeOf(span: Span): number | null {
    const size = this.owner.sizeOf(this.inOwner(span));
    const { start, end } = this.extraMarginsOf(span);
    return size === null ? null : Math.max(0, size - start - end);
  }

  startOf(line: number): number {
    if (line === 0 || line === this.extent.end) return this.endOf(line);
    const { owner } = this;
    const { span, isOpposite } = this.ofOwner;
    const distance = isOpposite
      ? owner.endOf(span.end) - owner.endOf(span.end - line)
      : owner.startOf(span.start + line) - owner.startOf(span.start);
    return distance + this.extraMarginsOf({ start: line, end: line }).start - this.spacing.edges.start;
  }

  endOf(line: number): number {
    return line && this.sizeOf({ start: 0, end: line })!;
  }
}
