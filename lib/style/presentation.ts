// What an SVG element's own attributes declare. https://svgwg.org/svg2-draft/styling.html#PresentationAttributes
import { parseOnce } from '../dom/attribute.js';
import { matrixOfTransformList } from '../geometry/matrix.js';
import { lengthSyntax } from '../syntax/length.js';
import { pathDataSyntax } from '../syntax/path-data.js';
import { transformListSyntax } from '../syntax/transform-list.js';
import { declare, DeclarationBlock, type Declared } from './declarations.js';
import { PROPERTIES } from './properties.js';

const SIZES = new Set(['width', 'height', 'r', 'rx', 'ry']);

const GEOMETRY = new Map(
  Object.entries(PROPERTIES)
    .map(([name, property]) => [name, property!.attribute] as const)
    .filter(([name, tags]) => name === 'transform' || typeof tags === 'object'),
);

/** These differ from one element to the next, so they are read from the element, and stay out of the style it shares. */
export function isGeometryAttribute(name: string, tag: string): boolean {
  const tags = GEOMETRY.get(name);
  return typeof tags === 'object' ? tags.includes(tag) : !!tags;
}

const STYLE_ATTRIBUTES = new Set(
  Object.keys(PROPERTIES)
    .filter((name) => PROPERTIES[name]!.attribute === true && name !== 'transform')
    .concat('font-variant'),
);

export const isStyleAttribute = (name: string): boolean => STYLE_ATTRIBUTES.has(name);

/** For attributes by name and text. */
export function blockOfAttributes(attributes: readonly (readonly [string, string])[]): DeclarationBlock {
  const read = () => attributes.map(([name, value]) => ({ name, value, important: false }));
  return new DeclarationBlock(read, 'attribute', attributes.join('\0'));
}

/**
 * These are read with the syntax that the DOM reflects them by, and so share its parse and its full precision.
 * `store` names the parse, which for animated text must not be the attribute's own.
 */
export function declaredByGeometry(element: Element, name: string, text: string, store = name): Declared | undefined {
  if (name === 'd') return { kind: 'computed', value: parseOnce(element, store, pathDataSyntax, text), text };
  if (name === 'transform') {
    const list = parseOnce(element, store, transformListSyntax, text);
    return list?.length ? { kind: 'computed', value: matrixOfTransformList(list), text } : undefined;
  }
  const value = parseOnce(element, store, lengthSyntax, text);
  if (!value) return declare(name, text, 'attribute')[0]?.[1];
  if (value.value < 0 && SIZES.has(name)) return undefined;
  return { kind: value.unit === '' ? 'computed' : 'value', value, text };
}
