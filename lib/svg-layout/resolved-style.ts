// What `getComputedStyle` says of a property. https://drafts.csswg.org/cssom/#resolved-values
import { componentsOf } from '../geometry/matrix.js';
import { flatten, isFlat } from '../geometry/matrix3d.js';
import { EMPTY_RECT, type Rect } from '../geometry/rect.js';
import { borderWidthOf } from '../css-layout/edges.js';
import { SIDES } from '../style/box-properties.js';
import { resolveTransforms, transformOriginOf } from '../style/css-transform.js';
import { isCustomProperty } from '../style/css-syntax.js';
import { fontSizeOf, lineHeightOf } from '../style/font.js';
import { isPropertyName, PROPERTIES, type PropertyName } from '../style/properties.js';
import type { StyledNode } from '../scene/styled-node.js';
import { formatNumber } from '../syntax/float.js';
import { table } from '../syntax/syntax.js';
import { findBox } from './boxes.js';
import { cssSizeOf } from './client-rect.js';
import { referenceBoxOf } from './ctm.js';
import { isLaidOut, isOutermost } from './rendering.js';
import { cssBoxOf, geometryRectOf } from './viewport.js';

const pixels = (value: number): string => `${formatNumber(value)}px`;

const computed = (node: StyledNode, name: PropertyName): string => PROPERTIES[name]!.serialize(node.get(name));

function transformBoxOf(node: StyledNode): Rect {
  if (!isLaidOut(node)) return EMPTY_RECT;
  return isOutermost(node) ? { ...cssSizeOf(node, true), x: 0, y: 0 } : referenceBoxOf(node, findBox);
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
  if (!value.length) return 'none';
  const matrix = resolveTransforms(value, () => transformBoxOf(node));
  return isFlat(matrix) ? write('matrix', componentsOf(flatten(matrix))) : write('matrix3d', matrix);
}

function size(node: StyledNode, name: 'width' | 'height'): string {
  if (!isLaidOut(node)) return computed(node, name);
  if (isOutermost(node)) {
    return pixels((node.get('box-sizing') === 'border-box' ? cssSizeOf(node, true) : cssBoxOf(node).content)[name]);
  }
  return /^(rect|image|foreignObject)$/.test(node.tag) ? pixels(geometryRectOf(node)[name]) : computed(node, name);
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

const RESOLVERS = table<(node: StyledNode) => string>({
  transform,
  'transform-origin'(node) {
    const { x, y } = transformOriginOf(node, () => transformBoxOf(node), isOutermost(node) ? 0.5 : 0);
    return `${pixels(x)} ${pixels(y)}`;
  },
  width: (node) => size(node, 'width'),
  height: (node) => size(node, 'height'),
  ...Object.fromEntries(PAINTS.map((name) => [name, (node: StyledNode) => paint(node, name)])),
  font,
  'font-size': (node) => pixels(fontSizeOf(node)),
  'line-height': (node) => (node.get('line-height') === 'normal' ? 'normal' : pixels(lineHeightOf(node))),
  ...Object.fromEntries(
    SIDES.map((side) => [
      `border-${side}-width`,
      (node: StyledNode) => pixels(borderWidthOf(node.style, side)),
    ]),
  ),
});

export const knownLonghands = (): string[] => Object.keys(PROPERTIES);

export const isResolvable = (name: string): boolean =>
  name in RESOLVERS || isPropertyName(name) || isCustomProperty(name);

export function resolvedValueOf(node: StyledNode, name: string): string {
  if (isCustomProperty(name)) return node.variable(name)?.trim() ?? '';
  return RESOLVERS[name]?.(node) ?? computed(node, name as PropertyName);
}
