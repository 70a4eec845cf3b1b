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

const isRevert = ({ kind }: Declared): boolean => kind === 'revert';

export function cascade(applied: readonly Applied[], rightToLeft: boolean): Declarations {
  if (applied.length === 1) {
    const { normal, important } = applied[0].block.declarations(rightToLeft);
    if (!important.size) return normal;
  }
  const winners = new Map<string, Declared>();
  const defaults = applied.filter(({ importance }) => importance === USER_AGENT);

  function apply(declared: Declared, name: string): void {
    const reverted =
      isRevert(declared) &&
      defaults.map(({ block }) => block.declarations(rightToLeft).normal.get(name)).findLast(Boolean);
    winners.set(name, reverted || declared);
  }

  for (const { block } of applied) block.declarations(rightToLeft).normal.forEach(apply);
  applied
    .filter(({ block }) => block.declarations(rightToLeft).important.size)
    .sort((a, b) => (a.importance === b.importance ? 0 : a.importance - b.importance))
    .forEach(({ block }) => block.declarations(rightToLeft).important.forEach(apply));
  return winners;
}
