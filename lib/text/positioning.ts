// Gives shaped fragments their places. https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm
import { rotation, transformPoint } from '../geometry/matrix.js';
import type { Place } from '../geometry/measure.js';
import { toDegrees, type Point } from '../geometry/point.js';
import { extentOf, type Fragment } from './fragments.js';
import type { Orders } from './reordering.js';
import type { Span, Track } from './spans.js';
import { applyTextLengths } from './text-length.js';

type LineAngle = Span['style']['lineAngle'];

/** The coordinates of a line, from those of its `text`. */
const alongOf = <T extends number | undefined>(x: T, y: T, angle: LineAngle): T =>
  angle === 0 ? x : angle === 90 || y === undefined ? y : (-y as T);

const acrossOf = <T extends number | undefined>(x: T, y: T, angle: LineAngle): T =>
  angle === 0 ? y : angle === -90 || x === undefined ? x : (-x as T);

const inLine = ({ x, y }: Point, angle: LineAngle): Point => ({ x: alongOf(x, y, angle), y: acrossOf(x, y, angle) });

const startsTrack = (fragments: readonly Fragment[], i: number): boolean =>
  fragments[i].span.track !== null && (i === 0 || fragments[i].span.track !== fragments[i - 1].span.track);

/** Where a position is given along the line, if one is. A path starts at 0. */
const givenAlong = (fragments: readonly Fragment[], i: number, angle: LineAngle): number | undefined =>
  alongOf(fragments[i].given?.x, fragments[i].given?.y, angle) ?? (startsTrack(fragments, i) ? 0 : undefined);

function setInLine(visual: readonly Fragment[]): void {
  let pen = 0;
  for (const fragment of visual) {
    fragment.along = pen;
    pen += fragment.size;
  }
}

/** A shift lasts up to the next absolute position. On a path, `across` is for now the distance away from it. */
function applyShifts(fragments: readonly Fragment[], angle: LineAngle): void {
  let shift = 0;
  let across = 0;
  for (let i = 0; i < fragments.length; i++) {
    const fragment = fragments[i];
    const { given, span } = fragment;
    if (givenAlong(fragments, i, angle) !== undefined) shift = 0;
    if (startsTrack(fragments, i)) across = 0;
    if (given) {
      if (!span.track) across = acrossOf(given.x, given.y, angle) ?? across;
      shift += alongOf(given.dx, given.dy, angle);
      across += acrossOf(given.dx, given.dy, angle);
      fragment.angle = given.rotate;
    }
    fragment.along += shift;
    fragment.across = across + span.baseline;
  }
}

function applyAbsolutePositions(fragments: readonly Fragment[], angle: LineAngle): void {
  let shift = 0;
  for (let i = 0; i < fragments.length; i++) {
    const fragment = fragments[i];
    const { given } = fragment;
    const position = givenAlong(fragments, i, angle);
    if (position !== undefined) shift = position + (given ? alongOf(given.dx, given.dy, angle) : 0) - fragment.along;
    fragment.along += shift;
  }
}

/** The text after a path is in no chunk, and is not anchored. */
function anchorChunks(fragments: readonly Fragment[]): void {
  for (let first = 0, end = 1; first < fragments.length; first = end++) {
    const { span, along } = fragments[first];
    while (end < fragments.length && !fragments[end].startsChunk && fragments[end].span.track === span.track) end++;
    const { low, high } = extentOf(fragments, first, end);
    const shift = along - (low + (high - low) * span.style.anchor);
    for (let i = first; i < end; i++) fragments[i].along += shift;
  }
}

function placeOnTrack({ measure, reversed }: Track, distance: number): Place {
  if (!reversed) return measure!.placeAt(distance);
  const { point, direction } = measure!.placeAt(measure!.length - distance);
  return { point, direction: { x: -direction.x, y: -direction.y } };
}

/** Where Chromium leaves a glyph that is off its path. It is not drawn, and yet it counts in boxes. */
const OFF_THE_PATH: Place = { point: { x: 0, y: 0 }, direction: { x: 1, y: 0 } };

/** Moves a turned fragment so that a point of its own lies on a point of its line. */
function pin(fragment: Fragment, own: Point, { x, y }: Point): void {
  const turned = transformPoint(rotation(fragment.angle), own);
  fragment.along = x - turned.x;
  fragment.across = y - turned.y;
}

/** A glyph's middle goes on the path, and a glyph whose middle is off the path is hidden. */
function bendOntoTrack(fragment: Fragment, track: Track, angle: LineAngle): void {
  const half = fragment.size / 2;
  const middle = track.startOffset + fragment.along + half;
  fragment.hidden = !track.measure || !(middle >= 0 && middle <= track.measure.length);
  if (!track.measure) return;
  const place = fragment.hidden ? OFF_THE_PATH : placeOnTrack(track, middle);
  const point = inLine(place.point, angle);
  fragment.angle += toDegrees(Math.atan2(place.direction.y, place.direction.x)) - angle;
  pin(fragment, { x: half, y: -fragment.across }, point);
}

/** There Chromium turns a glyph about the left side of its cell, an ascent below the top. */
function turnInVerticalLine(fragment: Fragment, angle: LineAngle): void {
  if (!fragment.angle || fragment.span.track) return;
  const { ascent, descent } = fragment.span.font;
  const pivot = angle === 90 ? { x: ascent, y: descent } : { x: fragment.size - ascent, y: -ascent };
  pin(fragment, pivot, { x: fragment.along + pivot.x, y: fragment.across + pivot.y });
}

/** The text that follows a path goes on from the end of that. */
function followTracks(fragments: readonly Fragment[], angle: LineAngle): void {
  let left: Track | null = null;
  let shift: Point | null = null;
  for (const fragment of fragments) {
    const { track, baseline } = fragment.span;
    if (track) bendOntoTrack(fragment, track, angle);
    else if (left) {
      const end = left.measure ? inLine(placeOnTrack(left, left.measure.length).point, angle) : OFF_THE_PATH.point;
      shift = { x: end.x - fragment.along, y: end.y + baseline - fragment.across };
    }
    left = track;
    if (fragment.startsChunk) shift = null;
    if (!shift) continue;
    fragment.along += shift.x;
    fragment.across += shift.y;
  }
}

export function positionFragments(spans: readonly Span[], orders: Orders): void {
  const { lineAngle } = spans[0].style;
  setInLine(orders.visual);
  applyShifts(orders.logical, lineAngle);
  if (spans.some(({ textLength }) => textLength !== null)) applyTextLengths(spans, orders);
  applyAbsolutePositions(orders.logical, lineAngle);
  anchorChunks(orders.logical);
  if (spans.some(({ track }) => track)) followTracks(orders.logical, lineAngle);
  if (lineAngle) for (const fragment of orders.logical) turnInVerticalLine(fragment, lineAngle);
}
