// Which boxes a height from outside can change. The others keep their results when only that height differs.
import { perStyle } from '../style/computed-style.js';
import { isAutoRepeat } from '../style/track-list.js';
import type { Box, BoxChild } from './box.js';
import { descend } from './descent.js';
import { fillsViewport, passesHeightOn } from './quirks.js';
import { isPercentage } from './units.js';

const hasRelativeHeight = perStyle((style) =>
  (['height', 'min-height', 'max-height', 'top', 'bottom'] as const).some(
    (name) => style.get(name) === 'stretch' || isPercentage(style.get(name)),
  ),
);

/** Whether it reads the height of its containing block, unless it is told to stretch. */
export function usesParentHeight(box: BoxChild): boolean {
  if (box.kind === 'text') return false;
  return (
    box.cache.usesParentHeight ??
    descend(
      () =>
        (box.cache.usesParentHeight =
          hasRelativeHeight(box.style) ||
          fillsViewport(box) ||
          (passesHeightOn(box) && box.children.some(usesParentHeight))),
    )
  );
}

const hasFixedWidth = perStyle((style) => {
  const width = style.get('width');
  const hasKeywordLimit = [style.get('min-width'), style.get('max-width')].some(
    (limit) => typeof limit === 'string' && limit.endsWith('content'),
  );
  return typeof width !== 'string' && !isPercentage(width) && !hasKeywordLimit;
});

export const takesWidthFromHeight = (box: BoxChild): boolean =>
  box.kind !== 'text' &&
  !box.isOutOfFlow &&
  !hasFixedWidth(box.style) &&
  (box.kind === 'replaced' || box.style.get('aspect-ratio').ratio > 0 || hasWidthsByHeight(box));

const findWidthsByHeight = (box: Box): boolean =>
  (box.kind === 'grid' && box.style.get('grid-template-rows').entries.some(isAutoRepeat)) ||
  (box.kind === 'flex' &&
    box.style.get('flex-wrap') !== 'nowrap' &&
    box.style.get('flex-direction').startsWith('column')) ||
  box.children.some((child) => takesWidthFromHeight(child) && (box.kind !== 'flow' || usesParentHeight(child)));

/** Whether its height bears on the widths of its content: by an aspect ratio, or by the number of its columns. */
export function hasWidthsByHeight(box: Box): boolean {
  return box.cache.hasWidthsByHeight ?? descend(() => (box.cache.hasWidthsByHeight = findWidthsByHeight(box)));
}
