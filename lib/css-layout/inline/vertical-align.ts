// The height of a line, and where each box sits in it. https://www.w3.org/TR/CSS22/visudet.html#line-height
import type { ComputedStyle } from '../../style/computed-style.js';
import type { ValueOf } from '../../style/properties.js';
import { xHeightOf } from '../../text/used-font.js';
import { resolve, snap, snapToNearest } from '../units.js';
import { textStyleOf, type Reach } from './text-style.js';

/** The root inline box, an inline box or an atomic inline, on one line. Its reach takes in all that is inside it. */
export class AlignedBox implements Reach {
  /** Both are -Infinity while nothing has given it a height, as can stay so in quirks mode. */
  above = -Infinity;
  below = -Infinity;
  /** How far its baseline is below its parent's. */
  shift = 0;
  /** The descendants that align with its top or its bottom, which have to wait for the others. */
  private waiting: AlignedBox[] | undefined;

  constructor(
    readonly style: ComputedStyle,
    readonly parent: AlignedBox | null,
  ) {}

  get isEmpty(): boolean {
    return this.above === -Infinity;
  }

  include({ above, below }: Reach, shift = 0): void {
    this.above = Math.max(this.above, above - shift);
    this.below = Math.max(this.below, below + shift);
  }

  /** Call it once all of its content is included. */
  close(): void {
    if (this.waiting) this.alignWaiting(this.waiting);
    const { parent } = this;
    if (!parent) return;
    const align = this.style.get('vertical-align');
    if (align === 'top' || align === 'bottom') {
      let subtree = parent;
      while (subtree.parent && !subtree.alignsWithLine) subtree = subtree.parent;
      (subtree.waiting ??= []).push(this);
    } else {
      if (align !== 'baseline') this.shift = this.shiftBy(align, parent);
      parent.include(this, this.shift);
    }
  }

  private get alignsWithLine(): boolean {
    const align = this.style.get('vertical-align');
    return align === 'top' || align === 'bottom';
  }

  private get reach(): Reach {
    return this.isEmpty ? { above: 0, below: 0 } : this;
  }

  private shiftBy(align: ValueOf<'vertical-align'>, parent: AlignedBox): number {
    if (typeof align !== 'string') {
      const { above, below } = textStyleOf(this.style);
      return -resolve(align, above + below)!;
    }
    const { font } = textStyleOf(parent.style);
    const { above, below } = this.reach;
    if (align === 'sub') return snap(snapToNearest(font.size) / 5) + 1;
    if (align === 'super') return -snap(snapToNearest(font.size) / 3) - 1;
    if (align === 'text-top') return above - font.ascent;
    if (align === 'text-bottom') return font.descent - below;
    return snap((above - below) / 2) - (align === 'middle' ? snapToNearest(xHeightOf(font) / 2) : 0);
  }

  private alignWaiting(boxes: readonly AlignedBox[]): void {
    const aligned = this.reach;
    let { above, below } = aligned;
    for (const box of boxes) {
      const height = box.reach.above + box.reach.below;
      if (height <= above + below) continue;
      if (box.style.get('vertical-align') === 'top') [above, below] = [aligned.above, height - aligned.above];
      else [above, below] = [height - aligned.below, aligned.below];
    }
    for (const box of boxes) {
      box.shift = box.style.get('vertical-align') === 'top' ? box.reach.above - above : below - box.reach.below;
      this.include(box.reach, box.shift);
    }
  }
}
