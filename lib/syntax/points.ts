// https://svgwg.org/svg2-draft/shapes.html#DataTypePoints
import { numberListSyntax } from './numbers.js';
import { listSyntax } from './syntax.js';

interface Point {
  readonly x: number;
  readonly y: number;
}

function parsePoints(text: string): Point[] | null {
  const numbers = numberListSyntax.parse(text);
  if (!numbers) return null;
  const points: Point[] = [];
  // An odd last coordinate is dropped.
  for (let i = 1; i < numbers.length; i += 2) points.push({ x: numbers[i - 1], y: numbers[i] });
  return points;
}

export const pointsSyntax = listSyntax(parsePoints, (point) => numberListSyntax.serialize([point.x, point.y]));
