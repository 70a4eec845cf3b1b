// Which CSS boxes lie under a point. https://drafts.csswg.org/cssom-view/#dom-document-elementsfrompoint
import type { Box, Fragment } from '../css-layout/box.js';
import { NO_EDGES, type Edges } from '../css-layout/edges.js';
import { childPlacement, contentMatrixOf, type Placement } from '../css-layout/placement.js';
import type { Point } from '../geometry/point.js';
import { rect, type Rect } from '../geometry/rect.js';
import { perChange } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { CORNER_RADII } from '../style/clipping-properties.js';
import { perStyle } from '../style/computed-style.js';
import { usedLength } from '../style/property.js';
import { placementsOf } from '../svg-layout/css-boxes.js';
import { isInClipPath } from './clip-paths.js';
import { isInCorner, pointIn, usedRadii } from './outlines.js';
import { inPaintOrder, type Painted } from './paint-order.js';
import { clipsOf, reachOf } from './reach.js';

export interface BoxHit extends Painted {
  /** Whether it is a text, or a line of an anonymous box. */
  readonly isText: boolean;
  /** For the picture of an svg, which has yet to be tested: the point, from the corner of its border box. */
  readonly inSvg?: Point;
}

/** As in Chromium, a point stands for the pixel whose top left corner it is. */
const overlaps = (from: number, size: number, at: number): boolean => size > 0 && at + 1 > from && at < from + size;

const touches = ({ x, y, width, height }: Rect, point: Point, left = 0, top = 0): boolean =>
  overlaps(left + x, width, point.x) && overlaps(top + y, height, point.y);

const boxInside = ({ width, height }: Fragment, edges: Edges): Rect =>
  rect(edges.left, edges.top, width - edges.width, height - edges.height);

const mayBeRounded = perStyle((style) => CORNER_RADII.some((name) => style.declares(name)));

/** Whether `border-radius` cuts the point off the box that lies `edges` inside the border box. */
function isRoundedOff(fragment: Fragment, edges: Edges, point: Point): boolean {
  const { style } = fragment.box;
  if (!mayBeRounded(style)) return false;
  const radii = usedRadii(
    CORNER_RADII.flatMap((name) => style.get(name)),
    fragment,
  ).map(({ x, y }, corner) => ({
    x: x - (corner % 3 ? edges.right : edges.left),
    y: y - (corner > 1 ? edges.bottom : edges.top),
  }));
  return isInCorner(boxInside(fragment, edges), radii, point);
}

function isInOverflowClip(fragment: Fragment, point: Point): boolean {
  const clips = clipsOf(fragment);
  const edges = fragment.box.kind === 'replaced' ? fragment.inset : fragment.border;
  const { x, y, width, height } = boxInside(fragment, edges);
  if ((clips.x && !overlaps(x, width, point.x)) || (clips.y && !overlaps(y, height, point.y))) return false;
  return !(clips.x && clips.y && isRoundedOff(fragment, edges, point));
}

/** `clip` and `clip-path`, which also cut off descendants that have their containing block further out. */
function isInOwnClip({ fragment, margin }: Placement, point: Point): boolean {
  const { box, width, height, border, inset } = fragment;
  const clip = box.isOutOfFlow ? box.style.get('clip') : [];
  const [top, right, bottom, left] = [0, width, height, 0].map((auto, i) => {
    const edge = clip[i] ?? 'auto';
    return typeof edge === 'string' ? auto : usedLength(edge, 0);
  });
  if (clip.length && !touches(rect(left, top, right - left, bottom - top), point)) return false;
  return isInClipPath(box.node!, point, (name) => {
    if (name === 'margin-box') return rect(-margin.left, -margin.top, width + margin.width, height + margin.height);
    return boxInside(
      fragment,
      name === 'padding-box' ? border : name === 'content-box' || name === 'fill-box' ? inset : NO_EDGES,
    );
  });
}

export const isTarget = (node: StyledNode): boolean =>
  node.get('pointer-events') !== 'none' && node.get('visibility') === 'visible';

/** Rows, columns and their groups are never hit themselves. */
const hasSurface = ({ kind }: Box): boolean => !/^table-(row|column)/.test(kind);

/** The inline elements that a block is in, which are hit wherever it is. A positioned one takes it from the others. */
function inlinesAround({ inlineAncestors }: Box): readonly Box[] {
  const positioned = inlineAncestors.findLastIndex(({ style }) => style.get('position') !== 'static');
  return inlineAncestors.slice(Math.max(0, positioned));
}

/** Between lines, and above or below their text. A fragment keeps no lines, so the nearest text stands for one. */
function isInLine({ box, contentBounds, texts, firstBaseline, lastBaseline }: Fragment, point: Point): boolean {
  if (!contentBounds || box.kind === 'grid' || box.kind === 'flex' || !touches(contentBounds, point)) return false;
  if (firstBaseline === lastBaseline) return true;
  const distanceTo = ({ y, height }: Rect): number => Math.abs(y + height / 2 - point.y);
  const least = texts.reduce((nearest, piece) => Math.min(nearest, distanceTo(piece)), Infinity);
  return !texts.length || texts.some((piece) => distanceTo(piece) === least && overlaps(piece.x, piece.width, point.x));
}

/** `owner` is the element of the nearest box that has one. */
function collect(placement: Placement, owner: StyledNode, point: Point, hits: BoxHit[]): void {
  const { fragment } = placement;
  const { box, children, texts } = fragment;
  const local = pointIn(placement.matrix, point);
  if (!local) return;
  const add = (node: StyledNode, part: Painted['part'], isText = false): unknown =>
    isTarget(node) && hits.push({ node, part, isText });
  const isCutOff = isRoundedOff(fragment, NO_EDGES, local);
  if (!isCutOff && hasSurface(box) && touches(boxInside(fragment, NO_EDGES), local)) {
    if (box.node) add(box.node, box.kind === 'replaced' && !box.node.tag ? 'content' : 'box');
    for (const { node } of inlinesAround(box)) if (node) add(node, 'blocks');
  }
  if (placement.parent && !isInOverflowClip(fragment, local)) return;
  if (box.node?.tag) hits.push({ node: box.node, part: 'content', isText: false, inSvg: local });
  const inside = pointIn(contentMatrixOf(placement), point)!;
  const node = box.node ?? owner;
  if (!isCutOff && isInLine(fragment, inside)) add(node, 'content', !box.node);
  for (const piece of texts) if (touches(piece, inside)) add(piece.run.parent, piece.run.source ?? 'content', true);
  for (const child of children) {
    if (!touches(reachOf(child.fragment), inside, child.x, child.y)) continue;
    // Beside blocks, an inline's piece only repeats the area of the block that was taken out of it.
    if (child.fragment.box.kind === 'inline' && children.some((each) => each.fragment.box.inlineAncestors.length)) {
      continue;
    }
    collect(childPlacement(placement, child), node, point, hits);
  }
}

const boxOf = (node: StyledNode): Box | null => placementsOf(node)[0]?.fragment.box ?? null;

/** The element and those of its ancestors in the same page or label that have a `clip` or a `clip-path`. */
const clippersOf: (node: StyledNode) => readonly Placement[] = perChange((node) => {
  if (node.tag === 'foreignObject') return [];
  const outer = node.parent ? clippersOf(node.parent) : [];
  const clips = node.get('clip').length > 0 || node.get('clip-path').text !== 'none';
  return clips ? [...outer, ...placementsOf(node).slice(0, 1)] : outer;
});

/** A pointer mostly moves among the same boxes. So the last hits are kept, with their places from the top. */
const lastOrderIn = perChange((): { hits: readonly Painted[]; order: readonly number[] } => ({ hits: [], order: [] }));

function topmostFirst(hits: readonly BoxHit[], root: StyledNode): BoxHit[] {
  const last = lastOrderIn(root);
  const isSame = ({ node, part }: Painted, i: number): boolean => node === hits[i].node && part === hits[i].part;
  if (last.hits.length !== hits.length || !last.hits.every(isSame)) {
    const numbered = hits.map(({ node, part }, index) => ({ node, part, index }));
    last.order = inPaintOrder(numbered, root, boxOf)
      .map(({ index }) => index)
      .reverse();
    last.hits = hits;
  }
  return last.order.map((index) => hits[index]);
}

/** Topmost first. `root` holds the page, whose root element is `node`, or what the `foreignObject` that is `node` holds. */
export function boxHitsAt(root: Placement, node: StyledNode, point: Point): BoxHit[] {
  const hits: BoxHit[] = [];
  collect(root, node, point, hits);
  const isInside = (clipper: Placement): boolean => {
    const local = pointIn(clipper.matrix, point);
    return !!local && isInOwnClip(clipper, local);
  };
  return topmostFirst(
    hits.filter((hit) => clippersOf(hit.node).every(isInside)),
    node,
  );
}
