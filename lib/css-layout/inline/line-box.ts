// The boxes on one line as a tree, and its leaves in visual order. https://drafts.csswg.org/css-inline/#line-boxes
import { ORIGIN, type Point } from '../../geometry/point.js';
import { visualOrder } from '../../text/bidi.js';
import type { Box, Fragment } from '../box.js';
import { clonesEdges, hasEdge, ownsEnd } from './inline-box.js';
import type { Item } from './item.js';
import { BEGINNING, type Line, type Part } from './line.js';
import { outsideMarkerOf } from './marker.js';
import { textStyleOf, type Reach } from './text-style.js';
import { AlignedBox } from './vertical-align.js';

export class BoxOnLine extends AlignedBox {
  /** Whether it has the margin, border and padding of each end on this line. */
  hasStart = false;
  hasEnd = false;
  hasLeaf = false;
  readonly depth: number;
  /** These are set as the line is placed. `offset` is that of relative positions, its ancestors' included. */
  baseline = 0;
  offset: Point = ORIGIN;
  lastLeaf = 0;
  isBegun = false;

  constructor(
    readonly box: Box,
    override readonly parent: BoxOnLine | null,
  ) {
    super(box.style, parent);
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

/** What takes a place along the line. With no part, it stands for an inline box that has nothing else on the line. */
export interface Leaf {
  readonly part: Part | null;
  readonly parent: BoxOnLine;
  readonly atomic: BoxOnLine | null;
  level: number;
}

export interface LineBox extends Reach {
  /** Each after its parent, so the root inline box is first. */
  readonly boxes: readonly BoxOnLine[];
  readonly leaves: readonly Leaf[];
  /** Such a line takes no room. https://drafts.csswg.org/css-inline/#invisible-line-boxes */
  readonly isPhantom: boolean;
}

/** That of the margin box. https://drafts.csswg.org/css-inline/#baseline-source */
function reachOfAtomic({ box, height, margin, firstBaseline, inlineBlockBaseline }: Fragment): Reach {
  const baseline = box.kind === 'flow' ? inlineBlockBaseline : firstBaseline;
  const above = margin.top + (baseline ?? height + margin.bottom);
  return { above, below: height + margin.height - above };
}

/** The level of an empty inline box is that of what follows it. */
const UNKNOWN_LEVEL = -1;

function inVisualOrder(leaves: readonly Leaf[], baseLevel: number): readonly Leaf[] {
  let level = baseLevel;
  let highest = 0;
  for (let i = leaves.length - 1; i >= 0; i--) {
    level = leaves[i].level = leaves[i].level === UNKNOWN_LEVEL ? level : leaves[i].level;
    highest = Math.max(highest, level);
  }
  return highest ? visualOrder(leaves.map((leaf) => leaf.level)).map((i) => leaves[i]) : leaves;
}

/** In quirks and limited-quirks mode a box with no text or edge of its own has no height. https://quirks.spec.whatwg.org/#the-line-height-calculation-quirk */
export function buildLineBox(block: Box, line: Line, fragmentOf: (atomic: Box) => Fragment): LineBox {
  const isQuirky = block.scene.hasLineHeightQuirk;
  const root = new BoxOnLine(block, null);
  const boxes = [root];
  const leaves: Leaf[] = [];
  let current = root;
  let isPhantom = !(line.start === BEGINNING && outsideMarkerOf(block));
  if (!isQuirky || block.display === 'list-item') root.include(textStyleOf(block.style));

  function addLeaf(part: Part | null, atomic: BoxOnLine | null = null): void {
    leaves.push({ part, parent: current, atomic, level: part?.level ?? UNKNOWN_LEVEL });
    current.hasLeaf = true;
  }

  function meetEnd(item: Item, end: 'open' | 'close'): void {
    if (!hasEdge(item.box!, end, !isQuirky)) return;
    current.include(item.textStyle);
    isPhantom = false;
  }

  function open({ box, textStyle }: Item, hasStart: boolean): void {
    current.hasLeaf = true;
    boxes.push((current = new BoxOnLine(box!, current)));
    current.hasStart = hasStart;
    if (!isQuirky) current.include(textStyle);
  }

  function close(hasEnd: boolean): void {
    if (!current.hasLeaf) addLeaf(null);
    current.hasEnd = hasEnd;
    current.close();
    current = current.parent!;
  }

  for (const item of line.start.open) open(item, clonesEdges(item.box!));
  for (const part of line.parts) {
    const { item } = part;
    const { kind, box } = item;
    if (kind === 'open') {
      open(item, ownsEnd(box!, kind));
      meetEnd(item, kind);
    } else if (kind === 'close') {
      meetEnd(item, kind);
      close(ownsEnd(box!, kind));
    } else if (kind === 'atomic') {
      const atomic = new BoxOnLine(box!, current);
      atomic.include(reachOfAtomic(fragmentOf(box!)));
      atomic.close();
      addLeaf(part, atomic);
      isPhantom = false;
    } else if (kind === 'float' || kind === 'out-of-flow') {
      addLeaf(part);
    } else if (box || item.run) {
      if (kind === 'text' || current.isEmpty) current.include(item.textStyle);
      addLeaf(part);
      isPhantom = false;
    }
  }
  while (current !== root) close(clonesEdges(current.box));
  root.close();
  const { above, below } = isPhantom || root.isEmpty ? { above: 0, below: 0 } : root;
  return { above, below, boxes, leaves: inVisualOrder(leaves, line.baseLevel), isPhantom };
}
