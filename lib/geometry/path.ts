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

/** They must be valid, and so start with a move. A command may be written over once it has been visited. */
export interface Commands {
  forEach(visit: (command: Command) => void): void;
}

const LOWER_CASE = 32;
const [A, C, H, L, M, Q, T, V, Z] = 'ACHLMQTVZ'.split('').map((letter) => letter.charCodeAt(0));

const letterOf = ({ type }: Command): number => type.charCodeAt(0) & ~LOWER_CASE;

const isRelative = ({ type }: Command): boolean => type.charCodeAt(0) > Z;

const isStraight = (letter: number): boolean => letter === L || letter === H || letter === V || letter === Z;

const mirror = (point: Point | null, center: Point): Point =>
  point ? { x: 2 * center.x - point.x, y: 2 * center.y - point.y } : center;

const pointOf = (values: readonly number[], index: number, base: Point): Point => ({
  x: base.x + values[index],
  y: base.y + values[index + 1],
});

/** Follows commands. Most of a map is lines, and passing over those makes no object. */
class Pen {
  x = 0;
  y = 0;
  private startX = 0;
  private startY = 0;
  /** The last control point, while the last command is a curve of that kind. */
  private cubicControl: Point | null = null;
  private quadraticControl: Point | null = null;

  get current(): Point {
    return { x: this.x, y: this.y };
  }

  /** Goes to where the command ends. */
  pass(command: Command, letter: number): void {
    const { values } = command;
    const relative = isRelative(command);
    if (letter === Z) {
      this.x = this.startX;
      this.y = this.startY;
    } else {
      if (letter !== V) this.x = (relative ? this.x : 0) + values[letter === H ? 0 : values.length - 2];
      if (letter !== H) this.y = (relative ? this.y : 0) + values[values.length - 1];
    }
    if (letter === M) {
      this.startX = this.x;
      this.startY = this.y;
    }
    this.cubicControl = this.quadraticControl = null;
  }

  /** Does that too, and gives the segment that the command draws, or null for a move. */
  draw(command: Command, letter: number): Segment | null {
    const { current: from, cubicControl, quadraticControl } = this;
    const { values } = command;
    this.pass(command, letter);
    if (letter === M) return null;
    const to = this.current;
    if (isStraight(letter)) return new Line(from, to);
    if (letter === A) return arcBetween(from, to, values);
    const base = isRelative(command) ? from : ORIGIN;
    if (letter === Q || letter === T) {
      this.quadraticControl = letter === Q ? pointOf(values, 0, base) : mirror(quadraticControl, from);
      return Cubic.fromQuadratic(from, this.quadraticControl, to);
    }
    const first = letter === C ? pointOf(values, 0, base) : mirror(cubicControl, from);
    this.cubicControl = pointOf(values, values.length - 4, base);
    return new Cubic(from, first, this.cubicControl, to);
  }
}

export function buildPath(commands: Commands): Path {
  const pen = new Pen();
  const path: Subpath[] = [];
  commands.forEach((command) => {
    const letter = letterOf(command);
    const segment = pen.draw(command, letter);
    if (!segment || path[path.length - 1].closed) {
      path.push({ start: segment?.from ?? pen.current, segments: [], closed: false });
    }
    if (!segment) return;
    path[path.length - 1].segments.push(segment);
    path[path.length - 1].closed = letter === Z;
  });
  return path;
}

/** The same commands, each in its absolute form. */
export function absoluteCommands(commands: readonly Command[]): Command[] {
  const pen = new Pen();
  return commands.map((command) => {
    const { x, y } = isRelative(command) ? pen.current : ORIGIN;
    const type = command.type.toUpperCase();
    const offsets = { H: [x], V: [y], A: [0, 0, 0, 0, 0, x, y] }[type] ?? [x, y, x, y, x, y];
    pen.pass(command, letterOf(command));
    return { type, values: command.values.map((value, i) => value + offsets[i]) };
  });
}

function addExtrema(bounds: Bounds, segment: Segment): void {
  for (const t of segment.extrema('x')) bounds.addX(segment.pointAt(t).x);
  for (const t of segment.extrema('y')) bounds.addY(segment.pointAt(t).y);
}

/** Tight, from the roots of the derivatives. A move that draws nothing counts only in a path that draws nothing. */
export function boundsOfCommands(commands: Commands): Rect | null {
  const pen = new Pen();
  const bounds = new Bounds();
  let previous = 0;
  commands.forEach((command) => {
    const letter = letterOf(command);
    if (previous === M && letter !== M) bounds.addPoint(pen.current);
    previous = letter;
    if (letter === M || isStraight(letter)) pen.pass(command, letter);
    else addExtrema(bounds, pen.draw(command, letter)!);
    if (letter === M) return;
    bounds.addX(pen.x);
    bounds.addY(pen.y);
  });
  return bounds.toRect() ?? (previous ? rect(pen.x, pen.y, 0, 0) : null);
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
