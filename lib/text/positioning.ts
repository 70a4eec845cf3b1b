// Gives shaped characters their places. https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm
import type { Place } from '../geometry/measure.js';
import { toDegrees } from '../geometry/point.js';
import type { Character } from './character.js';
import type { Track } from './spans.js';

/** The axis along which text advances, and the other one. */
type Axes = readonly ['x', 'y'] | readonly ['y', 'x'];

function placeOnTrack({ measure, reversed }: Track, distance: number): Place {
  if (!reversed) return measure!.placeAt(distance);
  const { point, direction } = measure!.placeAt(measure!.length - distance);
  return { point, direction: { x: -direction.x, y: -direction.y } };
}

/** On a path the two coordinates are, for now, the distances along it and away from it. */
function advancePen(characters: readonly Character[], [along, across]: Axes): void {
  let pen = { x: 0, y: 0 };
  let track: Track | null = null;
  for (const character of characters) {
    const { given, span } = character;
    if (span.track) pen = span.track === track ? pen : { x: 0, y: 0 };
    else if (track?.measure) pen = { ...placeOnTrack(track, track.measure.length).point };
    track = span.track;
    pen.x = ((track && across === 'x' ? undefined : given.x) ?? pen.x) + (given.dx ?? 0);
    pen.y = ((track && across === 'y' ? undefined : given.y) ?? pen.y) + (given.dy ?? 0);
    character[along] = pen[along];
    character[across] = pen[across] + (span.shift + span.alignment - span.dominant) * (along === 'x' ? 1 : -1);
    pen[along] += character.advance + character.gap;
  }
}

function anchorChunk(chunk: readonly Character[], along: 'x' | 'y'): void {
  let low = Infinity;
  let high = -Infinity;
  for (const character of chunk) {
    low = Math.min(low, character[along], character[along] + character.advance);
    high = Math.max(high, character[along], character[along] + character.advance);
  }
  const shift = chunk[0][along] - (low + (high - low) * chunk[0].span.anchor);
  for (const character of chunk) character[along] += shift;
}

/** A glyph's middle goes on the path, and a glyph whose middle is off the path is hidden. */
function bendOntoTrack(character: Character, track: Track, [along, across]: Axes): void {
  const half = character.advance / 2;
  const middle = track.startOffset + character[along] + half;
  character.hidden = !track.measure || !(middle >= 0 && middle <= track.measure.length);
  if (character.hidden) return;
  const { point, direction } = placeOnTrack(track, middle);
  const away = character[across] * (along === 'x' ? 1 : -1);
  character.x = point.x - direction.x * half - direction.y * away;
  character.y = point.y - direction.y * half + direction.x * away;
  character.angle += toDegrees(Math.atan2(direction.y, direction.x));
}

export function positionCharacters(characters: readonly Character[], vertical: boolean): void {
  const axes: Axes = vertical ? ['y', 'x'] : ['x', 'y'];
  advancePen(characters, axes);
  for (let start = 0, end = 1; start < characters.length; start = end++) {
    while (end < characters.length && !characters[end].startsChunk) end++;
    anchorChunk(characters.slice(start, end), axes[0]);
  }
  for (const character of characters) {
    if (character.span.track) bendOntoTrack(character, character.span.track, axes);
    else if (vertical) character.angle += 90;
  }
}
