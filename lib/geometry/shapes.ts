// The equivalent path of each basic shape. https://svgwg.org/svg2-draft/shapes.html
import { buildPath, type Commands, type Path } from './path.js';
import type { Point } from './point.js';
import { cornersOf, type Rect } from './rect.js';

const command = (type: string, ...values: number[]): { type: string; values: number[] } => ({ type, values });

export const polylineCommands = (points: readonly Point[], closed: boolean): Commands => ({
  forEach(visit) {
    points.forEach(({ x, y }, i) => visit(command(i ? 'L' : 'M', x, y)));
    if (closed && points.length) visit(command('Z'));
  },
});

export const polylinePath = (points: readonly Point[], closed: boolean): Path =>
  buildPath(polylineCommands(points, closed));

/** Clockwise from three o'clock. */
export function ellipsePath({ x, y, width, height }: Rect): Path {
  const rx = width / 2;
  const ry = height / 2;
  const arcTo = (toX: number, toY: number) => command('A', rx, ry, 0, 0, 1, toX, toY);
  return buildPath([
    command('M', x + width, y + ry),
    arcTo(x + rx, y + height),
    arcTo(x, y + ry),
    arcTo(x + rx, y),
    arcTo(x + width, y + ry),
    command('Z'),
  ]);
}

export function rectPath(box: Rect, radiusX: number, radiusY: number): Path {
  const { x, y, width, height } = box;
  const rx = Math.min(radiusX, width / 2);
  const ry = Math.min(radiusY, height / 2);
  if (rx <= 0 || ry <= 0) return polylinePath(cornersOf(box), true);
  const arcTo = (toX: number, toY: number) => command('A', rx, ry, 0, 0, 1, toX, toY);
  return buildPath([
    command('M', x + rx, y),
    command('H', x + width - rx),
    arcTo(x + width, y + ry),
    command('V', y + height - ry),
    arcTo(x + width - rx, y + height),
    command('H', x + rx),
    arcTo(x, y + height - ry),
    command('V', y + ry),
    arcTo(x + rx, y),
    command('Z'),
  ]);
}
