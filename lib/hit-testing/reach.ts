// How far a fragment and its descendants extend, so that a hit test passes over most of a page.
import { isContained, overflowOf } from '../css-layout/containment.js';
import type { Fragment } from '../css-layout/box.js';
import { transformOf } from '../css-layout/scrollable-overflow.js';
import { memoize } from '../dom/optional-builtins.js';
import { Bounds, rect, transformRect, type Rect } from '../geometry/rect.js';

export const EVERYWHERE = rect(-1e30, -1e30, 2e30, 2e30);

/** Along which axes the fragment cuts its content off. */
export function clipsOf({ box }: Fragment): { x: boolean; y: boolean } {
  const { x, y } = overflowOf(box);
  const isPainted = isContained(box, 'paint');
  return { x: isPainted || x !== 'visible', y: isPainted || y !== 'visible' };
}

/** From its corner, with its own transform. It holds wherever the page is scrolled to. */
export const reachOf: (fragment: Fragment) => Rect = memoize((fragment: Fragment): Rect => {
  const { box, width, height, children, texts, contentBounds } = fragment;
  const clips = clipsOf(fragment);
  const isClipped = clips.x && clips.y;
  if (/fixed|sticky/.test(box.style.get('position')) || (box.node?.tag && !isClipped)) return EVERYWHERE;
  const bounds = new Bounds();
  bounds.addRect(rect(0, 0, width, height));
  if (!isClipped) {
    box.scene.spend(children.length + texts.length);
    for (const child of children) {
      const reach = reachOf(child.fragment);
      if (reach === EVERYWHERE) return EVERYWHERE;
      bounds.addRect(rect(child.x + reach.x, child.y + reach.y, reach.width, reach.height));
    }
    for (const piece of texts) bounds.addRect(piece);
    if (contentBounds) bounds.addRect(contentBounds);
  }
  return transformRect(transformOf(fragment), bounds.toRect()!);
});
