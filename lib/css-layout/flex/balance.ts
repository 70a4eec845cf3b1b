// https://drafts.csswg.org/css-flexbox-2/#algo-balance
import type { Scene } from '../../scene/scene.js';

/**
 * The indices at which lines start, such that the sum of the squares of their free spaces is least. Among equals, the
 * earlier lines get the more items.
 */
export function balancedStarts(scene: Scene, sizes: readonly number[], gap: number, room: number): Set<number> {
  // Each is for the items before its index.
  const [costs, lastStarts] = [[0], [0]];
  for (let end = 1; end <= sizes.length; end++) {
    costs.push(Infinity);
    let free = room + gap;
    for (let start = end - 1; start >= 0; start--) {
      scene.spend(0.1);
      free -= Math.max(0, sizes[start]) + gap;
      if (free < 0 && start < end - 1) break;
      const cost = costs[start] + Math.max(0, free) ** 2;
      if (cost < costs[end]) [costs[end], lastStarts[end]] = [cost, start];
    }
  }
  const starts = new Set<number>();
  for (let end = sizes.length; end > 0; end = lastStarts[end]) starts.add(lastStarts[end]);
  return starts;
}
