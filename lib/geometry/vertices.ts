// Where markers go, and which way they point. https://svgwg.org/svg2-draft/paths.html#PathDirectionality
import type { Path } from './path.js';
import { toDegrees, type Point } from './point.js';
import { directionAt } from './segments.js';

export interface Vertex {
  readonly point: Point;
  /** In degrees. */
  readonly angle: number;
}

const angleOf = (direction: Point | null): number | null =>
  direction && toDegrees(Math.atan2(direction.y, direction.x));

function bisector(incoming: number | null, outgoing: number | null): number {
  if (incoming === null || outgoing === null) return incoming ?? outgoing ?? 0;
  return (incoming + outgoing) / 2 + (Math.abs(incoming - outgoing) > 180 ? 180 : 0);
}

export function verticesOf(path: Path): Vertex[] {
  const vertices: Vertex[] = [];
  for (const { start, segments, closed } of path) {
    const starts = segments.map((segment) => angleOf(directionAt(segment, 0)));
    const ends = segments.map((segment) => angleOf(directionAt(segment, 1)));
    // A segment of no length goes on in the direction of the one before it.
    for (let i = 1; i < segments.length; i++) if (ends[i] === null) starts[i] = ends[i] = ends[i - 1];
    const first = starts.length ? starts[0] : null;
    vertices.push({ point: start, angle: bisector(closed ? ends[ends.length - 1] : null, first) });
    segments.forEach(({ to }, i) => {
      const wrapped = closed ? first : null;
      vertices.push({ point: to, angle: bisector(ends[i], i + 1 < starts.length ? starts[i + 1] : wrapped) });
    });
  }
  return vertices;
}
