// What a box keeps of its layouts and widths.
import type { Box } from './box.js';

/** Flex, grid and tables each lay an item out to measure it and again to place it, and so may their parents. */
const KEPT_FRAGMENTS = 12;
const KEPT_WIDTHS = 4;

/**
 * To add a result to. Nothing is dropped until the document changes: a box can be tried at a size of its own by each
 * ancestor, and if it forgot one, every level would double the work. After a change only the latest few stay.
 */
export function openCacheOf({ cache, scene }: Box): Box['cache'] {
  if (cache.version !== scene.version) {
    cache.version = scene.version;
    if (cache.fragments.length > KEPT_FRAGMENTS) cache.fragments.length = KEPT_FRAGMENTS;
    if (cache.widths.length > KEPT_WIDTHS) cache.widths.length = KEPT_WIDTHS;
  }
  scene.spend(cache.fragments.length + cache.widths.length / 4);
  return cache;
}
