// Reads a `text` element's tree into plain spans, at a cost that does not grow with the length of the text.
import type { PathMeasure } from '../geometry/measure.js';
import { usedLength } from '../style/property.js';
import type { StyledNode } from '../scene/styled-node.js';
import { lengthListSyntax, lengthSyntax, type Axis, type Length } from '../syntax/length.js';
import { numberListSyntax } from '../syntax/numbers.js';
import { stringSyntax } from '../syntax/strings.js';
import type { Syntax } from '../syntax/syntax.js';
import { isText, usedFontOf, xHeightOf, type UsedFont } from './used-font.js';

export interface TextPath {
  readonly measure: PathMeasure;
  /** How many user units one of the path's `pathLength` makes. */
  readonly scale: number;
}

/** What text needs of layout, which imports this folder and so cannot be imported. */
export interface TextContext {
  takesPart(node: StyledNode): boolean;
  pathOf(textPath: StyledNode): TextPath | null;
  resolveLength(node: StyledNode, length: Length, axis: Axis): number;
  screenScaleOf(text: StyledNode): number;
}

/** The `textPath` that a span is on. Without a path its text is hidden. */
export interface Track {
  readonly measure: PathMeasure | undefined;
  readonly startOffset: number;
  readonly reversed: boolean;
}

export const POSITIONS = ['x', 'y', 'dx', 'dy'] as const;

export interface Span {
  readonly element: Element;
  readonly font: UsedFont;
  readonly content: readonly (Text | Span)[];
  readonly whiteSpace: string;
  readonly textTransform: string;
  /** The share of a chunk's length that lies before its position. */
  readonly anchor: number;
  /** By `baseline-shift`, its own and its ancestors'. Down is positive, here and in the next two. */
  readonly shift: number;
  /** From the baseline that it aligns by, to the alphabetic one. */
  readonly alignment: number;
  /** The same from the dominant baseline of the whole text, on which character positions are reported. */
  readonly dominant: number;
  readonly rotate: readonly number[];
  readonly textLength: number | null;
  readonly stretches: boolean;
  readonly track: Track | null;
  /** In the order of POSITIONS. Resolving a list costs its length, so that waits until it is needed. */
  readonly positions: readonly ((() => number[]) | null)[];
}

export interface TextTree {
  readonly root: Span;
  readonly vertical: boolean;
}

/** The fonts' own baseline tables are not read, nor does Chromium read them. */
function baselineOffset(baseline: string, font: UsedFont): number {
  const { ascent, descent } = font;
  if (baseline === 'middle') return xHeightOf(font) / 2;
  if (baseline === 'central') return (ascent - descent) / 2;
  if (baseline === 'hanging') return ascent * 0.8;
  if (baseline === 'mathematical') return ascent / 2;
  if (baseline.endsWith('before-edge')) return ascent;
  return baseline.endsWith('after-edge') || baseline === 'ideographic' ? -descent : 0;
}

function shiftOf(node: StyledNode, font: UsedFont): number {
  const shift = node.get('baseline-shift');
  if (typeof shift !== 'string') return -usedLength(shift, font.size);
  return shift === 'baseline' ? 0 : ((shift === 'sub' ? 1 : -1) * (font.ascent + font.descent)) / 2;
}

function anchorOf(node: StyledNode): number {
  const share = ['start', 'middle', 'end'].indexOf(node.get('text-anchor')) / 2;
  return node.get('direction') === 'rtl' ? 1 - share : share;
}

const NONE: readonly never[] = [];

class SpanReader {
  readonly vertical: boolean;
  private readonly scale: number;
  private readonly dominantBaseline: string;

  constructor(
    text: StyledNode,
    private readonly context: TextContext,
  ) {
    this.vertical = /^(vertical|tb)/.test(text.get('writing-mode'));
    this.scale = context.screenScaleOf(text);
    const baseline = text.get('dominant-baseline');
    this.dominantBaseline = baseline === 'auto' && this.vertical ? 'central' : baseline;
  }

  read(node: StyledNode, outer: Pick<Span, 'shift' | 'track'>, outerBaseline = this.dominantBaseline): Span {
    const font = usedFontOf(node, this.scale);
    const ownBaseline = node.get('dominant-baseline');
    const baseline = /^(auto|no-change|reset-size|use-script)$/.test(ownBaseline) ? outerBaseline : ownBaseline;
    const alignBy = node.get('alignment-baseline');
    const textLength = node.tag === 'a' ? null : node.attribute('textLength', lengthSyntax);
    const content: (Text | Span)[] = [];
    const span: Span = {
      element: node.element,
      font,
      content,
      whiteSpace: node.get('white-space-collapse'),
      textTransform: node.get('text-transform'),
      anchor: anchorOf(node),
      shift: outer.shift + shiftOf(node, font),
      alignment: baselineOffset(alignBy === 'auto' || alignBy === 'baseline' ? baseline : alignBy, font),
      dominant: baselineOffset(this.dominantBaseline, font),
      rotate: this.readList(node, 'rotate', numberListSyntax),
      textLength: textLength && textLength.value >= 0 ? this.context.resolveLength(node, textLength, 'x') : null,
      stretches: !!textLength && node.attribute('lengthAdjust', stringSyntax) === 'spacingAndGlyphs',
      track: node.tag === 'textPath' ? this.readTrack(node) : outer.track,
      positions: POSITIONS.map((name) => this.readPositions(node, name)),
    };
    for (const child of node.content()) {
      if (isText(child)) {
        content.push(child);
      } else if (this.context.takesPart(child)) content.push(this.read(child, span, baseline));
    }
    return span;
  }

  private readList<T>(node: StyledNode, name: string, syntax: Syntax<readonly T[]>): readonly T[] {
    const list = (node.tag === 'text' || node.tag === 'tspan' ? node.attribute(name, syntax) : null) ?? NONE;
    return list;
  }

  private readPositions(node: StyledNode, name: string): (() => number[]) | null {
    const list = this.readList(node, name, lengthListSyntax);
    if (!list.length) return null;
    const resolve = (length: Length): number =>
      this.context.resolveLength(node, length, name.endsWith('x') ? 'x' : 'y');
    return () => list.map(resolve);
  }

  private readTrack(node: StyledNode): Track {
    const path = this.context.pathOf(node);
    const offset = node.attribute('startOffset', lengthSyntax);
    let startOffset = 0;
    if (path && offset) {
      startOffset =
        offset.unit === '%'
          ? (path.measure.length * offset.value) / 100
          : this.context.resolveLength(node, offset, 'x') * path.scale;
    }
    const reversed = node.attribute('side', stringSyntax) === 'right';
    return { measure: path?.measure, startOffset, reversed };
  }
}

export function readTextTree(text: StyledNode, context: TextContext): TextTree {
  const reader = new SpanReader(text, context);
  const root = reader.read(text, { shift: 0, track: null });
  return { root, vertical: reader.vertical };
}
