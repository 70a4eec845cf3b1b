// https://drafts.csswg.org/css-grid-2/#algo-init
import { toFiniteFloat } from '../../syntax/float.js';
import type { Breadth, TrackSize } from '../../style/track-list.js';
import { resolve, saturate } from '../units.js';

export type SizingFunction = 'fixed' | 'auto' | 'min-content' | 'max-content' | 'flex';

/**
 * A track, or several that no item's edge comes between and that have one sizing function, as Chromium's track sets
 * are. Its sizes and its flex factor are then those of all together.
 */
export class Track {
  min: SizingFunction = 'auto';
  max: SizingFunction = 'auto';
  flexFactor = 0;
  fitContentLimit = Infinity;
  /** The growth limit that it starts with. */
  fixedLimit = Infinity;
  baseSize = 0;
  growthLimit = Infinity;
  isInfinitelyGrowable = false;
  /** Negative until an item affects the track. */
  plannedIncrease = -1;
  itemIncurredIncrease = 0;

  constructor(
    readonly size: TrackSize,
    readonly count: number,
  ) {}

  /** A percentage of an indefinite `basis` is `auto`. */
  initialize(basis: number | null): void {
    const { kind, min, max } = this.size;
    const [least, most] = [this.fixed(min, basis), this.fixed(max, basis)];
    this.min = least !== null ? 'fixed' : typeof min === 'string' ? min : 'auto';
    if (kind === 'fit-content') this.max = 'max-content';
    else if (typeof max === 'object') this.max = most === null ? 'auto' : 'fixed';
    else this.max = typeof max === 'number' ? 'flex' : max;
    this.flexFactor = typeof max === 'number' ? toFiniteFloat(max * this.count) : 0;
    this.fitContentLimit = kind === 'fit-content' ? (most ?? Infinity) : Infinity;
    this.growthLimit = this.max === 'fixed' ? most! : Infinity;
    this.setBaseSize(least ?? 0);
    this.fixedLimit = this.growthLimit;
    this.isInfinitelyGrowable = false;
  }

  private fixed(breadth: Breadth, basis: number | null): number | null {
    const size = typeof breadth === 'object' ? resolve(breadth, basis) : null;
    return size && saturate(Math.max(0, size) * this.count);
  }

  setBaseSize(size: number): void {
    this.baseSize = saturate(size);
    if (this.growthLimit < this.baseSize) this.growthLimit = this.baseSize;
  }

  /** The size of so many of its single tracks. The first ones get the odd 64ths. */
  sizeOfFirst(count: number): number {
    const units = this.baseSize * 64;
    return (Math.floor(units / this.count) * count + Math.min(count, units % this.count)) / 64;
  }

  get hasIntrinsicMax(): boolean {
    return this.max !== 'fixed' && this.max !== 'flex';
  }

  get hasMaxContentMax(): boolean {
    return this.max === 'max-content' || this.max === 'auto';
  }

  get isIntrinsic(): boolean {
    return this.min !== 'fixed' || this.hasIntrinsicMax;
  }

  /** The growth limit, with the base size for an infinite one. */
  get finiteLimit(): number {
    return this.growthLimit === Infinity ? this.baseSize : this.growthLimit;
  }
}

export interface Contributions {
  minimum(): number;
  minContent(): number;
  maxContent(): number;
}

/** An item, as the track sizing algorithm sees it. */
export interface Contributor extends Contributions {
  readonly tracks: readonly Track[];
  /** The number of single tracks in those. */
  readonly span: number;
}

export function sumOf<T>(items: readonly T[], sizeOf: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += sizeOf(item);
  return sum;
}

/**
 * Shares out space by the tracks' weights, each taking no more than its room, and gives what is left. Each takes its
 * part of what then remains, so that no 64th is lost.
 */
export function share(
  space: number,
  tracks: readonly Track[],
  roomOf: (track: Track) => number,
  weightOf = (track: Track): number => track.count,
): number {
  const takers = tracks
    .map((track) => ({ track, room: roomOf(track), weight: weightOf(track) }))
    .filter(({ room, weight }) => room > 0 && weight > 0)
    .sort((a, b) => a.room - b.room || 0);
  let total = sumOf(takers, ({ weight }) => weight);
  takers.forEach(({ track, room, weight }, i) => {
    const isLast = i === takers.length - 1 || weight >= total;
    const part = Math.min(room, isLast ? space : Math.floor((space * 64 * weight) / total) / 64);
    track.itemIncurredIncrease += part;
    space -= part;
    total -= weight;
  });
  return space;
}
