// The attribute is the only store: a read compares its text with the text last parsed, and a write serializes at once.
// That catches every way of changing an attribute, with no patch on `setAttribute` and no observer.
import type { Syntax } from '../syntax/syntax.js';
import { sideTable } from './optional-builtins.js';

const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

/** The last parse of one attribute. Those of an element form a linked list, which is smaller than a map. */
interface Parse {
  readonly name: string;
  readonly syntax: unknown;
  readonly next: Parse | undefined;
  text: string | null;
  value: unknown;
}

const parses = sideTable<Element, Parse>();

function lastParse(element: Element, name: string, syntax: unknown): Parse {
  const first = parses.get(element);
  let parse = first;
  while (parse && (parse.name !== name || parse.syntax !== syntax)) parse = parse.next;
  if (!parse) parses.set(element, (parse = { name, syntax, next: first, text: null, value: null }));
  return parse;
}

/** `href` falls back on `xlink:href`. https://svgwg.org/svg2-draft/types.html#__svg__SVGURIReference__href */
function xlinkHrefInUse(element: Element, name: string): Attr | null {
  if (name !== 'href' || element.getAttributeNS(null, name) !== null) return null;
  const hasNamespaces = typeof element.getAttributeNodeNS === 'function';
  return (
    (hasNamespaces ? element.getAttributeNodeNS(XLINK_NAMESPACE, name) : element.getAttributeNode('xlink:href')) ?? null
  );
}

export function attributeText(element: Element, name: string): string | null {
  return element.getAttributeNS(null, name) ?? xlinkHrefInUse(element, name)?.value ?? null;
}

export function setAttributeText(element: Element, name: string, text: string): void {
  const xlinkHref = xlinkHrefInUse(element, name);
  if (xlinkHref) xlinkHref.value = text;
  else element.setAttributeNS(null, name, text);
}

/** Parses text that is, or stands in for, an attribute, unless it is the text that was parsed last time. */
export function parseAttribute<T>(element: Element, name: string, syntax: Syntax<T>, text: string | null): T | null {
  if (text === null) return null;
  const parse = lastParse(element, name, syntax);
  if (parse.text !== text) parse.value = syntax.parse(text);
  // Even after an equal comparison: the next one is instant only if both sides are the host's own string.
  parse.text = text;
  return parse.value as T | null;
}

/** Short texts are parsed sooner than a parse is kept. */
const SHORT = 200;

/** For a caller that keeps the result itself. It still gets the full precision of a value that was written. */
export function parseOnce<T>(element: Element, name: string, syntax: Syntax<T>, text: string | null): T | null {
  if (text === null) return null;
  return text.length > SHORT || parses.get(element) ? parseAttribute(element, name, syntax, text) : syntax.parse(text);
}

/** Gives null where the attribute is absent or malformed. */
export function readAttribute<T>(element: Element, name: string, syntax: Syntax<T>): T | null {
  return parseAttribute(element, name, syntax, attributeText(element, name));
}

/** The value is kept beside its text, so it reads back with more digits than the text has, as in browsers. */
export function writeAttribute<T>(
  element: Element,
  name: string,
  syntax: Syntax<T>,
  value: T,
  text = syntax.serialize(value),
): void {
  const parse = lastParse(element, name, syntax);
  parse.text = text;
  parse.value = value;
  setAttributeText(element, name, text);
}
