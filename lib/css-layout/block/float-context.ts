// https://www.w3.org/TR/CSS22/visuren.html#float-position
import { ORIGIN, type Point } from '../../geometry/point.js';
import { isRtl, type Box, type Fragment, type Frame } from '../box.js';
import { constraintsIn } from '../constraints.js';
import { layOut } from '../layout.js';
import type { Exclusion } from './exclusion.js';
import type { Band, Floats } from './floats.js';

const NONE: readonly Exclusion[] = [];

export const moved = ({ side, left, right, top, bottom }: Exclusion, x: number, y: number): Exclusion => ({
  side,
  left: left + x,
  right: right + x,
  top: top + y,
  bottom: bottom + y,
});

export class FloatContext implements Floats {
  /** In the order of placing, which is also that of their tops. */
  private readonly all: Exclusion[] = [];
  /** For each, the lowest bottom of it and those before it. A search from the end stops where this is above it. */
  private readonly reach: number[] = [];
  private readonly bottoms = { left: -Infinity, right: -Infinity };
  private readonly inherited: number;

  constructor(private readonly frame: Frame) {
    for (const exclusion of frame.constraints.exclusions ?? NONE) this.exclude(exclusion);
    this.inherited = this.all.length;
  }

  /** -Infinity while there are none. */
  get bottom(): number {
    return Math.max(this.bottoms.left, this.bottoms.right);
  }

  /** Those that the box itself holds. */
  get own(): readonly Exclusion[] {
    return this.all.length > this.inherited ? this.all.slice(this.inherited) : NONE;
  }

  exclude(exclusion: Exclusion): void {
    this.bottoms[exclusion.side] = Math.max(this.bottoms[exclusion.side], exclusion.bottom);
    this.all.push(exclusion);
    this.reach.push(this.bottom);
  }

  /** Those that end below `y`. */
  below(y: number): Exclusion[] {
    let first = this.all.length;
    while (first > 0 && this.reach[first - 1] > y) first--;
    this.frame.box.scene.spend(this.all.length - first);
    return this.all.slice(first).filter(({ bottom }) => bottom > y);
  }

  bandAt(y: number, height: number): Band {
    const { inset, contentWidth } = this.frame;
    const start = inset.left;
    const end = start + contentWidth;
    if (this.bottom <= y) return { left: start, right: end, next: null };
    let [left, right, next] = [start, end, Infinity];
    for (const float of this.below(y)) {
      if ((float.top > y && float.top >= y + height) || float.bottom <= float.top || float.right <= float.left) {
        continue;
      }
      if (float.side === 'left' ? float.right <= start : float.left >= end) continue;
      if (float.side === 'left') left = Math.max(left, float.right);
      else right = Math.min(right, float.left);
      next = Math.min(next, float.bottom);
    }
    return { left, right: Math.max(left, right), next: next === Infinity ? null : next };
  }

  private physical(side: string): string {
    if (!side.startsWith('inline-')) return side;
    return (side === 'inline-start') === isRtl(this.frame.box) ? 'right' : 'left';
  }

  clearanceOf(box: Box): number {
    const clear = this.physical(box.style.get('clear'));
    return clear === 'left' || clear === 'right' ? this.bottoms[clear] : clear === 'both' ? this.bottom : -Infinity;
  }

  measure(box: Box): Fragment {
    const { contentWidth, contentHeight, percentHeight } = this.frame;
    return layOut(box, constraintsIn(contentWidth, contentHeight, { percentHeight }));
  }

  place(fragment: Fragment, y: number, offset: Point = ORIGIN): void {
    const { box, margin } = fragment;
    const [width, height] = [fragment.width + margin.width, Math.max(0, fragment.height + margin.height)];
    let top = Math.max(y, this.all.at(-1)?.top ?? y, this.clearanceOf(box));
    let band = this.bandAt(top, height);
    while (band.next !== null && band.right - band.left < width) band = this.bandAt((top = band.next), height);
    const side = this.physical(box.style.get('float')) === 'left' ? 'left' : 'right';
    const left = side === 'left' ? band.left : band.right - width;
    this.exclude({ side, left, right: left + Math.max(0, width), top, bottom: top + height });
    this.frame.add(fragment, left + margin.left + offset.x, top + margin.top + offset.y);
  }
}
