// The boxes that make any tree a proper table. https://drafts.csswg.org/css-tables/#fixup-algorithm
import { table } from '../../syntax/syntax.js';
import { isWhiteSpace, wrapRuns } from '../anonymous.js';
import type { Box, BoxChild } from '../box.js';

interface Structure {
  readonly holds: readonly string[];
  /** The `display` of the box around any other children. Without it, those are dropped. */
  readonly wrapper?: string;
}

const STRUCTURES = table<Structure>({
  table: {
    holds: ['table-caption', 'table-column-group', 'table-column', 'table-row-group'],
    wrapper: 'table-row-group',
  },
  'table-row-group': { holds: ['table-row'], wrapper: 'table-row' },
  'table-row': { holds: ['table-cell'], wrapper: 'table-cell' },
  'table-column-group': { holds: ['table-column'] },
  'table-column': { holds: [] },
});

const isTablePart = (child: BoxChild): boolean => child.kind.startsWith('table-');

/** Puts each run of misfits in one anonymous box. */
const wrapMisfits = (
  parent: Box,
  children: readonly BoxChild[],
  display: string,
  isMisfit: (child: BoxChild) => boolean,
): BoxChild[] =>
  wrapRuns(
    children,
    (child) => !isMisfit(child),
    (run) => [parent.anonymous(`display:${display}`, run)],
  );

/** Gives table parts the parents that they lack, and a table or its part the children that it needs. */
export function fixUpTables(parent: Box, children: readonly BoxChild[]): readonly BoxChild[] {
  const structure = STRUCTURES[parent.kind];
  if (!structure) {
    if (!children.some(isTablePart)) return children;
    let afterPart = false;
    const kept = children.filter((child) => {
      if (afterPart && isWhiteSpace(child)) return false;
      afterPart = isTablePart(child);
      return true;
    });
    return wrapMisfits(parent, kept, parent.kind === 'inline' ? 'inline-table' : 'table', isTablePart);
  }
  const { holds, wrapper } = structure;
  const fits = (child: BoxChild): boolean => holds.includes(child.kind);
  if (!wrapper) return children.filter(fits);
  // As in Chromium, white space survives only after other text.
  const kept = children.filter((child, i) => !isWhiteSpace(child) || isVisibleText(children[i - 1]));
  return wrapMisfits(parent, kept, wrapper, (child) => !fits(child));
}

const isVisibleText = (child?: BoxChild): boolean => child?.kind === 'text' && !isWhiteSpace(child);
