// Reads a `text` element's tree into its addressable characters, and the spans that they are in.
// https://svgwg.org/svg2-draft/text.html#TermAddressableCharacter
import { LIMITS, overLimit } from '../dom/limits.js';
import type { PathMeasure } from '../geometry/measure.js';
import { StyledNode } from '../scene/styled-node.js';
import { lengthSyntax, type Axis, type Length } from '../syntax/length.js';
import { stringSyntax } from '../syntax/strings.js';
import { baselineHeight, baselineShiftOf, spanStyleOf, type SpanStyle } from './span-style.js';
import { textAttributesOf, type TextAttributes } from './text-attributes.js';
import { transformCase, usedFontOf, type UsedFont } from './used-font.js';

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

/** The `text`, or an element in it. */
export interface Span {
  readonly node: StyledNode;
  readonly parent: Span | null;
  readonly style: SpanStyle;
  readonly font: UsedFont;
  readonly attributes: TextAttributes;
  /** By `baseline-shift`, its own and its ancestors'. Down is positive, here and in the next. */
  readonly shift: number;
  /** From the current text position to its alphabetic baseline. */
  readonly baseline: number;
  readonly textLength: number | null;
  readonly track: Track | null;
  /** Whether each of its characters is placed by itself: on a path, or spaced to a `textLength`. */
  readonly isSpread: boolean;
  /** Its characters, by UTF-16 code unit of the whole text. */
  start: number;
  end: number;
}

/** The characters of one text node. */
export interface Run {
  readonly node: Text;
  readonly span: Span;
  readonly start: number;
  end: number;
}

export interface TextContent {
  readonly text: string;
  /** In document order, so the first is that of the `text`. */
  readonly spans: readonly Span[];
  /** None is empty. */
  readonly runs: readonly Run[];
}

function readTrack(node: StyledNode, context: TextContext): Track {
  const path = context.pathOf(node);
  const offset = node.attribute('startOffset', lengthSyntax);
  let startOffset = 0;
  if (path && offset) {
    startOffset =
      offset.unit === '%'
        ? (path.measure.length * offset.value) / 100
        : context.resolveLength(node, offset, 'x') * path.scale;
  }
  return { measure: path?.measure, startOffset, reversed: node.attribute('side', stringSyntax) === 'right' };
}

const SPACING = /[\t\n\r]/g;
const COLLAPSING = /[ \t\n\r]{2,}|[\t\n\r]/g;

class ContentReader implements TextContent {
  text = '';
  readonly spans: Span[] = [];
  readonly runs: Run[] = [];
  /** Whether a space that collapses is dropped here. */
  private followsSpace = true;
  private lastText = '';

  constructor(
    private readonly context: TextContext,
    private readonly scale: number,
  ) {}

  /** Goes on after the last of some runs that have been read before. */
  follow(text: string, { span, start, end }: Run): void {
    this.text = text.slice(0, end);
    this.lastText = text.slice(start, end);
    this.followsSpace = span.style.collapsesSpaces && this.lastText.endsWith(' ');
  }

  addSpan(node: StyledNode, parent: Span | null, content = node.content()): void {
    if (node.depth > LIMITS.nesting) throw overLimit('nesting');
    const { context } = this;
    const style = spanStyleOf(node.style);
    const font = usedFontOf(node.style, style.followsScreen ? this.scale : 1);
    const shift = (parent?.shift ?? 0) + baselineShiftOf(style, font);
    const attributes = textAttributesOf(node);
    const textLength =
      attributes.textLength && context.resolveLength(node, attributes.textLength, style.lineAngle ? 'y' : 'x');
    const track = node.tag === 'textPath' ? readTrack(node, context) : (parent?.track ?? null);
    const span: Span = {
      node,
      parent,
      style,
      font,
      shift,
      baseline: shift + baselineHeight(style.alignmentBaseline, font),
      textLength,
      attributes,
      track,
      isSpread: (textLength !== null && !attributes.stretches) || track !== null || !!parent?.isSpread,
      start: parent ? this.text.length : 0,
      end: 0,
    };
    this.spans.push(span);
    for (const child of content) {
      if (!(child instanceof StyledNode)) this.addText(child, span);
      else if (context.takesPart(child)) this.addSpan(child, span);
    }
    span.end = this.text.length;
  }

  /** Line breaks and tabs become spaces, as in browsers. */
  private addText(node: Text, span: Span): void {
    const { collapsesSpaces, textTransform } = span.style;
    let text = transformCase(node.data, textTransform, this.lastText).replace(
      collapsesSpaces ? COLLAPSING : SPACING,
      ' ',
    );
    if (collapsesSpaces && this.followsSpace && text[0] === ' ') text = text.slice(1);
    if (!text) return;
    this.lastText = text;
    this.followsSpace = collapsesSpaces && text.endsWith(' ');
    this.runs.push({ node, span, start: this.text.length, end: this.text.length + text.length });
    this.text += text;
  }

  dropFinalSpace(): void {
    const last = this.runs.at(-1);
    if (!last || !this.followsSpace) return;
    const length = --last.end;
    this.text = this.text.slice(0, length);
    if (last.start === length) this.runs.pop();
    for (const span of this.spans) {
      span.start = Math.min(span.start, length);
      span.end = Math.min(span.end, length);
    }
  }
}

/** Where reading goes on: at a child of the `text`, after a run of the text that was read before. */
export interface ReadingPoint {
  readonly child: number;
  readonly text: string;
  readonly run: Run;
}

/** From a point, it gives all the characters, and only the later runs and spans beside the span of the `text`. */
export function readTextContent(text: StyledNode, context: TextContext, from?: ReadingPoint): TextContent {
  const reader = new ContentReader(context, context.screenScaleOf(text));
  if (from) reader.follow(from.text, from.run);
  reader.addSpan(text, null, from && text.content().slice(from.child));
  reader.dropFinalSpace();
  return reader;
}

/** Where in its text node each of a run's code units is, and then where the last one ends. */
export function domOffsetsOf({ node, span, start, end }: Run, text: string): number[] {
  const { data } = node;
  const offsets: number[] = [];
  let offset = 0;
  for (let i = start; i < end; i++) {
    const skipsSpaces = span.style.collapsesSpaces && text[i] !== ' ';
    while (skipsSpaces && /[ \t\n\r]/.test(data.charAt(offset))) offset++;
    offsets.push(Math.min(offset++, data.length));
  }
  offsets.push(Math.min(offset, data.length));
  return offsets;
}
