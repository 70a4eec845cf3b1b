// Which boxes an element generates. https://drafts.csswg.org/css-display/#box-generation
import { concreteObjectSize, naturalSizeOfImage } from '../resources/natural-size.js';
import { perNode, perRange, perSubtree, RANGE } from '../scene/kept.js';
import { StyledNode, type Child } from '../scene/styled-node.js';
import type { BoxChild } from './box.js';
import { takesOverflowOfBody } from './containment.js';
import { withFirstLetter } from './first-letter.js';
import { generatedTextOf } from './inline/generated.js';
import { insideMarkerOf } from './inline/marker.js';
import { hasGeneratedBox } from './inline/numbering.js';
import { isReplaced } from './replaced/natural-size.js';
import { boxStyleOf } from './replaced/svg-style.js';
import { TreeBox, type Role } from './tree-box.js';

const NONE: readonly never[] = [];

/** Making boxes recurses, and a thousand levels leave no stack to spare. What only saves work stops at this many. */
const DEEP = 64;

/** https://drafts.csswg.org/css-display/#unbox */
const CANNOT_UNBOX = new Set(['br', 'wbr', 'meter', 'progress', 'input', 'textarea', 'select']);

/** A change inside an svg, or in what is not displayed, leaves the boxes around it as they were, with their layouts. */
const lastBoxOf = perNode((): { box: TreeBox | null } => ({ box: null }));

const generatedBy = perSubtree((): { role: Role | null; boxes: readonly BoxChild[] } => ({ role: null, boxes: NONE }));

/** An image is an atomic inline of its natural size. Nothing is fetched, so it has one only if it is in its URL. */
function generatedContentOf(pseudo: StyledNode): BoxChild[] {
  const { items } = pseudo.get('content');
  const content: BoxChild[] = [];
  let start = 0;
  items.forEach((item, i) => {
    const natural = item.kind === 'image' && naturalSizeOfImage(item.url);
    if (!natural) return;
    const { width, height, aspectRatio } = natural;
    const size = concreteObjectSize(null, null, natural);
    const fills = width === null && height === null && aspectRatio;
    const sizes = fills ? `width:100%; aspect-ratio:${aspectRatio}` : `width:${size.width}px; height:${size.height}px`;
    const image = new TreeBox(
      pseudo.scene,
      null,
      pseudo.style.anonymous(`display:inline-block; ${sizes}`),
      'normal',
      () => NONE,
    );
    content.push(...generatedTextOf(items.slice(start, i), pseudo), image);
    start = i + 1;
  });
  return [...content, ...generatedTextOf(items.slice(start), pseudo)];
}

function boxesAndTextOf(children: readonly Child[], parent: StyledNode, role: Role): BoxChild[] {
  const content: BoxChild[] = [];
  for (const child of children) {
    if (child instanceof StyledNode) {
      const isBody = !parent.parent && child.htmlTag === 'body' && role === 'normal';
      const boxes = boxesOf(child, isBody && takesOverflowOfBody(parent.style, child.style) ? 'body' : role);
      for (let i = 0; i < boxes.length; i++) content.push(boxes[i]);
    } else {
      const text = child.data;
      if (text) content.push({ kind: 'text', text, source: child, parent, style: parent.style });
    }
  }
  return content;
}

const [rangesOf, rangesOfItems] = (['normal', 'item'] as const).map((role) =>
  perRange((range, parent) => boxesAndTextOf(range, parent, role)),
);

function longContentOf(node: StyledNode, role: Role): BoxChild[] {
  const content: BoxChild[] = [];
  for (const range of (role === 'item' ? rangesOfItems : rangesOf)(node)) {
    for (let i = 0; i < range.length; i++) content.push(range[i]);
  }
  return content;
}

/** The boxes and text of a node's children, where those have this role. */
export function contentOf(node: StyledNode, role: 'normal' | 'item'): BoxChild[] {
  if (node.pseudo) return generatedContentOf(node);
  const marker = insideMarkerOf(node);
  const before = pseudoBoxesOf(node, 'before', role);
  const children = node.content();
  const own =
    children.length > RANGE && node.depth < DEEP ? longContentOf(node, role) : boxesAndTextOf(children, node, role);
  const after = pseudoBoxesOf(node, 'after', role);
  const content = before.length || after.length ? before.concat(own, after) : own;
  if (marker) content.unshift(new TreeBox(node.scene, null, marker.style, 'normal', () => marker.content));
  return content;
}

function pseudoBoxesOf(node: StyledNode, name: 'before' | 'after', role: Role): readonly BoxChild[] {
  const pseudo = node.pseudoElement(name);
  const mayHaveOne = !CANNOT_UNBOX.has(node.htmlTag) || (node.htmlTag === 'input' && node.get('appearance') === 'none');
  return mayHaveOne && hasGeneratedBox(pseudo) ? generate(pseudo, role) : NONE;
}

const ownContentOf = ({ node, kind }: TreeBox): BoxChild[] =>
  contentOf(node!, kind === 'flex' || kind === 'grid' ? 'item' : 'normal');

const contentOfBox = (box: TreeBox): BoxChild[] => withFirstLetter(box, ownContentOf);

/** Gives `last` if it has this content, and otherwise the box that `create` makes, with the content. */
export function renewed(last: TreeBox | null, content: readonly BoxChild[], create: () => TreeBox): TreeBox {
  if (last?.hasContent(content)) return last;
  const box = create();
  box.content = content;
  if (last) box.succeed(last);
  return box;
}

function principalBoxOf(node: StyledNode, role: Role): TreeBox {
  const kept = lastBoxOf(node);
  const create = (): TreeBox => new TreeBox(node.scene, node, boxStyleOf(node), role, contentOfBox);
  const last = kept.box;
  // A control reads the elements in it for itself.
  if (!last || last.role !== role || last.isControl || node.depth % DEEP === 0) return (kept.box = create());
  return (kept.box = last.content ? renewed(last, contentOfBox(last), create) : last);
}

function generate(node: StyledNode, role: Role): readonly BoxChild[] {
  const display = node.get('display');
  if (display === 'none' || (node.tag && node.tag !== 'svg')) return NONE;
  if (node.htmlTag === 'embed' && node.written('src') === null && node.written('type') === null) return NONE;
  if (display !== 'contents' || role === 'root') return [principalBoxOf(node, role)];
  return isReplaced(node) || CANNOT_UNBOX.has(node.htmlTag) ? NONE : contentOf(node, role === 'item' ? role : 'normal');
}

export function boxesOf(node: StyledNode, role: Role): readonly BoxChild[] {
  const generated = generatedBy(node);
  if (generated.role !== role) {
    generated.boxes = generate(node, role);
    generated.role = role;
  }
  return generated.boxes;
}
