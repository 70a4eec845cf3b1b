// Path commands to absolute segments. https://svgwg.org/svg2-draft/paths.html#PathData
import { approximateWithCubics, arcBetween } from './arc.js';
import { ORIGIN, type Point } from './point.js';
import { Bounds, type Rect } from './rect.js';
import { Arc, Cubic, Line, type Segment } from './segments.js';

export interface Subpath {
  readonly start: Point;
  /** The last of a closed subpath's is the line that closes it, even if that has no length. */
  readonly segments: Segment[];
  closed: boolean;
}

export type Path = readonly Subpath[];

interface Command {
  readonly type: string;
  readonly values: readonly number[];
}

const mirror = (point: Point | null, center: Point): Point =>
  point ? { x: 2 * center.x - point.x, y: 2 * center.y - point.y } : center;

const pointOf = (values: readonly number[], index: number, base: Point): Point => ({
  x: base.x + values[index],
  y: base.y + values[index + 1],
});

class PathBuilder {
  readonly path: Subpath[] = [];
  current = ORIGIN;
  /** The last control point, while the last command is a curve of that kind. */
  private cubicControl: Point | null = null;
  private quadraticControl: Point | null = null;

  add({ type, values }: Command): void {
    const relative = type >= 'a';
    const base = relative ? this.current : ORIGIN;
    const letter = type.toUpperCase();
    let subpath = this.path[this.path.length - 1];
    if (letter === 'M' || subpath.closed) {
      if (letter === 'M') this.current = pointOf(values, 0, base);
      this.path.push((subpath = { start: this.current, segments: [], closed: false }));
    }
    if (letter !== 'S') this.cubicControl = null;
    if (letter !== 'T') this.quadraticControl = null;
    if (letter === 'M') return;
    subpath.closed = letter === 'Z';
    const segment = subpath.closed ? new Line(this.current, subpath.start) : this.segment(letter, values, base);
    subpath.segments.push(segment);
    this.current = segment.to;
  }

  private segment(letter: string, values: readonly number[], base: Point): Segment {
    const from = this.current;
    if (letter === 'H') return new Line(from, { x: base.x + values[0], y: from.y });
    if (letter === 'V') return new Line(from, { x: from.x, y: base.y + values[0] });
    const to = pointOf(values, values.length - 2, base);
    if (letter === 'L') return new Line(from, to);
    if (letter === 'A') return arcBetween(from, to, values);
    if (letter === 'Q' || letter === 'T') {
      this.quadraticControl = letter === 'Q' ? pointOf(values, 0, base) : mirror(this.quadraticControl, from);
      return Cubic.fromQuadratic(from, this.quadraticControl, to);
    }
    const first = letter === 'C' ? pointOf(values, 0, base) : mirror(this.cubicControl, from);
    this.cubicControl = pointOf(values, values.length - 4, base);
    return new Cubic(from, first, this.cubicControl, to);
  }
}

/** The commands must be valid, and so start with a move. */
export function buildPath(commands: readonly Command[]): Path {
  const builder = new PathBuilder();
  for (const command of commands) builder.add(command);
  return builder.path;
}

/** The same commands, each in its absolute form. */
export function absoluteCommands(commands: readonly Command[]): Command[] {
  const builder = new PathBuilder();
  return commands.map((command) => {
    const { x, y } = command.type >= 'a' ? builder.current : ORIGIN;
    const type = command.type.toUpperCase();
    const offsets = { H: [x], V: [y], A: [0, 0, 0, 0, 0, x, y] }[type] ?? [x, y, x, y, x, y];
    builder.add(command);
    return { type, values: command.values.map((value, i) => value + offsets[i]) };
  });
}

/** Tight, from the roots of the derivatives. A move that draws nothing counts only in a path that draws nothing. */
export function boundsOfPath(path: Path): Rect | null {
  const bounds = new Bounds();
  for (const { start, segments } of path) {
    if (segments.length) bounds.addPoint(start);
    for (const segment of segments) {
      bounds.addPoint(segment.to);
      if (segment instanceof Line) continue;
      for (const t of segment.extrema('x')) bounds.addX(segment.pointAt(t).x);
      for (const t of segment.extrema('y')) bounds.addY(segment.pointAt(t).y);
    }
  }
  if (path.length && !bounds.toRect()) bounds.addPoint(path[path.length - 1].start);
  return bounds.toRect();
}

/** The path in absolute M, L, C and Z commands alone. */
export function normalizedCommands(path: Path): Command[] {
  const commands: Command[] = [];
  const addCubic = ({ first, second, to }: Cubic): unknown =>
    commands.push({ type: 'C', values: [first.x, first.y, second.x, second.y, to.x, to.y] });
  for (const { start, segments, closed } of path) {
    commands.push({ type: 'M', values: [start.x, start.y] });
    for (const segment of closed ? segments.slice(0, -1) : segments) {
      if (segment instanceof Arc) approximateWithCubics(segment).forEach(addCubic);
      else if (segment instanceof Cubic) addCubic(segment);
      else commands.push({ type: 'L', values: [segment.to.x, segment.to.y] });
    }
    if (closed) commands.push({ type: 'Z', values: [] });
  }
  return commands;
}
