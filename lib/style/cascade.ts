// Which declaration of each property wins on one element. https://drafts.csswg.org/css-cascade/#cascading
import type { DeclarationBlock, Declarations, Declared } from './declarations.js';

/** A block that applies to an element. Lists of these are in the order in which normal declarations win. */
export interface Applied {
  readonly block: DeclarationBlock;
  /** Among important declarations, those of the higher rank win: its origin, tree and layer, in reverse. */
  readonly importance: number;
}

/** https://drafts.csswg.org/css-cascade/#cascade-origin */
export const USER_AGENT = Infinity;

/**
 * What `revert` or `revert-layer` in the block at `index` stands for: the last normal declaration of an earlier origin
 * or layer. https://drafts.csswg.org/css-cascade-5/#default
 */
function rollBack(
  applied: readonly Applied[],
  index: number,
  rightToLeft: boolean,
  name: string,
  declared: Declared,
): Declared {
  let reverted = applied[index].importance;
  for (let i = index - 1; i >= 0 && declared.kind.startsWith('revert'); i--) {
    const { block, importance } = applied[i];
    const isEarlier = declared.kind === 'revert' ? importance === USER_AGENT : importance !== reverted;
    const earlier = isEarlier && block.declarations(rightToLeft).normal.get(name);
    if (earlier) [declared, reverted] = [earlier, importance];
  }
  return declared;
}

export function cascade(applied: readonly Applied[], rightToLeft: boolean): Declarations {
  if (applied.length === 1) {
    const { normal, important } = applied[0].block.declarations(rightToLeft);
    if (!important.size) return normal;
  }
  const winners = new Map<string, Declared>();

  function apply(index: number, priority: 'normal' | 'important'): void {
    applied[index].block.declarations(rightToLeft)[priority].forEach((declared, name) => {
      winners.set(name, rollBack(applied, index, rightToLeft, name, declared));
    });
  }

  const indices = applied.map((_, index) => index);
  for (const index of indices) apply(index, 'normal');
  indices
    .filter((index) => applied[index].block.declarations(rightToLeft).important.size)
    .sort((a, b) => applied[a].importance - applied[b].importance || 0)
    .forEach((index) => apply(index, 'important'));
  return winners;
}
