// https://drafts.csswg.org/css-flexbox/#resolve-flexible-lengths
import { clamp, snap, snapToNearest } from '../units.js';
import type { FlexItem } from './item.js';

/** Sets the items' target sizes. `space` is the line's, less the gaps. */
export function resolveFlexibleLengths(items: readonly FlexItem[], space: number): void {
  for (const item of items) {
    item.targetSize = item.hypotheticalSize;
    space -= item.targetSize + item.mainMargin;
  }
  if (!space) return;
  const grows = space > 0;
  const canFlex = ({ grow, targetSize, sizes }: FlexItem): boolean => (grows ? grow > 0 : targetSize > sizes.min);
  if (!items.some(canFlex)) return;
  const factorOf = (item: FlexItem): number => (grows ? item.grow : item.shrink);
  const weightOf = (item: FlexItem): number => (grows ? item.grow : item.shrink * (item.sizes.base - item.mainInset));

  let unfrozen = items.filter(
    (item) => factorOf(item) > 0 && (grows ? item.sizes.base <= item.targetSize : item.sizes.base >= item.targetSize),
  );
  let free = unfrozen.reduce((sum, item) => sum + item.targetSize - item.sizes.base, space);
  const initialFree = free;

  while (unfrozen.length) {
    unfrozen[0].box.scene.spend(unfrozen.length);
    const factors = unfrozen.reduce((sum, item) => sum + factorOf(item), 0);
    const partial = factors < 1 ? snap(initialFree * factors) : Infinity;
    const used = Math.abs(partial) < Math.abs(free) ? partial : free;
    const violations = distributeFreeSpace(unfrozen, used > 0 === grows ? used : 0, weightOf);
    const total = Math.sign(violations.reduce((sum, violation) => sum + violation));
    if (!total) return;
    unfrozen = unfrozen.filter((item, i) => {
      const freezes = Math.sign(violations[i]) === total;
      if (freezes) free -= item.targetSize - item.sizes.base;
      return !freezes;
    });
  }
}

/**
 * Gives how much its limits changed each item's size. From the last item back, each takes its part of what remains, so
 * that the sizes add up exactly, and round as Chromium's do.
 */
function distributeFreeSpace(items: readonly FlexItem[], free: number, weightOf: (item: FlexItem) => number): number[] {
  let total = 0;
  const parts = items.map((item) => weightOf(item) / (total += weightOf(item)) || 0);
  const violations = parts.slice();
  for (let i = items.length - 1; i >= 0; i--) {
    const { base, min, max } = items[i].sizes;
    const extra = Math.sign(free) * snapToNearest(Math.abs(free) * parts[i]);
    free -= extra;
    items[i].targetSize = clamp(base + extra, min, max);
    violations[i] = items[i].targetSize - base - extra;
  }
  return violations;
}
