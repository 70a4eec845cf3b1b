// One laid-out character, and the geometry that SVGTextContentElement reports of it.
import { invert, multiply, rotation, transformPoint, translation, type Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { Bounds, containsPoint, EMPTY_RECT, rect, transformRect, type Rect } from '../geometry/rect.js';
import { blankGlyph, type Glyph } from '../typefaces/typeface.js';
import type { Span } from './spans.js';
import type { UsedFont } from './used-font.js';

const NOTHING_GIVEN: Readonly<{ x?: number; y?: number; dx?: number; dy?: number }> = {};
const NO_GLYPH = blankGlyph(0);

const outwards = (em: number, { size, scale }: UsedFont): number =>
  em && (Math.sign(em) * Math.ceil(Math.abs(em) * size * scale - 1e-6)) / scale;

export class Character {
  glyph: Glyph = NO_GLYPH;
  advance = 0;
  /** By `textLength`: how much the glyph is widened, and the room added after it. */
  stretch = 1;
  gap = 0;
  /** What the `x`, `y`, `dx` and `dy` attributes give it. */
  given = NOTHING_GIVEN;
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
    /** Where it is in the DOM. */
    readonly node: Text,
    readonly offset: number,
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
    const { glyph, stretch, advance, x, y } = this;
    const { font, dominant } = this.span;
    const left = Math.min(0, advance, outwards(glyph.left, font) * stretch);
    const right = Math.max(0, advance, outwards(glyph.right, font) * stretch);
    const top = dominant + Math.min(-font.ascent, outwards(glyph.top, font));
    const bottom = dominant + Math.max(font.descent, outwards(glyph.bottom, font));
    if (this.angle) return bounds.addRect(rect(left, top, right - left, bottom - top), this.matrix);
    bounds.addX(x + left);
    bounds.addX(x + right);
    bounds.addY(y + top);
    bounds.addY(y + bottom);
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
    for (let i = 0; i < this.length; i++) this.at(i).addTo(bounds);
    return bounds.toRect();
  }
}
