// One laid-out character, and the geometry that SVGTextContentElement reports of it.
import { invert, multiply, rotation, transformPoint, translation, type Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { Bounds, containsPoint, EMPTY_RECT, rect, transformRect, type Rect } from '../geometry/rect.js';
import { blankGlyph, type Glyph } from '../typefaces/typeface.js';
import type { Span } from './spans.js';

export class Character {
  glyph: Glyph = blankGlyph(0);
  advance = 0;
  /** By `textLength`: how much the glyph is widened, and the room added after it. */
  stretch = 1;
  gap = 0;
  /** What the `x`, `y`, `dx` and `dy` attributes give it. */
  readonly given: { x?: number; y?: number; dx?: number; dy?: number } = {};
  startsChunk = false;
  /** Where it starts, on the dominant baseline. */
  x = 0;
  y = 0;
  angle = 0;
  /** Whether it is off its path. */
  hidden = false;

  constructor(
    readonly codePoint: number,
    readonly span: Span,
    readonly source: { readonly node: Text; readonly offset: number },
  ) {}

  get start(): Point {
    return this.hidden ? EMPTY_RECT : this;
  }

  get end(): Point {
    return this.hidden ? EMPTY_RECT : transformPoint(this.matrix, { x: this.advance, y: 0 });
  }

  get extent(): Rect {
    return this.hidden ? EMPTY_RECT : transformRect(this.matrix, this.cell);
  }

  contains(point: Point): boolean {
    return !this.hidden && containsPoint(this.cell, transformPoint(invert(this.matrix)!, point));
  }

  /** Chromium's box holds the ink too, which it rounds outwards to the pixels of the screen. */
  addTo(bounds: Bounds): void {
    if (this.hidden) return;
    const { glyph, stretch, cell } = this;
    const { size, scale } = this.span.font;
    const outwards = (em: number): number => (Math.sign(em) * Math.ceil(Math.abs(em) * size * scale - 1e-6)) / scale;
    const left = Math.min(0, this.advance, outwards(glyph.left) * stretch);
    const right = Math.max(0, this.advance, outwards(glyph.right) * stretch);
    const top = Math.min(cell.y, this.span.dominant + outwards(glyph.top));
    const bottom = Math.max(cell.y + cell.height, this.span.dominant + outwards(glyph.bottom));
    bounds.addRect(rect(left, top, right - left, bottom - top), this.matrix);
  }

  private get matrix(): Matrix {
    const move = translation(this.x, this.y);
    return this.angle ? multiply(move, rotation(this.angle)) : move;
  }

  private get cell(): Rect {
    const { font, dominant } = this.span;
    return rect(0, dominant - font.ascent, this.advance, font.ascent + font.descent);
  }
}

/** The characters of one element, indexed by UTF-16 code unit: one beyond the basic plane is there twice. */
export class CharacterRange {
  constructor(
    private readonly all: readonly Character[] = [],
    private readonly offset = 0,
    readonly length = 0,
  ) {}

  at(index: number): Character {
    return this.all[this.offset + index];
  }

  /** Each character once. */
  slice(start = 0, count = this.length): Character[] {
    const part = this.all.slice(this.offset + start, this.offset + Math.min(this.length, start + count));
    return part.filter((character, i) => character !== part[i - 1]);
  }

  advance(start?: number, count?: number): number {
    return this.slice(start, count).reduce((sum, { advance }) => sum + advance, 0);
  }

  /** The last, and so topmost, character whose cell holds the point, or -1. */
  indexAt(point: Point): number {
    const character = this.slice().findLast((candidate) => candidate.contains(point));
    return character ? this.all.indexOf(character) - this.offset : -1;
  }

  bounds(): Rect | null {
    const bounds = new Bounds();
    for (const character of this.slice()) character.addTo(bounds);
    return bounds.toRect();
  }
}
