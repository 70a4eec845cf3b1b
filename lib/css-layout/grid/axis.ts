// The rows or the columns of a grid, with their sizes and places. https://drafts.csswg.org/css-grid-2/#implicit-grids
import { countWhile } from '../../dom/search.js';
import { AUTO_TRACKS, type Span } from '../../style/grid-properties.js';
import type { TrackSize } from '../../style/track-list.js';
import { distribute, edgeOf, stretches } from '../alignment.js';
import type { Box } from '../box.js';
import { gapOf } from '../items.js';
import type { Axis } from '../sizing.js';
import { isPercentage, saturate, snap } from '../units.js';
import type { GridLines } from './lines.js';
import type { GridAxis, Run } from './template.js';
import { sizeTracks, totalSizeOf } from './track-sizing.js';
import { sumOf, Track, type Contributor } from './track.js';

export const DIMENSIONS: Record<GridAxis, Axis> = { column: 'width', row: 'height' };

/** Offsets are from the start of the content box. */
export interface AxisGeometry {
  readonly lines: GridLines;
  /** The first and last lines of the implicit grid. */
  readonly extent: Span;
  /** With what content distribution adds. */
  readonly gap: number;
  /** The axis that sizes the tracks: this one, unless it is a subgrid's. */
  readonly owner: OwnAxis;
  /** Whether its lines run the other way than the owner's. */
  readonly isOpposite: boolean;
  /** Where the track after the line starts. */
  startOf(line: number): number;
  /** Where the track before the line ends. */
  endOf(line: number): number;
  /** Until the tracks are sized, that of their fixed maximums, or null if one has none. */
  sizeOf(span: Span): number | null;
  inOwner(span: Span): Span;
  /** The room that subgrids' edges and gaps take from the owner's tracks, at each end of a span. */
  extraMarginsOf(span: Span): Span;
}

export const lengthOf = (axis: AxisGeometry): number => axis.endOf(axis.extent.end) - axis.startOf(axis.extent.start);

/** Lines with no item's edge or end of a `repeat()` between them. Its tracks take turns. A collapsed one has none. */
interface Range extends Span {
  readonly first: number;
  readonly length: number;
}

const WORK_PER_SIZING = 300;
const WORK_PER_TRACK = 20;

const NO_MARGINS: Span = { start: 0, end: 0 };

export class OwnAxis implements AxisGeometry {
  readonly extent: Span;
  readonly isOpposite = false;
  readonly tracks: Track[] = [];
  readonly ranges: Range[] = [];
  /** How far the shared baselines are from the lines at which items start, and at which they end. */
  readonly baselines = { start: new Map<number, number>(), end: new Map<number, number>() };
  gap = 0;
  /** Grows whenever the tracks may have moved. */
  version = 0;
  private plainGap = 0;
  /** Of each track, and then of what would follow the last. Null until the tracks are sized. */
  private offsets: number[] | null = null;
  private readonly trackAt = new Map<number, number>();

  /** `spans` are those of the items, and of the items of subgrids. */
  constructor(
    private readonly box: Box,
    private readonly axis: GridAxis,
    readonly lines: GridLines,
    template: readonly Run[],
    spans: readonly Span[],
  ) {
    // How many more items cover the tracks after each line than those before it.
    const steps = new Map<number, number>();
    // In Chromium an empty explicit grid does not reach out to items that lie before it.
    if (lines.last || spans.every(({ start }) => start >= 0)) steps.set(0, 0).set(lines.last, 0);
    for (const { end } of template) steps.set(end, 0);
    for (const { start, end } of spans) {
      steps.set(start, (steps.get(start) ?? 0) + 1).set(end, (steps.get(end) ?? 0) - 1);
    }
    const boundaries = [...steps.keys()].sort((a, b) => a - b);
    this.extent = { start: boundaries[0], end: boundaries[boundaries.length - 1] };
    // In Chromium, `subgrid` with no parent grid leaves the implicit tracks `auto`.
    const { isSubgrid } = box.style.get(`grid-template-${axis}s`);
    const implicit = isSubgrid ? AUTO_TRACKS : box.style.get(`grid-auto-${axis}s`);
    const templateEnd = template[template.length - 1]?.end ?? 0;
    let [cover, runIndex] = [0, 0];
    boundaries.forEach((start, i) => {
      this.trackAt.set(start, this.tracks.length);
      if (start === this.extent.end) return;
      cover += steps.get(start)!;
      while (template[runIndex]?.end <= start) runIndex++;
      const run = start < 0 ? undefined : template[runIndex];
      const sizes = run?.count === 'auto-fit' && !cover ? [] : (run?.sizes ?? implicit);
      this.addRange(start, boundaries[i + 1], sizes, start - (start < 0 ? 0 : (run?.start ?? templateEnd)));
    });
  }

  private addRange(start: number, end: number, sizes: readonly TrackSize[], phase: number): void {
    const length = Math.min(sizes.length, end - start);
    this.box.scene.spend(WORK_PER_TRACK * length);
    this.ranges.push({ start, end, first: this.tracks.length, length });
    for (let i = 0; i < length; i++) {
      const size = sizes[(((phase + i) % sizes.length) + sizes.length) % sizes.length];
      this.tracks.push(new Track(size, Math.ceil((end - start - i) / length)));
    }
  }

  get owner(): OwnAxis {
    return this;
  }

  inOwner(span: Span): Span {
    return span;
  }

  extraMarginsOf(): Span {
    return NO_MARGINS;
  }

  /** `size` is the content box's. Tracks whose sizes are all fixed have their places at once. */
  initialize(size: number | null): void {
    this.version++;
    this.gap = this.plainGap = gapOf(this.box, DIMENSIONS[this.axis], size) ?? 0;
    this.offsets = null;
    this.box.scene.spend(WORK_PER_SIZING + WORK_PER_TRACK * this.tracks.length);
    for (const track of this.tracks) track.initialize(size);
    if (this.tracks.every((track) => !track.isIntrinsic && track.baseSize === track.growthLimit)) this.align(size);
  }

  get isSized(): boolean {
    return this.offsets !== null;
  }

  /** Equal whenever the tracks are where they were. */
  get signature(): string {
    this.box.scene.spend(this.tracks.length);
    return `${this.gap} ${this.offsets?.join()}`;
  }

  private get contentAlignment() {
    return this.box.style.get(this.axis === 'row' ? 'align-content' : 'justify-content');
  }

  size(items: readonly Contributor[], available: number, least: number): void {
    const stretchTo = !stretches(this.contentAlignment) ? 0 : available < Infinity ? available : least;
    sizeTracks(this.tracks, items, { available, stretchTo, gap: this.plainGap });
  }

  /** https://drafts.csswg.org/css-grid-2/#grid-align */
  align(size: number | null): void {
    const alignment = this.contentAlignment;
    const free = size === null ? 0 : size - this.totalSize;
    const edge = edgeOf(alignment.position, DIMENSIONS[this.axis], this.box);
    const { offset, parts } = distribute(
      alignment,
      edge,
      free,
      sumOf(this.tracks, ({ count }) => count),
    );
    this.gap = this.plainGap + (parts && snap(free / parts));
    const offsets = (this.offsets = [offset]);
    this.tracks.forEach(({ baseSize, count }, i) => offsets.push(saturate(offsets[i] + baseSize + this.gap * count)));
    this.version++;
  }

  /** Without what content distribution adds. */
  get totalSize(): number {
    return saturate(totalSizeOf(this.tracks, this.plainGap));
  }

  get dependsOnContainerSize(): boolean {
    const depends = ({ size: { min, max } }: Track): boolean =>
      typeof max === 'number' || isPercentage(max) || (typeof min === 'object' && isPercentage(min));
    return isPercentage(this.box.style.get(`${this.axis}-gap`)) || this.tracks.some(depends);
  }

  /** The span's ends are items' edges. */
  tracksIn({ start, end }: Span): Track[] {
    const tracks = this.tracks.slice(this.trackAt.get(start), this.trackAt.get(end));
    this.box.scene.spend(tracks.length);
    return tracks;
  }

  sizeOf(span: Span): number | null {
    if (this.offsets) return Math.max(0, this.endOf(span.end) - this.startOf(span.start));
    const size = sumOf(this.tracksIn(span), ({ fixedLimit, count }) => fixedLimit + this.gap * count) - this.gap;
    return size === Infinity ? null : saturate(size);
  }

  startOf(line: number): number {
    return line === this.extent.end ? this.endOf(line) : this.offsetOf(line);
  }

  endOf(line: number): number {
    const offset = this.offsetOf(line);
    return offset === this.offsets![0] ? offset : offset - this.gap;
  }

  private offsetOf(line: number): number {
    const index = this.trackAt.get(line);
    if (index !== undefined) return this.offsets![index];
    const { start, first, length } = this.ranges[countWhile(this.ranges, (range) => range.start <= line) - 1];
    this.box.scene.spend(length);
    return this.tracks.slice(first, first + length).reduce((offset, track, i) => {
      const passed = Math.ceil((line - start - i) / length);
      return saturate(offset + track.sizeOfFirst(passed) + this.gap * passed);
    }, this.offsets![first]);
  }
}
