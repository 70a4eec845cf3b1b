// https://drafts.csswg.org/css-grid-2/#algo-content
import { appendTo } from '../../dom/lists.js';
import { share, sumOf, type Contributions, type Contributor, type Track } from './track.js';

interface Phase {
  readonly contribution: keyof Contributions;
  affects(track: Track): boolean;
  /** Of a phase that grows base sizes: the tracks that go beyond their limits, if any is affected. */
  readonly goesBeyond?: (track: Track) => boolean;
}

const hasIntrinsicMax = (track: Track): boolean => track.hasIntrinsicMax;
const hasMaxContentMax = (track: Track): boolean => track.hasMaxContentMax;

const MINIMUMS: readonly Phase[] = [
  { contribution: 'minimum', affects: ({ min }) => min !== 'fixed', goesBeyond: hasIntrinsicMax },
  { contribution: 'minContent', affects: ({ min }) => min !== 'fixed' && min !== 'auto', goesBeyond: hasIntrinsicMax },
  { contribution: 'maxContent', affects: ({ min }) => min === 'max-content', goesBeyond: hasMaxContentMax },
];

const ALL_PHASES: readonly Phase[] = [
  ...MINIMUMS,
  { contribution: 'minContent', affects: hasIntrinsicMax },
  { contribution: 'maxContent', affects: hasMaxContentMax },
];

export const crossesFlexibleTrack = ({ tracks }: Pick<Contributor, 'tracks'>): boolean =>
  tracks.some(({ max }) => max === 'flex');

const unlimited = (): number => Infinity;

function distributeToBaseSizes(space: number, tracks: Track[], goesBeyond: (track: Track) => boolean): void {
  if (tracks.some(({ flexFactor }) => flexFactor > 0)) {
    share(space, tracks, unlimited, ({ flexFactor }) => flexFactor);
    return;
  }
  const rest = share(space, tracks, ({ growthLimit, baseSize }) => growthLimit - baseSize);
  if (rest) share(rest, tracks.some(goesBeyond) ? tracks.filter(goesBeyond) : tracks, unlimited);
}

function distributeToGrowthLimits(space: number, tracks: Track[]): void {
  const roomOf = (track: Track): number => track.fitContentLimit - track.finiteLimit - track.itemIncurredIncrease;
  const growable = tracks.filter((track) => track.growthLimit === Infinity || track.isInfinitelyGrowable);
  const rest = share(space, growable, roomOf);
  if (rest) share(rest, tracks, roomOf);
}

/** https://drafts.csswg.org/css-grid-2/#extra-space */
function distributeExtraSpace(items: readonly Contributor[], phase: Phase, gap: number, onlyFlexible: boolean): void {
  const { contribution, goesBeyond } = phase;
  const planned: Track[] = [];
  const affectedSize = (track: Track): number => (goesBeyond ? track.baseSize : track.finiteLimit);
  const isAffected = (track: Track): boolean => phase.affects(track) && (!onlyFlexible || track.max === 'flex');
  for (const item of items) {
    if (!item.tracks.some(isAffected)) continue;
    const affected = item.tracks.filter(isAffected);
    const space = item[contribution]() - sumOf(item.tracks, affectedSize) - gap * (item.span - 1);
    for (const track of affected) track.itemIncurredIncrease = 0;
    if (space > 0) {
      if (!goesBeyond) distributeToGrowthLimits(space, affected);
      else if (affected.length === 1) affected[0].itemIncurredIncrease = space;
      else distributeToBaseSizes(space, affected, goesBeyond);
    }
    for (const track of affected) {
      if (track.plannedIncrease < 0) planned.push(track);
      track.plannedIncrease = Math.max(track.plannedIncrease, track.itemIncurredIncrease);
    }
  }
  for (const track of planned) {
    const size = affectedSize(track) + track.plannedIncrease;
    track.plannedIncrease = -1;
    track.isInfinitelyGrowable = !goesBeyond && contribution === 'minContent' && track.growthLimit === Infinity;
    if (goesBeyond) track.setBaseSize(size);
    else track.growthLimit = size;
  }
}

function sizeTrackToFitItem(track: Track, item: Contributor): void {
  if (track.min !== 'fixed') {
    const size =
      track.min === 'auto' ? item.minimum() : track.min === 'min-content' ? item.minContent() : item.maxContent();
    track.setBaseSize(Math.max(track.baseSize, size));
  }
  if (track.hasIntrinsicMax) {
    const size = track.max === 'min-content' ? item.minContent() : item.maxContent();
    track.growthLimit = Math.max(track.finiteLimit, Math.min(size, track.fitContentLimit));
  }
}

export function resolveIntrinsicTrackSizes(tracks: readonly Track[], items: readonly Contributor[], gap: number): void {
  const bySpan = new Map<number, Contributor[]>();
  const flexible: Contributor[] = [];
  for (const item of items) {
    if (crossesFlexibleTrack(item)) flexible.push(item);
    else if (item.span === 1) sizeTrackToFitItem(item.tracks[0], item);
    else appendTo(bySpan, item.span, item);
  }
  for (const span of [...bySpan.keys()].sort((a, b) => a - b)) {
    for (const phase of ALL_PHASES) distributeExtraSpace(bySpan.get(span)!, phase, gap, false);
  }
  for (const phase of MINIMUMS) distributeExtraSpace(flexible, phase, gap, true);
  for (const track of tracks) track.growthLimit = track.finiteLimit;
}
