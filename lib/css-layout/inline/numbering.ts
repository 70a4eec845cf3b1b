// Numbers the document. The walk passes over each subtree that is unchanged, and that starts from what it did before.
import { perChange, perNode, perSubtree } from '../../scene/kept.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { isSameNumbering, NO_NUMBERING, numberingAfter, numberingIn, type Numbering } from './counters.js';

/** At an element, and at each of its pseudo-elements. */
type Numberings = Partial<Record<StyledNode['pseudo'], Numbering>>;

const lastVisitOf = perSubtree((): { before: Numbering | null; after: Numbering; at: Numberings } => ({
  before: null,
  after: NO_NUMBERING,
  at: {},
}));

/** Those that the element's boxes were made with. */
const shownBy = perNode((): Numberings => ({}));

export function hasGeneratedBox(pseudo: StyledNode | null): pseudo is StyledNode {
  return !!pseudo && pseudo.get('content').items.length > 0 && pseudo.get('display') !== 'none';
}

/** Gives what is in force after the node. Adds the elements that show what is no longer so. */
function visit(node: StyledNode, before: Numbering, outdated: StyledNode[]): Numbering {
  if (node.get('display') === 'none') return before;
  const last = lastVisitOf(node);
  if (last.before && isSameNumbering(last.before, before)) return last.after;
  let numbering = before;
  const enter = (each: StyledNode): Numbering => {
    node.scene.spend(10 + 2 * numbering.counters.length);
    const inside = (last.at[each.pseudo] = numberingIn(each, numbering));
    const shown = shownBy(node)[each.pseudo];
    if (shown && !isSameNumbering(shown, inside)) outdated.push(node);
    return inside;
  };
  const passPseudoElement = (pseudo: StyledNode | null): void => {
    if (hasGeneratedBox(pseudo)) numbering = numberingAfter(pseudo, enter(pseudo));
  };
  numbering = enter(node);
  passPseudoElement(node.pseudoElement('before'));
  const children = node.children();
  node.scene.spend(children.length * (1 + numbering.counters.length / 8));
  for (let i = 0; i < children.length; i++) numbering = visit(children[i], numbering, outdated);
  passPseudoElement(node.pseudoElement('after'));
  last.before = before;
  return (last.after = numberingAfter(node, numbering));
}

const renumberFrom = perChange((root) => {
  const outdated: StyledNode[] = [];
  visit(root, NO_NUMBERING, outdated);
  return outdated;
});

/** Numbers all of the node's document, and gives the elements whose boxes that outdates. */
function renumber(node: StyledNode): readonly StyledNode[] {
  while (node.parent) node = node.parent;
  return renumberFrom(node);
}

/** For a list item or a pseudo-element to show. Its element counts as changed whenever that does. */
export function numberingOf(node: StyledNode): Numbering {
  const element = node.pseudo ? node.parent! : node;
  renumber(element);
  element.scene.followSearch(element, renumber);
  return (shownBy(element)[node.pseudo] = lastVisitOf(element).at[node.pseudo] ?? NO_NUMBERING);
}
