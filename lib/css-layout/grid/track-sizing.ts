// https://drafts.csswg.org/css-grid-2/#algo-track-sizing
import { toFiniteFloat } from '../../syntax/float.js';
import { crossesFlexibleTrack, resolveIntrinsicTrackSizes } from './intrinsic-tracks.js';
import { share, sumOf, type Contributor, type Track } from './track.js';

/** Chromium sizes flexible tracks in single precision, which can decide a size's last 64th. */
const { fround } = Math;

export interface GridSpace {
  /** Zero under a min-content constraint, and Infinity under a max-content one or where it is indefinite. */
  readonly available: number;
  /** What `auto` tracks stretch to fill. Zero where they do not. */
  readonly stretchTo: number;
  readonly gap: number;
}

const gapsOf = (tracks: readonly Track[], gap: number): number =>
  gap * Math.max(0, sumOf(tracks, ({ count }) => count) - 1);

export const totalSizeOf = (tracks: readonly Track[], gap: number): number =>
  sumOf(tracks, ({ baseSize }) => baseSize) + gapsOf(tracks, gap);

function growEqually(tracks: readonly Track[], space: number, roomOf: (track: Track) => number): void {
  if (space <= 0) return;
  for (const track of tracks) track.itemIncurredIncrease = space === Infinity ? roomOf(track) : 0;
  if (space < Infinity) share(space, tracks, roomOf);
  for (const track of tracks) track.setBaseSize(track.baseSize + track.itemIncurredIncrease);
}

function maximizeTracks(tracks: readonly Track[], { available, gap }: GridSpace): void {
  growEqually(tracks, available - totalSizeOf(tracks, gap), ({ growthLimit, baseSize }) => growthLimit - baseSize);
}

/** https://drafts.csswg.org/css-grid-2/#algo-find-fr-size */
function findSizeOfFr(tracks: readonly Track[], spaceToFill: number, gap: number): number {
  // In this order, those that must be treated as inflexible come first.
  const flexible = tracks
    .filter(({ flexFactor }) => flexFactor > 0)
    .sort((a, b) => b.baseSize / b.flexFactor - a.baseSize / a.flexFactor);
  let leftover = spaceToFill - totalSizeOf(tracks, gap) + sumOf(flexible, ({ baseSize }) => baseSize);
  let factors = tracks.reduce((sum, { flexFactor }) => toFiniteFloat(sum + flexFactor), 0);
  for (const { baseSize, flexFactor } of flexible) {
    const divisor = Math.max(1, factors);
    if (fround(leftover * flexFactor) >= fround(baseSize * divisor)) return fround(leftover / divisor);
    leftover -= baseSize;
    factors = fround(factors - flexFactor);
  }
  return 0;
}

function usedFlexFraction(tracks: readonly Track[], items: readonly Contributor[], space: GridSpace): number {
  if (space.available < Infinity) return findSizeOfFr(tracks, space.available, space.gap);
  let fraction = 0;
  for (const { max, baseSize, flexFactor, count } of tracks) {
    if (max === 'flex') fraction = Math.max(fraction, fround(baseSize / Math.max(flexFactor, count)));
  }
  for (const item of items.filter(crossesFlexibleTrack)) {
    fraction = Math.max(fraction, findSizeOfFr(item.tracks, item.maxContent(), space.gap));
  }
  return fraction;
}

function expandFlexibleTracks(tracks: readonly Track[], items: readonly Contributor[], space: GridSpace): void {
  const flexible = tracks.filter(({ max }) => max === 'flex');
  if (!flexible.length || space.available <= totalSizeOf(tracks, space.gap)) return;
  const fraction = usedFlexFraction(tracks, items, space);
  let carried = 0;
  for (const track of flexible) {
    const exact = fround(fround(fraction * track.flexFactor) + carried);
    const size = Math.floor(exact * 64) / 64;
    if (size < track.baseSize) continue;
    track.setBaseSize(size);
    carried = exact - size;
  }
}

function stretchAutoTracks(tracks: readonly Track[], { stretchTo, gap }: GridSpace): void {
  const auto = tracks.filter(({ max }) => max === 'auto');
  growEqually(auto, stretchTo - totalSizeOf(tracks, gap), () => Infinity);
}

/** The tracks are initialized. Their base sizes end as their used sizes. */
export function sizeTracks(tracks: readonly Track[], items: readonly Contributor[], space: GridSpace): void {
  resolveIntrinsicTrackSizes(tracks, items, space.gap);
  maximizeTracks(tracks, space);
  expandFlexibleTracks(tracks, items, space);
  stretchAutoTracks(tracks, space);
}
