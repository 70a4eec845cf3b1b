// https://html.spec.whatwg.org/multipage/rendering.html#the-input-element-as-a-text-entry-widget and #the-textarea-element-2
import { memoize } from '../../dom/optional-builtins.js';
import { parseHtmlInteger } from '../../syntax/html-numbers.js';
import { numberSyntax } from '../../syntax/numbers.js';
import { digitAdvanceOf } from '../../typefaces/typeface.js';
import type { Algorithm, Box } from '../box.js';
import { constraintsIn } from '../constraints.js';
import { textStyleOf, type Reach } from '../inline/text-style.js';
import { layOut } from '../layout.js';
import { contributionsOf } from '../sizing.js';
import {
  attributeOf,
  centeringOffset,
  fitsContent,
  heightOfLine,
  normalLineOf,
  widget,
  widthOfText,
} from './widget.js';

/** Chromium leaves this room in a text area even where scrollbars take none, and as much for a spin button. */
const SCROLLBAR_WIDTH = 15;

/** Chromium distrusts the average width that these state, and goes by their zero. */
const MEASURED_BY_ZERO = /^(courier|geneva|gill sans|helvetica|lucida grande|monaco|symbol|times)$/i;

/** The average character's width, and how much wider than that the widest is. */
function characterWidthsOf({ style }: Box): { average: number; surplus: number } {
  const { typefaces, glyphSize: size } = textStyleOf(style).font;
  const [{ averageWidth, maxWidth }] = typefaces;
  if (!averageWidth || MEASURED_BY_ZERO.test(style.get('font-family')[0].replace(/"/g, ''))) {
    return { average: digitAdvanceOf(typefaces[0]) * size, surplus: 0 };
  }
  const average = Math.max(averageWidth * size, Math.round(averageWidth * size));
  return { average, surplus: Math.round(maxWidth * size) - average };
}

const countOf = (box: Box, name: string, initial: number): number =>
  parseHtmlInteger(attributeOf(box, name), 1) ?? initial;

const valueOf = (element: Element): string => (element as HTMLInputElement).value;

function shownTextOf(box: Box): string {
  return box.scene.poll(box.node!, valueOf) || (attributeOf(box, 'placeholder') ?? '');
}

/** How many characters the values of a number field can have, where its attributes limit them. */
function digitsOf(box: Box): number | null {
  if (attributeOf(box, 'type')?.toLowerCase() !== 'number' || attributeOf(box, 'step')?.toLowerCase() === 'any') {
    return null;
  }
  const [min, max, step] = ['min', 'max', 'step'].map((name) => numberSyntax.parse(attributeOf(box, name) ?? ''));
  if (min === null || max === null) return null;
  const parts = [min, max, step ?? 1].map((number) => String(number).split('.'));
  const longest = (index: number): number => Math.max(...parts.map((part) => part[index]?.length ?? 0));
  return longest(0) + (longest(1) && longest(1) + 1);
}

function fieldWidthOf(box: Box): number {
  if (fitsContent(box)) return Math.max(1, widthOfText(box, shownTextOf(box)));
  const { average, surplus } = characterWidthsOf(box);
  const digits = digitsOf(box);
  const size = digits ?? countOf(box, 'size', 20);
  return Math.ceil(Math.fround(average * size + surplus)) + (digits === null ? 0 : SCROLLBAR_WIDTH);
}

/** A field's line is never lower than a normal one. */
function fieldLineOf({ style }: Box): Reach {
  const [own, normal] = [textStyleOf(style), normalLineOf(style)];
  return heightOfLine(own) < heightOfLine(normal) ? normal : own;
}

export const TEXT_FIELD = widget({
  width: fieldWidthOf,
  height: (box) => heightOfLine(fieldLineOf(box)),
  baseline: (frame, height) => frame.inset.top + centeringOffset(frame, height) + fieldLineOf(frame.box).above,
});

/** The text is laid out, since its height is the area's `scrollHeight`. A last, empty line counts too. */
const editorOf = memoize((box: Box): Box => {
  const text = shownTextOf(box).replace(/(^|\n)$/, '$1\u200b');
  return box.anonymous('display:flow-root', [
    { kind: 'text', text, source: null, parent: box.node!, style: box.style },
  ]);
});

export const TEXT_AREA: Algorithm = {
  layOut(frame) {
    const { box, inset } = frame;
    const editor = layOut(editorOf(box), constraintsIn(frame.contentWidth, null, { autoWidth: 'fill' }));
    frame.add(editor, inset.left, inset.top);
    const scrollbar = box.style.get('overflow-x') === 'scroll' ? SCROLLBAR_WIDTH : 0;
    const line = textStyleOf(box.style);
    const height = fitsContent(box) ? editor.height : heightOfLine(line) * countOf(box, 'rows', 2) + scrollbar;
    return { height, firstBaseline: inset.top + line.above, inlineBlockBaseline: null };
  },
  contentWidths(box) {
    if (fitsContent(box)) return contributionsOf(editorOf(box), null);
    const scrollbar = /hidden|clip/.test(box.style.get('overflow-y')) ? 0 : SCROLLBAR_WIDTH;
    const width = Math.ceil(Math.fround(characterWidthsOf(box).average * countOf(box, 'cols', 20))) + scrollbar;
    return { min: width, max: width };
  },
  shrinksToFit: true,
  isCompressible: true,
};
