// What `getComputedStyle` says of a property. https://drafts.csswg.org/cssom/#resolved-values
import { computedOverflowOf } from '../css-layout/containment.js';
import { isOutOfFlowStyle } from '../css-layout/display.js';
import { borderWidthOf } from '../css-layout/edges.js';
import { componentsOf } from '../geometry/matrix.js';
import { flatten, isFlat } from '../geometry/matrix3d.js';
import { EMPTY_RECT, rect, type Rect } from '../geometry/rect.js';
import { StyledNode, type PseudoElement } from '../scene/styled-node.js';
import { SIDES } from '../style/box-properties.js';
import { isCustomProperty } from '../style/css-syntax.js';
import { resolveTransforms, transformOriginOf } from '../style/css-transform.js';
import { fontSizeOf, lineHeightOf } from '../style/font.js';
import { isPropertyName, PROPERTIES, type PropertyName } from '../style/properties.js';
import { serializerOf } from '../style/shorthand-values.js';
import { formatNumber } from '../syntax/float.js';
import { table } from '../syntax/syntax.js';
import { findBox } from './boxes.js';
import { referenceBoxOf } from './ctm.js';
import { isLaidOut } from './rendering.js';
import * as used from './used-values.js';

export type Resolver = (node: StyledNode) => string;

/** Gives null where the computed value stands. A number is in px. */
type SpecialCase = (node: StyledNode) => string | number | null;

/** Chromium rounds a tie to the even digit, and 64ths make many ties. */
function pixels(value: number): string {
  const digits = value.toPrecision(7);
  const isEvenTie = +digits === value && /[02468]5$/.test(digits) && Number.isInteger(value * 64);
  return `${formatNumber((isEvenTie && digits.includes('.') ? +digits.slice(0, -1) : value) || 0)}px`;
}

/** An HTML element that has no box has no transform either, and nothing for percentages to refer to. */
const isBoxless = (node: StyledNode): boolean => !node.tag && (!isLaidOut(node) || node.get('display') === 'contents');

const computed = (node: StyledNode, name: PropertyName): string => PROPERTIES[name]!.serialize(node.get(name));

function transformBoxOf(node: StyledNode): Rect {
  if (!used.hasCssBox(node)) return isLaidOut(node) ? referenceBoxOf(node, findBox) : EMPTY_RECT;
  const { width, height } = used.principalBoxOf(node)?.fragment ?? EMPTY_RECT;
  return rect(0, 0, width, height);
}

function transform(node: StyledNode): string {
  const value = node.get('transform');
  const write = (name: string, numbers: readonly number[]): string =>
    `${name}(${numbers.map(formatNumber).join(', ')})`;
  // A quarter turn in the attribute leaves a cosine of 6e-17, which browsers do not show here.
  if ('a' in value) {
    return write(
      'matrix',
      componentsOf(value).map((number) => (Math.abs(number) < 1e-15 ? 0 : number)),
    );
  }
  if (!value.length || isBoxless(node)) return 'none';
  const matrix = resolveTransforms(value, () => transformBoxOf(node));
  return isFlat(matrix) ? write('matrix', componentsOf(flatten(matrix))) : write('matrix3d', matrix);
}

function transformOrigin(node: StyledNode): string {
  if (isBoxless(node)) return node.style.declares('transform-origin') ? computed(node, 'transform-origin') : '50% 50%';
  const { x, y } = transformOriginOf(node, () => transformBoxOf(node), used.hasCssBox(node) ? 0.5 : 0);
  return `${pixels(x)} ${pixels(y)}`;
}

const PAINTS = ['fill', 'stroke', 'stop-color', 'flood-color', 'lighting-color'] as const;

const paint = (node: StyledNode, name: (typeof PAINTS)[number]): string =>
  node.get(name).replace(/currentcolor$/, () => node.get('color'));

function font(node: StyledNode): string {
  const modifiers = [node.get('font-style'), computed(node, 'font-weight')].filter(
    (word) => word !== 'normal' && word !== '400',
  );
  const height = node.get('line-height') === 'normal' ? [] : ['/', pixels(lineHeightOf(node))];
  return [...modifiers, pixels(fontSizeOf(node)), ...height, computed(node, 'font-family')].join(' ');
}

function overflow(node: StyledNode): string | null {
  if (!used.hasCssBox(node)) return null;
  const { x, y } = computedOverflowOf(node.style);
  return x === y ? x : `${x} ${y}`;
}

const minimumSize = (node: StyledNode, name: 'min-width' | 'min-height'): number | null =>
  node.get(name) === 'auto' && !(used.isItem(node) && isLaidOut(node) && !/absolute|fixed/.test(node.get('position')))
    ? 0
    : null;

const template = (node: StyledNode, axis: 'row' | 'column'): string | null =>
  node.get('display').endsWith('grid') ? (used.principalBoxOf(node)?.fragment.resolvedTemplate?.(axis) ?? null) : null;

const SPECIAL_CASES = table<SpecialCase>({
  transform,
  'transform-origin': transformOrigin,
  display: used.resolvedDisplayOf,
  float: (node) => (isOutOfFlowStyle(node.style) ? 'none' : null),
  width: (node) => used.usedSizeOf(node, 'width'),
  height: (node) => used.usedSizeOf(node, 'height'),
  'min-width': (node) => minimumSize(node, 'min-width'),
  'min-height': (node) => minimumSize(node, 'min-height'),
  overflow,
  'overflow-x': (node) => computedOverflowOf(node.style).x,
  'overflow-y': (node) => computedOverflowOf(node.style).y,
  'grid-template-rows': (node) => template(node, 'row'),
  'grid-template-columns': (node) => template(node, 'column'),
  content: (node) => (/before|after/.test(node.pseudo) && computed(node, 'content') === 'normal' ? 'none' : null),
  'text-align': (node) => node.get('text-align').replace('-internal-', ''),
  'word-spacing': (node) => (computed(node, 'word-spacing') === 'normal' ? 0 : null),
  font,
  'font-size': fontSizeOf,
  'line-height': (node) => (node.get('line-height') === 'normal' ? null : lineHeightOf(node)),
  ...Object.fromEntries(PAINTS.map((name) => [name, (node: StyledNode) => paint(node, name)])),
  ...Object.fromEntries(
    SIDES.flatMap((side): [string, SpecialCase][] => [
      [side, (node) => used.usedInsetOf(node, side)],
      [`margin-${side}`, (node) => used.usedMarginOf(node, side)],
      [`padding-${side}`, (node) => used.usedPaddingOf(node, side)],
      [`border-${side}-width`, (node) => borderWidthOf(node.style, side)],
    ]),
  ),
});

export const knownLonghands = (): string[] => Object.keys(PROPERTIES).filter((name) => !name.startsWith('-internal'));

/** Gives undefined for a property that is the host's to answer. */
export function resolverOf(name: string): Resolver | undefined {
  if (isCustomProperty(name)) return (node) => node.variable(name)?.trim() ?? '';
  const special = SPECIAL_CASES[name];
  if (special || isPropertyName(name)) {
    return (node) => {
      const value = special?.(node) ?? computed(node, name as PropertyName);
      return typeof value === 'number' ? pixels(value) : value;
    };
  }
  const serialize = serializerOf(name);
  return serialize && ((node) => serialize((longhand) => resolverOf(longhand)!(node)));
}

/** One that no rule styles still inherits. */
export function pseudoElementOf(node: StyledNode, name: PseudoElement): StyledNode {
  const styled = node.pseudoElement(name);
  if (styled) return styled;
  const blank = new StyledNode(node.element, node, null, node.scene, node.tree, node.isInstance, name);
  blank.keptStyle = node.style.anonymous();
  return blank;
}
