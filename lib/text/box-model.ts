// The edges and sizes of a CSS box. https://www.w3.org/TR/CSS22/visudet.html
import { hasArea, type Size } from '../geometry/rect.js';
import { lengthSyntax, type Length } from '../syntax/length.js';
import { viewBoxSyntax } from '../syntax/view-box.js';
import type { Side } from '../style/box-properties.js';
import { computeLength, hasPercentage, usedLength } from '../style/property.js';
import type { StyledNode } from '../scene/styled-node.js';

export type Dimension = 'width' | 'height';

export interface Edges extends Record<Side, number>, Size {}

/** The size of a containing block. Its height is often unknown. */
export interface Container {
  readonly width: number;
  readonly height: number | null;
}

/** Chromium lays boxes out in 64ths of a pixel. */
export const snap = (length: number): number => Math.trunc(length * 64 + 1e-6) / 64;

function edges(sizeOf: (side: Side) => number): Edges {
  const [top, right, bottom, left] = [sizeOf('top'), sizeOf('right'), sizeOf('bottom'), sizeOf('left')];
  return { top, right, bottom, left, width: left + right, height: top + bottom };
}

export const NO_EDGES = edges(() => 0);

/** Gives null for a keyword, and for a percentage of what is unknown. */
function definite(length: Length | string | null, basis: number | null): number | null {
  if (length === null || typeof length === 'string' || (basis === null && hasPercentage(length))) return null;
  return snap(usedLength(length, basis ?? 0));
}

export const isOutOfFlow = (node: StyledNode): boolean =>
  node.get('position') === 'absolute' || node.get('position') === 'fixed';

export class BoxModel {
  /** With `auto` as zero. */
  readonly margin = NO_EDGES;
  readonly border = NO_EDGES;
  readonly padding = NO_EDGES;
  /** Border and padding together. */
  readonly inset = NO_EDGES;
  /** Most boxes have no style of their own, and are spared reading some thirty properties. */
  private readonly isStyled: boolean;

  constructor(
    readonly node: StyledNode,
    readonly container: Container,
  ) {
    this.isStyled = true;
    if (!this.isStyled) return;
    const borderOf = (side: Side): number => {
      if (/^(none|hidden)$/.test(node.get(`border-${side}-style`))) return 0;
      const width = usedLength(node.get(`border-${side}-width`), 0);
      return width > 0 ? Math.max(1, Math.floor(width)) : 0;
    };
    this.margin = edges((side) => definite(node.get(`margin-${side}`), container.width) ?? 0);
    this.border = edges(borderOf);
    this.padding = edges((side) => Math.max(0, definite(node.get(`padding-${side}`), container.width)!));
    this.inset = edges((side) => this.border[side] + this.padding[side]);
  }

  /** The content width that fills the containing block. */
  get available(): number {
    return Math.max(0, this.container.width - this.margin.width - this.inset.width);
  }

  /** The content size that a length asks for, or null. */
  contentSize(dimension: Dimension, length: Length | string | null = this.node.get(dimension)): number | null {
    const size = definite(length, this.container[dimension]);
    if (size === null) return null;
    return Math.max(0, this.node.get('box-sizing') === 'border-box' ? size - this.inset[dimension] : size);
  }

  constrain(dimension: Dimension, size: number): number {
    if (!this.isStyled) return Math.max(0, size);
    const most = this.contentSize(dimension, this.node.get(`max-${dimension}`)) ?? Infinity;
    return Math.max(Math.min(size, most), this.contentSize(dimension, this.node.get(`min-${dimension}`)) ?? 0);
  }

  offset(side: Side): number | null {
    return definite(
      this.node.get(side),
      side === 'left' || side === 'right' ? this.container.width : this.container.height,
    );
  }

  /** An absolutely positioned box with both offsets of an axis fills what is between them. Null for any other. */
  stretchedSize(dimension: Dimension): number | null {
    if (!isOutOfFlow(this.node)) return null;
    const before = this.offset(dimension === 'width' ? 'left' : 'top');
    const after = this.offset(dimension === 'width' ? 'right' : 'bottom');
    const room = this.container[dimension];
    if (before === null || after === null || room === null) return null;
    return Math.max(0, room - before - after - this.margin[dimension] - this.inset[dimension]);
  }

  /** The content size that its own length, or else its offsets, ask for. */
  askedSize(dimension: Dimension): number | null {
    return this.contentSize(dimension) ?? this.stretchedSize(dimension);
  }

  /** The left margin of a block of this content width, with `auto` margins taking what is spare. */
  leftMargin(width: number): number {
    if (this.node.get('margin-left') !== 'auto') return this.margin.left;
    return Math.max(0, this.available - width) / (this.node.get('margin-right') === 'auto' ? 2 : 1);
  }

  /** Where the border box goes, given where the flow would put it, both from the corner of the containing block. */
  position(flow: { x: number; y: number }, size: Size): { x: number; y: number } {
    const scheme = this.node.get('position');
    if (scheme === 'static' || scheme === 'sticky') return flow;
    const along = (start: Side, end: Side, dimension: Dimension, inFlow: number): number => {
      const [before, after, room] = [this.offset(start), this.offset(end), this.container[dimension]];
      if (scheme === 'relative') return inFlow + (before ?? -(after ?? 0));
      if (before !== null) return before + this.margin[start];
      return after === null || room === null ? inFlow : room - after - this.margin[end] - size[dimension];
    };
    return { x: along('left', 'right', 'width', flow.x), y: along('top', 'bottom', 'height', flow.y) };
  }

  /** The length that the attribute gives the element by nature, and the one that it or CSS asks for. */
  private replacedSide(dimension: Dimension): { natural: number | null; asked: number | null } {
    const { node } = this;
    const written = node.attribute(dimension, lengthSyntax);
    const attribute = written && computeLength(written, (unit) => node.unitSize(unit));
    const natural = attribute && !hasPercentage(attribute) ? Math.max(0, usedLength(attribute, 0)) : null;
    // The root of an SVG document fills the window. Chromium takes an invalid length, and so `auto`, for 100% too.
    const fills = !node.parent || (!!node.tag && node.written(dimension) !== null);
    const length = node.style.declares(dimension) ? node.get(dimension) : (attribute ?? (fills ? WHOLE : null));
    return { natural, asked: this.contentSize(dimension, length) };
  }

  /** The content size of an svg or an image. https://www.w3.org/TR/CSS22/visudet.html#inline-replaced-width */
  replacedSize(fallback: Size): Size {
    const { node } = this;
    const width = this.replacedSide('width');
    const height = this.replacedSide('height');
    const viewBox = node.attribute('viewBox', viewBoxSyntax);
    const ofAttributes = width.natural && height.natural ? width.natural / height.natural : 0;
    const ratio =
      node.get('aspect-ratio').ratio ||
      ofAttributes ||
      (viewBox && hasArea(viewBox) ? viewBox.width / viewBox.height : 0);
    const askedHeight = height.asked === null ? null : this.constrain('height', height.asked);
    const fromHeight = ratio && askedHeight !== null ? askedHeight * ratio : null;
    const usedWidth = this.constrain(
      'width',
      width.asked ?? fromHeight ?? width.natural ?? (ratio ? this.available : fallback.width),
    );
    const usedHeight =
      askedHeight ?? this.constrain('height', ratio ? usedWidth / ratio : (height.natural ?? fallback.height));
    // A height that was limited takes the width along, where that was free too.
    const narrowed = ratio && width.asked === null && askedHeight === null && usedHeight !== usedWidth / ratio;
    return {
      width: snap(narrowed ? this.constrain('width', usedHeight * ratio) : usedWidth),
      height: snap(usedHeight),
    };
  }
}

export const WHOLE: Length = { value: 100, unit: '%' };

export const DEFAULT_OBJECT_SIZE: Size = { width: 300, height: 150 };
