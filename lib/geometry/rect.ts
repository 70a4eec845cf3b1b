import { IDENTITY, matrix, type Matrix } from './matrix.js';
import type { Point } from './point.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export const rect = (x: number, y: number, width: number, height: number): Rect => ({ x, y, width, height });

export const EMPTY_RECT = rect(0, 0, 0, 0);

/** Grows to hold the points and rectangles that it is given. */
export class Bounds {
  private left = Infinity;
  private top = Infinity;
  private right = -Infinity;
  private bottom = -Infinity;

  addX(x: number): void {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
  }

  addY(y: number): void {
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  addPoint({ x, y }: Point): void {
    this.addX(x);
    this.addY(y);
  }

  addPlainRect({ x, y, width, height }: Rect): void {
    if (x < this.left) this.left = x;
    if (y < this.top) this.top = y;
    if (x + width > this.right) this.right = x + width;
    if (y + height > this.bottom) this.bottom = y + height;
  }

  addBounds({ left, top, right, bottom }: Bounds): void {
    if (left < this.left) this.left = left;
    if (top < this.top) this.top = top;
    if (right > this.right) this.right = right;
    if (bottom > this.bottom) this.bottom = bottom;
  }

  /** Each coordinate of the transformed rectangle is least and greatest where its two terms are. */
  addRect({ x, y, width, height }: Rect, { a, b, c, d, e, f }: Matrix = IDENTITY): void {
    const cornerX = a * x + c * y + e;
    const cornerY = b * x + d * y + f;
    this.addX(cornerX + Math.min(0, a * width) + Math.min(0, c * height));
    this.addX(cornerX + Math.max(0, a * width) + Math.max(0, c * height));
    this.addY(cornerY + Math.min(0, b * width) + Math.min(0, d * height));
    this.addY(cornerY + Math.max(0, b * width) + Math.max(0, d * height));
  }

  /** Gives null while nothing has been added. */
  toRect(): Rect | null {
    const { left, top, right, bottom } = this;
    return left <= right && top <= bottom ? rect(left, top, right - left, bottom - top) : null;
  }
}

/** Clockwise from the top left. */
export const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

/** The bounds of the transformed rectangle. */
export function transformRect(transform: Matrix, box: Rect): Rect {
  if (transform === IDENTITY) return box;
  const { a, d } = transform;
  if (a > 0 && d > 0 && transform.b === 0 && transform.c === 0) {
    const upright = rect(a * box.x + transform.e, d * box.y + transform.f, a * box.width, d * box.height);
    if (upright.width >= 0 && upright.height >= 0 && isFinite(upright.x + upright.y)) return upright;
  }
  const bounds = new Bounds();
  bounds.addRect(box, transform);
  return bounds.toRect() ?? EMPTY_RECT;
}

export const hasArea = ({ width, height }: Size): boolean => width > 0 && height > 0;

export const isSameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

export const isSameRect = (a: Rect, b: Rect): boolean => a.x === b.x && a.y === b.y && isSameSize(a, b);

export const inflate = (box: Rect, by: number): Rect =>
  rect(box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by);

/** Gives null where the rectangles do not even touch. */
export function intersection(a: Rect, b: Rect): Rect | null {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width >= 0 && height >= 0 ? rect(x, y, width, height) : null;
}

export const containsPoint = (box: Rect, { x, y }: Point): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;

/** Maps the unit square onto the rectangle. https://svgwg.org/svg2-draft/coords.html#ObjectBoundingBoxUnits */
export const unitSquareTo = ({ x, y, width, height }: Rect): Matrix => matrix(width, 0, 0, height, x, y);
