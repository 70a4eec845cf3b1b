// The initial containing blocks: the viewport, and the area of each `foreignObject`.
// https://drafts.csswg.org/css-display/#initial-containing-block
import type { Size } from '../geometry/rect.js';
import { perNode } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { perStyle, type ComputedStyle } from '../style/computed-style.js';
import type { BoxChild, Fragment } from './box.js';
import { constraintsIn } from './constraints.js';
import { layOut } from './layout.js';
import { TreeBox } from './tree-box.js';
import { boxesOf, contentOf, renewed } from './tree.js';

/** Containment makes it the containing block of all that is positioned. */
export const ROOT_STYLE = 'display:flow-root; contain:layout';

const rootStyle = (more: string) => perStyle((style) => style.anonymous(`${ROOT_STYLE}; ${more}`));

const labelStyleIn = rootStyle('padding:inherit; border:inherit; overflow:hidden');
const [ltrStyleIn, rtlStyleIn] = [rootStyle('direction:ltr'), rootStyle('direction:rtl')];

const lastRootOf = perNode((): { box: TreeBox | null } => ({ box: null }));

function layOutRoot(
  node: StyledNode,
  style: ComputedStyle,
  content: readonly BoxChild[],
  { width, height }: Size,
): Fragment {
  const kept = lastRootOf(node);

  const create = (): TreeBox => new TreeBox(node.scene, null, style, 'normal', () => content);
  kept.box = renewed(kept.box?.style === style ? kept.box : null, content, create);
  return layOut(kept.box, constraintsIn(width, height, { width, height }));
}

/** The body's direction is the page's. https://drafts.csswg.org/css-writing-modes/#principal-flow */
export function layOutPage(root: StyledNode): Fragment {
  const body = root.children().find(({ htmlTag }) => htmlTag === 'body');
  return layOutRoot(
    root,
    ((body ?? root).get('direction') === 'rtl' ? rtlStyleIn : ltrStyleIn)(root.style),
    boxesOf(root, 'root'),
    root.scene.window,
  );
}

export const layOutLabel = (foreignObject: StyledNode, area: Size): Fragment =>
  layOutRoot(foreignObject, labelStyleIn(foreignObject.style), contentOf(foreignObject, 'normal'), area);
