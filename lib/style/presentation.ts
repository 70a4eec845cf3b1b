// What an element's own attributes declare. https://svgwg.org/svg2-draft/styling.html#PresentationAttributes
import { parseAttribute } from '../dom/attribute.js';
import { boundedCache } from '../dom/bounded-cache.js';
import { matrixOfTransformList } from '../geometry/matrix.js';
import { lengthSyntax } from '../syntax/length.js';
import { pathDataSyntax } from '../syntax/path-data.js';
import { table, type Syntax } from '../syntax/syntax.js';
import { transformListSyntax } from '../syntax/transform-list.js';
import { declare, parseDeclarations, type Declarations, type Declared } from './declarations.js';
import { wholeInlineText } from './lost-longhands.js';
import type { Mode, Property } from './property.js';
import type { StyledNode } from '../scene/styled-node.js';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

const SIZES = new Set(['width', 'height', 'r', 'rx', 'ry']);
const COORDINATES = new Set(['x', 'y', 'cx', 'cy']);

/** Short texts recur across elements, so their parses are shared. Long ones are kept with their element. */
const SHORT = 300;

function sharedSyntax<T>(parse: (text: string) => T | null): Syntax<T> {
  const cached = boundedCache<T | null>(256);
  return { parse: (text) => (text.length > SHORT ? parse(text) : cached(text, () => parse(text))), serialize: String };
}

function parseShared<T>(element: Element, name: string, syntax: Syntax<T>, text: string): T | null {
  return text.length > SHORT ? parseAttribute(element, name, syntax, text) : syntax.parse(text);
}

const attributeSyntaxes = table<Syntax<Declared>>();

const inlineSyntax = (mode: Mode): Syntax<Declarations> => sharedSyntax((text) => parseDeclarations(text, mode));
const STANDARD_STYLE = inlineSyntax('standard');
const QUIRKS_STYLE = inlineSyntax('quirks');

/** Chromium reads the `style` of an SVG element as in quirks mode, where `font-size: 12` is valid. */
export function inlineDeclarations(element: Element, text: string | null, isSvg: boolean): Declarations | null {
  if (!text) return null;
  const quirks = isSvg || element.ownerDocument.compatMode === 'BackCompat';
  return parseShared(element, 'style', quirks ? QUIRKS_STYLE : STANDARD_STYLE, wholeInlineText(element, text));
}

export function hasPresentationAttribute({ attribute }: Property<unknown>, tag: string): boolean {
  return tag !== '' && (attribute === true || (!!attribute && attribute.includes(tag)));
}

/**
 * Those that the DOM reflects are read with the same syntax as there, and so share its parse and its full precision.
 * `store` names the parse, which for animated text must not be the attribute's own.
 */
export function declaredByAttribute(element: Element, name: string, text: string, store = name): Declared | undefined {
  if (name === 'd') return { kind: 'value', value: parseAttribute(element, store, pathDataSyntax, text) };
  if (name === 'transform') {
    const list = parseAttribute(element, store, transformListSyntax, text);
    return list?.length ? { kind: 'value', value: matrixOfTransformList(list) } : undefined;
  }
  if (SIZES.has(name) || COORDINATES.has(name)) {
    const length = parseAttribute(element, store, lengthSyntax, text);
    if (length) return length.value < 0 && SIZES.has(name) ? undefined : { kind: 'value', value: length };
  }
  const syntax = (attributeSyntaxes[name] ??= sharedSyntax(
    (source) => declare(name, source, 'attribute')[0]?.[1] ?? null,
  ));
  return parseShared(element, store, syntax, text) ?? undefined;
}

/** `xml:space` and `hidden`, which stand for declarations of other names. */
export function declaredByHint(node: StyledNode, name: string): Declared | undefined {
  const { element, tag } = node;
  if (name === 'display' && !tag && node.written('hidden') !== null) return { kind: 'value', value: 'none' };
  if (name !== 'white-space-collapse' || !(tag === 'text' || tag === 'tspan' || tag === 'textPath')) return undefined;
  const space = element.getAttributeNS(XML_NAMESPACE, 'space') ?? element.getAttribute('xml:space');
  return space ? { kind: 'value', value: space === 'preserve' ? 'preserve' : 'collapse' } : undefined;
}
