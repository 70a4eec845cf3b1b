// Normal flow: blocks one below another, with lines of inline content. No floats, flex or grid.
// https://www.w3.org/TR/CSS22/visuren.html#normal-flow
import type { Point } from '../geometry/point.js';
import { Bounds, rect, type Size } from '../geometry/rect.js';
import { BoxModel, type Container } from './box-model.js';
import type { StyledNode } from '../scene/styled-node.js';
import { isReplaced, type Piece } from './label-content.js';
import { breakIntoLines, liftOf, reachOfText, widthOfLine, type Reach } from './label-lines.js';
import { flowOf, replacedSizeOf, shrinksToFit, usedWidthOf } from './label-widths.js';
import { usedFontOf } from './used-font.js';

/** From the corner of its parent's content box. One that is out of the flow is laid out later, by its containing block. */
export type Child = Point & ({ readonly fragment: Fragment } | { readonly positioned: StyledNode });

export interface Fragment {
  readonly model: BoxModel;
  readonly content: Size;
  readonly children: readonly Child[];
  /** Of the last line, from the top of the content box. */
  readonly baseline?: number;
  /** With those of the children that collapse with them. */
  readonly marginTop: number;
  readonly marginBottom: number;
}

export const borderSizeOf = ({ content, model: { inset } }: Fragment): Size => ({
  width: content.width + inset.width,
  height: content.height + inset.height,
});

const collapse = (a: number, b: number): number => Math.max(a, b, 0) + Math.min(a, b, 0);

function reachOfAtom(fragment: Fragment): Reach {
  const { model, baseline } = fragment;
  const height = borderSizeOf(fragment).height + model.margin.height;
  const above =
    baseline === undefined || model.node.get('overflow') !== 'visible'
      ? height
      : model.margin.top + model.inset.top + baseline;
  return { above, below: height - above };
}

function alignmentOf(block: StyledNode): number {
  const align = block.get('text-align');
  if (align.endsWith('center')) return 0.5;
  return Number(align === 'right' || (align !== 'left' && (align === 'end') !== (block.get('direction') === 'rtl')));
}

class Flow {
  readonly children: Child[] = [];
  baseline: number | undefined;
  height = 0;
  /** The margin that left through the top, and the one still pending at the bottom. */
  escaped = 0;
  pending = 0;
  private readonly inlineBounds = new Map<StyledNode, Bounds>();

  constructor(
    private readonly block: StyledNode,
    private readonly container: Container,
    private topIsOpen: boolean,
  ) {
    for (const child of flowOf(block)) {
      if (Array.isArray(child)) this.addLines(child);
      else this.addBlock(child);
    }
    for (const [node, bounds] of this.inlineBounds) {
      const model = new BoxModel(node, container);
      const { x, y, width, height } = bounds.toRect()!;
      const content = { width: width - model.inset.width, height };
      this.place({ model, content, children: [], marginTop: 0, marginBottom: 0 }, x, y - model.inset.top);
    }
  }

  private place(fragment: Fragment, x: number, y: number): void {
    this.children.push({ fragment, ...fragment.model.position({ x, y }, borderSizeOf(fragment)) });
  }

  private extend(inline: StyledNode, x: number, y: number, width: number, height: number): void {
    const bounds = this.inlineBounds.get(inline) ?? new Bounds();
    bounds.addRect(rect(x, y, width, height));
    this.inlineBounds.set(inline, bounds);
  }

  /** Something with a height comes, so the margins before it end. */
  private closeMargins(): void {
    if (this.topIsOpen) this.escaped = this.pending;
    else this.height += this.pending;
    this.pending = 0;
    this.topIsOpen = false;
  }

  private addBlock({ node, inlines }: Piece): void {
    const fragment = layOutBlock(node, this.container);
    const { model, content, baseline, marginTop, marginBottom } = fragment;
    const { height } = borderSizeOf(fragment);
    this.pending = collapse(this.pending, marginTop);
    if (height > 0) this.closeMargins();
    const top = this.height + (this.topIsOpen ? 0 : this.pending);
    this.place(fragment, node.get('display') === 'table-cell' ? 0 : model.leftMargin(content.width), top);
    for (const inline of inlines) this.extend(inline, 0, top, this.container.width, height);
    if (baseline !== undefined) this.baseline = top + model.inset.top + baseline;
    this.height += height;
    this.pending = collapse(this.pending, marginBottom);
  }

  private addLines(pieces: readonly Piece[]): void {
    const boxes = new Map<StyledNode, Fragment>();
    const sized = pieces.map((piece) => {
      if (piece.kind !== 'atom') return piece;
      const fragment = layOutBlock(piece.node, this.container);
      boxes.set(piece.node, fragment);
      return { ...piece, width: borderSizeOf(fragment).width + fragment.model.margin.width };
    });
    for (const line of breakIntoLines(sized, this.container.width)) this.addLine(line, boxes);
  }

  /** Gives the reach of the line, and how far each inline element and atom on it is lifted. */
  private measureLine(line: readonly Piece[], boxes: Map<StyledNode, Fragment>): [Reach, Map<StyledNode, number>] {
    const lifts = new Map<StyledNode, number>();
    let { above, below } = reachOfText(this.block);
    for (const { kind, node, inlines } of line) {
      let lift = 0;
      for (const box of kind === 'atom' ? [...inlines, node] : inlines) {
        if (!lifts.has(box)) {
          const reach = boxes.has(box) ? reachOfAtom(boxes.get(box)!) : reachOfText(box);
          lifts.set(box, lift + liftOf(box, reach));
          above = Math.max(above, reach.above + lifts.get(box)!);
          below = Math.max(below, reach.below - lifts.get(box)!);
        }
        lift = lifts.get(box)!;
      }
    }
    return [{ above, below }, lifts];
  }

  private addLine(line: readonly Piece[], boxes: Map<StyledNode, Fragment>): void {
    const isEmpty = line.every(({ kind, width }) => (kind === 'edge' && !width) || kind === 'positioned');
    if (!isEmpty) this.closeMargins();
    const [{ above, below }, lifts] = this.measureLine(line, boxes);
    const baseline = this.height + above;
    let x = Math.max(0, this.container.width - widthOfLine(line)) * alignmentOf(this.block);
    for (const { kind, node, inlines, width } of line) {
      const box = boxes.get(node);
      if (box) {
        const top = baseline - lifts.get(node)! - reachOfAtom(box).above;
        this.place(box, x + box.model.margin.left, top + box.model.margin.top);
      } else if (kind === 'positioned') this.children.push({ positioned: node, x, y: this.height });
      for (const inline of isEmpty ? [] : inlines) {
        const { ascent, descent } = usedFontOf(inline.style);
        this.extend(inline, x, baseline - lifts.get(inline)! - ascent, width, ascent + descent);
      }
      x += width;
    }
    if (isEmpty) return;
    this.baseline = baseline;
    this.height = baseline + below;
  }
}

/** The content of a `foreignObject`, from the corner of its area. */
export const layOutRoot = (root: StyledNode, area: Size): readonly Child[] => new Flow(root, area, false).children;

export function layOutBlock(node: StyledNode, container: Container): Fragment {
  const model = new BoxModel(node, container);
  const { top, bottom } = node.get('display') === 'table-cell' ? { top: 0, bottom: 0 } : model.margin;
  if (isReplaced(node)) {
    return { model, content: replacedSizeOf(model), children: [], marginTop: top, marginBottom: bottom };
  }
  const width = usedWidthOf(model);
  const asked = model.askedSize('height');
  const sealed =
    shrinksToFit(node) || node.get('overflow') !== 'visible' || !/^(block|list-item)$/.test(node.get('display'));
  const flow = new Flow(node, { width, height: asked }, !sealed && !model.inset.top);
  const bottomIsOpen = !sealed && !model.inset.bottom && asked === null;
  const natural = flow.height + (bottomIsOpen ? 0 : flow.pending);
  const height = node.get('display').includes('table')
    ? Math.max(asked ?? 0, natural)
    : model.constrain('height', asked ?? natural);
  return {
    model,
    content: { width, height },
    children: flow.children,
    baseline: flow.baseline,
    marginTop: collapse(top, flow.escaped),
    marginBottom: collapse(bottom, bottomIsOpen ? flow.pending : 0),
  };
}
