// Path commands to absolute segments. https://svgwg.org/svg2-draft/paths.html#PathData
import { approximateWithCubics, arcBetween } from './arc.js';
import { ORIGIN, type Point } from './point.js';
import { Bounds, rect, type Rect } from './rect.js';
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

/** They must be valid, and so start with a move. */
export interface Commands {
  forEach(visit: (command: Command) => void): void;
}

const LOWER_CASE = 32;

const mirror = (point: Point | null, center: Point): Point =>
  point ? { x: 2 * center.x - point.x, y: 2 * center.y - point.y } : center;

const pointOf = (values: readonly number[], index: number, base: Point): Point => ({
  x: base.x + values[index],
  y: base.y + values[index + 1],
});

/** Follows commands, and gives the segment that each draws. */
class Pen {
  current = ORIGIN;
  private start = ORIGIN;
  /** The last control point, while the last command is a curve of that kind. */
  private cubicControl: Point | null = null;
  private quadraticControl: Point | null = null;

  /** Gives null for a move. */
  follow({ type, values }: Command): Segment | null {
    const code = type.charCodeAt(0);
    const base = code & LOWER_CASE ? this.current : ORIGIN;
    const letter = String.fromCharCode(code & ~LOWER_CASE);
    if (letter !== 'S') this.cubicControl = null;
    if (letter !== 'T') this.quadraticControl = null;
    if (letter === 'M') {
      this.current = this.start = pointOf(values, 0, base);
      return null;
    }
    const segment = letter === 'Z' ? new Line(this.current, this.start) : this.segment(letter, values, base);
    this.current = segment.to;
    return segment;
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

export function buildPath(commands: Commands): Path {
  const pen = new Pen();
  const path: Subpath[] = [];
  commands.forEach((command) => {
    const segment = pen.follow(command);
    if (!segment || path[path.length - 1].closed) {
      path.push({ start: segment?.from ?? pen.current, segments: [], closed: false });
    }
    if (!segment) return;
    path[path.length - 1].segments.push(segment);
    path[path.length - 1].closed = command.type === 'Z' || command.type === 'z';
  });
  return path;
}

/** The same commands, each in its absolute form. */
export function absoluteCommands(commands: readonly Command[]): Command[] {
  const pen = new Pen();
  return commands.map((command) => {
    const { x, y } = command.type >= 'a' ? pen.current : ORIGIN;
    const type = command.type.toUpperCase();
    const offsets = { H: [x], V: [y], A: [0, 0, 0, 0, 0, x, y] }[type] ?? [x, y, x, y, x, y];
    pen.follow(command);
    return { type, values: command.values.map((value, i) => value + offsets[i]) };
  });
}

/** Tight, from the roots of the derivatives. A move that draws nothing counts only in a path that draws nothing. */
export function boundsOfCommands(commands: Commands): Rect | null {
  const pen = new Pen();
  const bounds = new Bounds();
  commands.forEach((command) => {
    const segment = pen.follow(command);
    if (!segment) return;
    bounds.addPoint(segment.from);
    bounds.addPoint(segment.to);
    if (segment instanceof Line) return;
    for (const t of segment.extrema('x')) bounds.addX(segment.pointAt(t).x);
    for (const t of segment.extrema('y')) bounds.addY(segment.pointAt(t).y);
  });
  return bounds.toRect() ?? (pen.current === ORIGIN ? null : rect(pen.current.x, pen.current.y, 0, 0));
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
