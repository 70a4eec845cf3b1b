// Which algorithm lays out which box.
import { BLOCK } from './block/block.js';
import type { Algorithm, Box } from './box.js';
import { controlAlgorithmOf } from './controls/controls.js';
import { FLEX } from './flex/flex.js';
import { GRID } from './grid/grid.js';
import { REPLACED } from './replaced/replaced.js';
import { TABLE, TABLE_PART } from './table/table.js';

function algorithmOfKind(box: Box): Algorithm {
  switch (box.kind) {
    case 'flex':
      return FLEX;
    case 'grid':
      return GRID;
    case 'replaced':
      return REPLACED;
    case 'table':
      return TABLE;
    case 'table-row-group':
    case 'table-row':
    case 'table-column-group':
    case 'table-column':
      return TABLE_PART;
    default:
      return BLOCK;
  }
}

export function algorithmOf(box: Box): Algorithm {
  const usual = algorithmOfKind(box);
  return (box.isControl && controlAlgorithmOf(box, usual)) || usual;
}
