// What a box keeps in: its overflow, its floats and margins, and its positioned descendants.
// https://drafts.csswg.org/css-contain/ and https://drafts.csswg.org/css-position/#def-cb
import { perStyle, type ComputedStyle } from '../style/computed-style.js';
import type { Box } from './box.js';
import { resolve } from './units.js';

export interface Overflow {
  readonly x: string;
  readonly y: string;
}

const VISIBLE: Overflow = { x: 'visible', y: 'visible' };

const scrolls = (value: string): boolean => value !== 'visible' && value !== 'clip';

/** https://drafts.csswg.org/css-overflow/#overflow-control */
export const computedOverflowOf = perStyle((style): Overflow => {
  const [x, y] = [style.get('overflow-x'), style.get('overflow-y')];
  if (x === 'visible' && y === 'visible') return VISIBLE;
  const scrolling = (value: string): string => (value === 'visible' ? 'auto' : value === 'clip' ? 'hidden' : value);
  return scrolls(x) || scrolls(y) ? { x: scrolling(x), y: scrolling(y) } : { x, y };
});

type Containment = 'width' | 'height' | 'layout' | 'paint';

const containmentOf = perStyle((style): Readonly<Record<Containment, boolean>> => {
  const [contain, visibility, type] = [
    style.get('contain'),
    style.get('content-visibility'),
    style.get('container-type'),
  ];
  const height = /strict|(^|\s)size/.test(contain) || visibility === 'hidden' || /(^|\s)size/.test(type);
  return {
    width: height || contain.includes('inline-size') || type.includes('inline-size'),
    height,
    layout: /strict|content|layout/.test(contain) || visibility !== 'visible',
    paint: /strict|content|paint/.test(contain) || visibility !== 'visible',
  };
});

const isRowOrColumn = ({ kind }: Box): boolean =>
  kind.startsWith('table-') && kind !== 'table-cell' && kind !== 'table-caption';

export function isContained(box: Box, containment: Containment): boolean {
  if (!containmentOf(box.style)[containment] || box.kind === 'inline' || isRowOrColumn(box)) return false;
  return containment === 'layout' || containment === 'paint' || (box.kind !== 'table' && box.kind !== 'table-cell');
}

/** The content size that stands in for the content's under size containment. Null where there is none. */
export function containedSizeOf(box: Box, axis: 'width' | 'height'): number | null {
  if (!isContained(box, axis)) return null;
  return resolve(box.style.get(`contain-intrinsic-${axis}`), null) ?? (box.kind === 'grid' ? null : 0);
}

export const isRootBox = ({ node }: Box): boolean => !!node && !node.parent;

export const isBodyBox = ({ node }: Box): boolean =>
  node?.htmlTag === 'body' && node.parent?.htmlTag === 'html' && !node.parent.parent;

const hasContainment = (style: ComputedStyle): boolean => Object.values(containmentOf(style)).includes(true);

/** https://drafts.csswg.org/css-overflow/#overflow-propagation */
export const takesOverflowOfBody = (root: ComputedStyle, body: ComputedStyle): boolean =>
  computedOverflowOf(root) === VISIBLE && !hasContainment(root) && !hasContainment(body);

/** The used values. */
export function overflowOf(box: Box): Overflow {
  const overflow = computedOverflowOf(box.style);
  if (overflow === VISIBLE || box.kind === 'inline' || isRowOrColumn(box) || box.givesOverflowToViewport) {
    return VISIBLE;
  }
  if (box.kind === 'replaced') return { x: 'clip', y: 'clip' };
  return box.kind === 'table' && overflow.x !== 'hidden' && scrolls(overflow.x) ? VISIBLE : overflow;
}

export const isScrollContainer = (box: Box): boolean => scrolls(overflowOf(box).x);

/** What may scroll has none. That goes for an svg too, whose `overflow` is `hidden`. https://drafts.csswg.org/css-sizing/#automatic-minimum-size */
export const hasAutomaticMinimum = (box: Box): boolean =>
  box.kind === 'replaced' ? !scrolls(computedOverflowOf(box.style).x) : !isScrollContainer(box);

const willChange = (style: ComputedStyle, names: RegExp): boolean =>
  style
    .get('will-change')
    .split(/[\s,]+/)
    .some((name) => names.test(name));

export const hasTransform = perStyle((style) => {
  const transform = style.get('transform');
  return (
    'a' in transform ||
    [transform, style.get('translate'), style.get('rotate'), style.get('scale')].some((list) => list.length > 0)
  );
});

const isTransformRelated = perStyle(
  (style) =>
    hasTransform(style) ||
    style.get('perspective') !== 'none' ||
    style.get('transform-style') !== 'flat' ||
    willChange(style, /^(transform|translate|rotate|scale|perspective|transform-style|contain)$/),
);

const isFiltered = perStyle(
  (style) =>
    style.get('filter') !== 'none' ||
    style.get('backdrop-filter') !== 'none' ||
    willChange(style, /^(backdrop-)?filter$/),
);

const isPositioned = perStyle((style) => style.get('position') !== 'static' || willChange(style, /^position$/));

/** Whether the style makes a containing block of an inline box, for descendants of this `position`. */
export const inlineContains = (style: ComputedStyle, position: string): boolean =>
  isFiltered(style) || (position === 'absolute' && isPositioned(style));

export function containsFixed(box: Box): boolean {
  if (isFiltered(box.style) && !isRootBox(box)) return true;
  return (
    (box.kind !== 'inline' && isTransformRelated(box.style)) || isContained(box, 'layout') || isContained(box, 'paint')
  );
}

export const containsAbsolute = (box: Box): boolean => isPositioned(box.style) || containsFixed(box);

/** Given that no box between the two is. */
export const isContainingBlockOf = (box: Box, outOfFlow: Box): boolean =>
  outOfFlow.style.get('position') === 'fixed' ? containsFixed(box) : containsAbsolute(box);

const startsContextByStyle = perStyle(
  (style) => style.get('align-content').position !== 'normal' || style.get('container-type').includes('size'),
);

/** Of a block container in block flow. https://drafts.csswg.org/css-display/#independent-formatting-context */
export const sharesFormattingContext = (box: Box): boolean =>
  box.kind === 'flow' &&
  (box.display === 'block' || box.display === 'list-item') &&
  !box.isControl &&
  !startsContextByStyle(box.style) &&
  !isScrollContainer(box) &&
  !isContained(box, 'layout') &&
  !isContained(box, 'paint') &&
  !isRootBox(box);
