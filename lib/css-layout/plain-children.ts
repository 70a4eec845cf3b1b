// Most boxes need no anonymous children. A long list that grows is found to be such by a look at what is new.
import { isCollapsible, isWhiteSpace, isWhole } from './anonymous.js';
import { isInFlow, type Box, type BoxChild } from './box.js';
import { resumableFold } from './resume.js';

/** A bit for each sort of child. */
const [SPACE, KEPT_SPACE, INLINE, BLOCK, OUT_OF_FLOW, ROW, CELL, OTHER] = [1, 2, 4, 8, 16, 32, 64, 128];

function sortOf(child: BoxChild): number {
  const { kind } = child;
  if (kind === 'text') return !isWhiteSpace(child) ? INLINE : isCollapsible(child) ? SPACE : KEPT_SPACE;
  if (kind.startsWith('table-')) return kind === 'table-row' ? ROW : kind === 'table-cell' ? CELL : OTHER;
  if (child.isInlineLevel) return isWhole(child) ? INLINE : OTHER;
  return isInFlow(child) ? BLOCK : OUT_OF_FLOW;
}

interface Census {
  readonly sorts: number;
  readonly boxes: readonly Box[];
}

const EMPTY: Census = { sorts: 0, boxes: [] };

const counting = resumableFold<Census>();

const censusOf = (content: readonly BoxChild[]): Census =>
  counting(content, [], EMPTY, ({ sorts, boxes }, from, to) => {
    const added: Box[] = [];
    for (let i = from; i < to; i++) {
      const child = content[i];
      sorts |= sortOf(child);
      if (child.kind !== 'text') added.push(child);
    }
    return { sorts, boxes: boxes.length ? boxes.concat(added) : added };
  });

const FLOW = SPACE | BLOCK | OUT_OF_FLOW;
const LINES = SPACE | KEPT_SPACE | INLINE | OUT_OF_FLOW;

/** What a box of each kind may have for its boxes to be all its children. */
const HELD: Partial<Record<Box['kind'], number>> = {
  flow: FLOW,
  'table-cell': FLOW,
  'table-caption': FLOW,
  flex: FLOW | KEPT_SPACE,
  grid: FLOW | KEPT_SPACE,
  'table-row-group': SPACE | KEPT_SPACE | ROW,
  'table-row': SPACE | KEPT_SPACE | CELL,
};

/** Gives null where the content has to be fixed up. */
export function plainChildrenOf({ kind }: Box, content: readonly BoxChild[]): readonly BoxChild[] | null {
  const held = HELD[kind];
  if (!held) return null;
  const { sorts, boxes } = censusOf(content);
  if (!(sorts & ~held)) return boxes;
  const isBlockContainer = held === FLOW;
  return isBlockContainer && !(sorts & ~LINES) ? content : null;
}
