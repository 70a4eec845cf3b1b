// https://drafts.csswg.org/cssom-view/#dom-range-getclientrects
import type { TextPlacement } from '../../css-layout/placement.js';
import { clamp, snap, snapUp } from '../../css-layout/units.js';
import { hostOf, isElement, isText } from '../../dom/tree.js';
import { styledNodeOf } from '../../elements/measurement.js';
import { multiply } from '../../geometry/matrix.js';
import { rect, transformRect, type Rect } from '../../geometry/rect.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { findBox } from '../../svg-layout/boxes.js';
import { clientRectsOf } from '../../svg-layout/client-rect.js';
import { textPlacementsOf, toScreen } from '../../svg-layout/css-boxes.js';
import { isLaidOut, textRootOf } from '../../svg-layout/rendering.js';
import { screenMatrixOfLaidOut } from '../../svg-layout/screen-ctm.js';
import { textCharactersOf } from '../../svg-layout/text.js';

/** The pieces that the offsets overlap, or else those that they touch, or else the one beside collapsed white space. */
function touched(all: readonly TextPlacement[], start: number, end: number): TextPlacement[] {
  const overlapping = all.filter(({ piece }) => start < piece.end && end > piece.start);
  if (overlapping.length) return overlapping;
  const touching = all.filter(({ piece }) => start <= piece.end && end >= piece.start);
  // A caret after a forced break is on the next line alone.
  if (touching.length) {
    return touching.slice(touching.length > 1 && touching[0].piece.run.text[start - 1] === '\n' ? 1 : 0);
  }
  const next = all.find(({ piece }) => piece.start > end);
  return next ? [next] : all.slice(-1).filter(({ piece }) => start < piece.run.text.length);
}

function rectsInLines(placements: readonly TextPlacement[], start: number, end: number): Rect[] {
  return touched(placements, start, end).map((placement) => {
    const { piece } = placement;
    const carets = [start, end].map((offset) => piece.caretAt(clamp(offset, piece.start, piece.end)));
    const isWhole = start <= piece.start && end >= piece.end;
    const left = snap(Math.min(...carets));
    const width = carets[0] === carets[1] ? 0 : snapUp(Math.max(...carets)) - left;
    return transformRect(toScreen(placement), isWhole ? piece : rect(piece.x + left, piece.y, width, piece.height));
  });
}

function rectsInSvg(parent: StyledNode, text: Text, start: number, end: number): Rect[] {
  const toScreen = screenMatrixOfLaidOut(parent, findBox);
  const cells = textCharactersOf(parent).cellsOfText(text, start, end);
  return cells.map(({ box, matrix }) => transformRect(multiply(toScreen, matrix), box));
}

/** In the flat tree. Gives undefined for text that no slot takes. */
function parentOf(text: Text): StyledNode | undefined {
  const parent = text.parentNode;
  const element = text.assignedSlot ?? (parent && (isElement(parent) ? parent : hostOf(parent)));
  return element ? styledNodeOf(element) : undefined;
}

function rectsOfText(text: Text, start: number, end: number): Rect[] {
  const parent = parentOf(text);
  if (!parent || !isLaidOut(parent)) return [];
  if (textRootOf(parent)) return rectsInSvg(parent, text, start, end);
  return rectsInLines(textPlacementsOf(parent, text), start, end);
}

/** The next node in tree order that is not inside this one. */
function nodeAfter(node: Node | null): Node | null {
  while (node && !node.nextSibling) node = node.parentNode;
  return node && node.nextSibling;
}

export function rectsOfRange({ startContainer, startOffset, endContainer, endOffset }: Range): Rect[] {
  const first = isText(startContainer)
    ? startContainer
    : (startContainer.childNodes[startOffset] ?? nodeAfter(startContainer));
  const stop = endContainer.childNodes[endOffset] ?? nodeAfter(endContainer);
  const rects: Rect[] = [];
  const selected = new Set<Node | null>();
  for (let node: Node | null = first; node && node !== stop; node = node.firstChild ?? nodeAfter(node)) {
    let own: readonly Rect[] = [];
    if (isText(node)) {
      own = rectsOfText(
        node,
        node === startContainer ? startOffset : 0,
        node === endContainer ? endOffset : node.length,
      );
    } else if (selected.has(node.parentNode)) selected.add(node);
    else if (isElement(node) && !node.contains(endContainer)) {
      selected.add(node);
      own = clientRectsOf(styledNodeOf(node));
    }
    for (const box of own) rects.push(box);
  }
  return rects;
}
