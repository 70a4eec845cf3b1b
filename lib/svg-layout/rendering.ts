// Which elements take part in layout. The standard leaves most of this open, so it follows Chromium.
import { svgTagOf } from '../dom/tree.js';
import { perLineage, perNode, perSubtree } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { stringSyntax } from '../syntax/strings.js';
import { languagesOf, passesConditions } from './conditions.js';

const tags = (names: string): ReadonlySet<string> => new Set(names.split(' '));

export const SHAPES = tags('path rect circle ellipse line polyline polygon');
export const LEAVES: ReadonlySet<string> = new Set([...SHAPES, 'text', 'image', 'foreignObject']);
const TEXT_CHILDREN = tags('tspan textPath a');

/** Their content is laid out, and is drawn only where something refers to it. */
const RESOURCES = tags('defs symbol clipPath mask marker pattern');
const CONTAINERS = tags('svg g a switch use defs symbol clipPath mask marker pattern');
const OTHER_GRAPHICS = tags('text image foreignObject');

export const isOutermost = ({ tag, parent }: StyledNode): boolean =>
  tag === 'svg' && (!parent?.tag || parent.tag === 'foreignObject');

/** Whether it is the element that a `use` refers to. */
export const isUseTarget = ({ parent, isInstance }: StyledNode): boolean => isInstance && parent?.tag === 'use';

export const isViewport = (node: StyledNode): boolean =>
  node.tag === 'svg' || (node.tag === 'symbol' && isUseTarget(node));

export const clipsOverflow = (node: StyledNode): boolean => !/^(visible|auto)$/.test(node.get('overflow-x'));

/** The `text` that the node is, or is a part of. */
export function textRootOf(node: StyledNode): StyledNode | null {
  let root: StyledNode | null = node;
  while (root && TEXT_CHILDREN.has(root.tag)) root = root.parent;
  return root?.tag === 'text' ? root : null;
}

function parentAccepts(node: StyledNode): boolean {
  const { tag, parent } = node;
  if (!parent?.tag || parent.tag === 'foreignObject') return tag === '' || tag === 'svg';
  if (parent.tag === 'text' || (TEXT_CHILDREN.has(parent.tag) && textRootOf(parent))) {
    return TEXT_CHILDREN.has(tag) && (tag !== 'textPath' || parent.tag === 'text' || parent.tag === 'a');
  }
  if (!CONTAINERS.has(parent.tag) || (parent.tag === 'use' && !node.isInstance)) return false;
  if (tag === 'foreignObject') return !node.isInstance;
  return SHAPES.has(tag) || CONTAINERS.has(tag) || OTHER_GRAPHICS.has(tag);
}

function meetsConditions(node: StyledNode): boolean {
  const hasLanguage = node.written('systemLanguage') !== null;
  // A test may change the user's languages, and nothing tells of that.
  if (hasLanguage) node.scene.poll(node, languagesOf);
  return !node.tag || (!hasLanguage && node.written('requiredExtensions') === null) || passesConditions(node.element);
}

const choiceOf = perSubtree((node) => node.children().find((child) => child.tag && meetsConditions(child)) ?? null);

/** What is hidden is laid out, and yet is no part of its parent's picture. */
const [ABSENT, HIDDEN, DRAWN] = [0, 1, 2];

/** A `g` is laid out even when it is not displayed, since it may hold resources. */
const ownStandingOf = perNode((node): number => {
  const { tag } = node;
  if (node.isUnslotted || !parentAccepts(node) || !meetsConditions(node)) return ABSENT;
  if (tag !== 'marker' && node.style.get('display') === 'none') return tag === 'g' ? HIDDEN : ABSENT;
  return RESOURCES.has(tag) && !isViewport(node) ? HIDDEN : DRAWN;
});

/** Given that its parent is drawn. */
const standingOf = (node: StyledNode): number =>
  node.parent?.tag === 'switch' && node !== choiceOf(node.parent) ? ABSENT : ownStandingOf(node);

export const takesPart = (node: StyledNode): boolean => standingOf(node) !== ABSENT;

export const isDrawnChild = (node: StyledNode): boolean => standingOf(node) === DRAWN;

/** The least standing among a node and its ancestors, and the outermost of them that has it. */
const leastStandingOf = perLineage<{ standing: number; node: StyledNode | null }>(
  { standing: DRAWN, node: null },
  (node, above) => {
    const standing = above.standing === ABSENT ? ABSENT : standingOf(node);
    return standing < above.standing ? { standing, node } : above;
  },
  ({ parent }) => parent?.tag === 'switch',
);

export const isLaidOut = (node: StyledNode): boolean => node.scene.isShown && leastStandingOf(node).standing >= HIDDEN;

export const isDrawn = (node: StyledNode): boolean => node.scene.isShown && leastStandingOf(node).standing === DRAWN;

/** The node, or else the nearest of its ancestors that is laid out. */
export function nearestLaidOut(node: StyledNode): StyledNode | null {
  if (!node.scene.isShown) return null;
  const least = leastStandingOf(node);
  return least.standing === ABSENT ? least.node!.parent : node;
}

function isWithin(node: StyledNode, element: Element): boolean {
  let each: StyledNode | null = node;
  while (each && each.element !== element) each = each.parent;
  return !!each;
}

/** A reference to an element that is being drawn already is circular, and brings in nothing. */
const instanceOf = perNode((use): readonly StyledNode[] => {
  const target = use.scene.elementAt(use, use.attribute('href', stringSyntax));
  if (!target || isWithin(use, target)) return [];
  const tag = svgTagOf(target);
  return RESOURCES.has(tag) && tag !== 'symbol' ? [] : [use.scene.instanceOf(use, target)];
});

/** The children that can make up a container's picture, or what a `use` brings in. */
export function pictureChildren(node: StyledNode): readonly StyledNode[] {
  if (!CONTAINERS.has(node.tag)) return [];
  if (node.tag === 'use') return instanceOf(node);
  return node.tag === 'switch' ? node.children().filter((child) => child === choiceOf(node)) : node.children();
}

export const drawnChildren = (node: StyledNode): StyledNode[] => pictureChildren(node).filter(isDrawnChild);

/** The element of this tag that the URL names. It inherits from where it stands, and not from what refers to it. */
export function referencedResource(from: StyledNode, url: string | null, tag: string): StyledNode | null {
  const element = from.scene.elementAt(from, url);
  return element && svgTagOf(element) === tag ? from.scene.nodeOf(element) : null;
}
