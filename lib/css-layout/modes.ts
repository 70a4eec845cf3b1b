// Which algorithm lays out which box.
import { BLOCK } from './block/block.js';
import type { Algorithm, Box } from './box.js';
import { FLEX } from './flex/flex.js';
import { GRID } from './grid/grid.js';
import { REPLACED } from './replaced/replaced.js';

export function algorithmOf(box: Box): Algorithm {
  switch (box.kind) {
    case 'flex':
      return FLEX;
    case 'grid':
      return GRID;
    case 'replaced':
      return REPLACED;
    default:
      return BLOCK;
  }
}
