// The widths of HTML blocks. https://drafts.csswg.org/css-sizing/#intrinsic
import type { Size } from '../geometry/rect.js';
import { BoxModel, DEFAULT_OBJECT_SIZE, isOutOfFlow } from './box-model.js';
import { hasPercentage } from '../style/property.js';
import { perSubtree } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { isReplaced, piecesOf, type Piece } from './label-content.js';
import { breakIntoLines, widthOfLine } from './label-lines.js';

/** A block's children in order: each is a block, or the pieces of the lines between two blocks. */
export const flowOf = perSubtree((block: StyledNode): (Piece | Piece[])[] => {
  const flow: (Piece | Piece[])[] = [];
  for (const piece of piecesOf(block)) {
    const last = flow.at(-1);
    if (piece.kind === 'block') flow.push(piece);
    else if (Array.isArray(last)) last.push(piece);
    else flow.push([piece]);
  }
  return flow;
});

/** Nothing is fetched, so an image has only the size that it is given. */
export const replacedSizeOf = (model: BoxModel): Size =>
  model.replacedSize(model.node.element.localName === 'img' ? { width: 0, height: 0 } : DEFAULT_OBJECT_SIZE);

/** The margin-box width that a child asks for in a container of no room, or of endless room. */
function contribution(node: StyledNode, room: number): number {
  const model = new BoxModel(node, { width: 0, height: null });
  const fixed = (name: 'width' | 'min-width' | 'max-width'): number | null => {
    const length = node.get(name);
    return typeof length === 'string' || hasPercentage(length) ? null : model.contentSize('width', length);
  };
  const width = isReplaced(node)
    ? replacedSizeOf(model).width
    : (fixed('width') ?? (room ? maxContent : minContent)(node));
  return (
    Math.max(Math.min(width, fixed('max-width') ?? Infinity), fixed('min-width') ?? 0) +
    model.inset.width +
    model.margin.width
  );
}

function contentWidth(block: StyledNode, room: number): number {
  function sized(piece: Piece): Piece {
    if (piece.kind === 'atom') return { ...piece, width: contribution(piece.node, room) };
    // A preserved space hangs off the end of a line only where it has no room.
    const counts = room > 0 && piece.kind === 'space' && piece.node.get('white-space-collapse') === 'preserve';
    return counts ? { ...piece, kind: 'word' } : piece;
  }
  const widths = flowOf(block).flatMap((child) =>
    Array.isArray(child)
      ? breakIntoLines(child.map(sized), room, true).map(widthOfLine)
      : contribution(child.node, room),
  );
  return widths.reduce((widest, width) => Math.max(widest, width), 0);
}

const minContent = perSubtree((block: StyledNode) => contentWidth(block, 0));
const maxContent = perSubtree((block: StyledNode) => contentWidth(block, Infinity));

export const shrinksToFit = (node: StyledNode): boolean =>
  isOutOfFlow(node) || /^(inline|table$|table-cell)/.test(node.get('display'));

export function usedWidthOf(model: BoxModel): number {
  const { node } = model;
  const keyword = node.get('width');
  const fitting = (): number => Math.max(minContent(node), Math.min(model.available, maxContent(node)));
  let width = model.contentSize('width') ?? (keyword === 'auto' ? model.stretchedSize('width') : null);
  if (keyword === 'min-content' || keyword === 'max-content') {
    width = (keyword === 'min-content' ? minContent : maxContent)(node);
  }
  width ??= keyword === 'fit-content' || shrinksToFit(node) ? fitting() : model.available;
  // A table is never narrower than its content. A cell is only where `max-width` says so.
  const display = node.get('display');
  if (display === 'table-cell') return model.constrain('width', Math.max(width, minContent(node)));
  return Math.max(model.constrain('width', width), display.endsWith('table') ? minContent(node) : 0);
}
