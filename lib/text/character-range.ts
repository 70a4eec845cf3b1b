// What SVGTextContentElement reports of an element's characters, which it counts by UTF-16 code unit.
// https://svgwg.org/svg2-draft/text.html#InterfaceSVGTextContentElement
import { invert, transformPoint, type Matrix } from '../geometry/matrix.js';
import { ORIGIN, type Point } from '../geometry/point.js';
import { Bounds, containsPoint, EMPTY_RECT, transformRect, type Rect } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { isJoinedAt } from '../typefaces/shaping.js';
import { boxOf, cellOf, matrixOf, runsLeftwards, type TextLayout } from './cells.js';
import { indexOfFragmentAt, type Fragment } from './fragments.js';
import { isUprightAt } from './shaped-text.js';
import { baselineHeight } from './span-style.js';
import { domOffsetsOf } from './spans.js';

export interface Character {
  readonly start: Point;
  readonly end: Point;
  readonly extent: Rect;
  readonly angle: number;
}

/** The glyph cells of some characters that follow one another. */
export interface Cell {
  /** The element that they are directly in. */
  readonly node: StyledNode;
  readonly box: Rect;
  /** From the space of the box to that of the `text`. */
  readonly matrix: Matrix;
}

const OFF_ITS_PATH: Character = { start: ORIGIN, end: ORIGIN, extent: EMPTY_RECT, angle: 0 };

export class CharacterRange {
  /** With no layout it is empty. */
  constructor(
    private readonly layout?: TextLayout,
    private readonly offset = 0,
    readonly length = 0,
  ) {}

  /** Each code unit of a typographic character gives the whole of that. */
  at(charnum: number): Character {
    const { content, orders, shaped } = this.layout!;
    const index = this.offset + charnum;
    const fragment = orders.logical[indexOfFragmentAt(orders.logical, index)];
    if (fragment.hidden) return OFF_ITS_PATH;
    const { span } = fragment;
    const [start, end] = this.clusterAround(fragment, index, index + 1);
    const cell = cellOf(fragment, shaped, start, end);
    const matrix = matrixOf(fragment, content.spans[0]);
    const y = -baselineHeight(span.style.dominantBaseline, span.font);
    const ends = [cell.x, cell.x + cell.width].map((x) => transformPoint(matrix, { x, y }));
    if (runsLeftwards(fragment)) ends.reverse();
    const turn = isUprightAt(content.text, start, span) ? 0 : content.spans[0].style.lineAngle;
    return { start: ends[0], end: ends[1], extent: transformRect(matrix, cell), angle: fragment.angle + turn };
  }

  advance(charnum = 0, count = this.length): number {
    const start = this.offset + charnum;
    const end = this.offset + Math.min(this.length, charnum + count);
    let sum = 0;
    for (const fragment of this.fragmentsIn(start, end)) {
      if (start <= fragment.start && end >= fragment.end) sum += fragment.size;
      else sum += cellOf(fragment, this.layout!.shaped, ...this.clusterAround(fragment, start, end)).width;
    }
    return sum;
  }

  /** The character whose cell holds the point, or -1. Of several, Chromium takes the first in visual order. */
  indexAt(point: Point): number {
    for (const fragment of this.layout?.orders.visual ?? []) {
      if (fragment.hidden || fragment.start < this.offset || fragment.end > this.offset + this.length) continue;
      const { content, shaped } = this.layout!;
      const own = transformPoint(invert(matrixOf(fragment, content.spans[0]))!, point);
      if (!containsPoint(cellOf(fragment, shaped, fragment.start, fragment.end), own)) continue;
      const distance = (runsLeftwards(fragment) ? fragment.size - own.x : own.x) / fragment.stretch;
      let index = fragment.start;
      while (index + 1 < fragment.end && shaped.offsets[index + 1] - shaped.offsets[fragment.start] <= distance) {
        index++;
      }
      return this.clusterAround(fragment, index, index + 1)[0] - this.offset;
    }
    return -1;
  }

  bounds(): Rect | null {
    const bounds = new Bounds();
    for (const fragment of this.fragmentsIn()) {
      const { content, shaped } = this.layout!;
      bounds.addRect(boxOf(fragment, shaped), matrixOf(fragment, content.spans[0]));
    }
    return bounds.toRect();
  }

  /** Those that are drawn, in the order of the text. */
  cells(): Cell[] {
    return this.cellsIn(this.offset, this.offset + this.length);
  }

  /** Those of the characters between two offsets in a text node. A collapsed range has one with no width. */
  cellsOfText(node: Text, from: number, to: number): Cell[] {
    const run = this.layout?.content.runs.find((each) => each.node === node);
    if (!run) return [];
    const offsets = domOffsetsOf(run, this.layout!.content.text).slice(0, -1);
    const [start, end] = [from, to].map((limit) => run.start + offsets.filter((offset) => offset < limit).length);
    if (start < end) return this.cellsIn(start, end);
    const { logical } = this.layout!.orders;
    return [this.cellIn(logical[indexOfFragmentAt(logical, Math.min(start, run.end - 1))], start, end)];
  }

  /** The place in the DOM before a character, or after it. */
  boundaryAt(charnum: number, side: 'before' | 'after'): [node: Text, offset: number] {
    const { content, orders } = this.layout!;
    const index = this.offset + charnum;
    const { run } = orders.logical[indexOfFragmentAt(orders.logical, index)];
    const offset = domOffsetsOf(run, content.text)[index - run.start] + (side === 'after' ? 1 : 0);
    return [run.node, Math.min(offset, run.node.length)];
  }

  private fragmentsIn(start = this.offset, end = this.offset + this.length): readonly Fragment[] {
    if (start >= end) return [];
    const { logical } = this.layout!.orders;
    if (logical.length === 1) return logical;
    return logical.slice(indexOfFragmentAt(logical, start), indexOfFragmentAt(logical, end - 1) + 1);
  }

  private cellsIn(start: number, end: number): Cell[] {
    return this.fragmentsIn(start, end).flatMap((fragment) =>
      fragment.hidden ? [] : this.cellIn(fragment, start, end),
    );
  }

  private cellIn(fragment: Fragment, start: number, end: number): Cell {
    const { content, shaped } = this.layout!;
    const box = cellOf(fragment, shaped, start, end);
    return { node: fragment.span.node, box, matrix: matrixOf(fragment, content.spans[0]) };
  }

  /** Widens some of a fragment's code units to whole typographic characters. */
  private clusterAround(fragment: Fragment, start: number, end: number): [start: number, end: number] {
    const { content, shaped } = this.layout!;
    while (start > fragment.start && isJoinedAt(content.text, start, shaped.glyphs[start])) start--;
    while (end < fragment.end && isJoinedAt(content.text, end, shaped.glyphs[end])) end++;
    return [start, end];
  }
}
