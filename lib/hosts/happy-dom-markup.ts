// happy-dom's HTML parser never finds the end of an svg's `<style>` or `<script>`, and drops all that follows. It makes
// SVG elements of the HTML in a `foreignObject`. Neither of its parsers knows CDATA. So such parts are cut out of the
// markup before it sees them, and are parsed on their own.
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';
import { childElementsOf, findElement, SVG_NAMESPACE, svgTagOf } from '../dom/tree.js';
import { warnOnce } from '../dom/warnings.js';
import { CREATORS, WRITERS } from './creation.js';
import { forEachElement } from './element-classes.js';
import { parseIn } from './svg-context.js';

/** Stands for a part while the host parses the rest. */
const PLACEHOLDER = 'svg-dom-polyfill-part';

/** What stands between the tags of an element. A `<style>` or a `<script>` is cut out whole, and has its start tag too. */
interface Part {
  readonly content: string;
  readonly startTag?: string;
}

/** Each alternative also ends with the markup, so that none is tried twice. */
const COMMENT_OR_CDATA = /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g;
const TAG = /<(\/?)([a-z][^\s/>]*)(?:[^>=]+|=\s*"[^"]*"|=\s*'[^']*'|=)*(?:>|$)/;
const tokensOf = (): RegExp => new RegExp(`${COMMENT_OR_CDATA.source}|${TAG.source}`, 'gi');

const escaped = (text: string): string => text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;');

/** These two move past the end tag of the element that has just started, and give where that tag begins. */
function skipText(markup: string, tokens: RegExp, name: string): number {
  const endTag = new RegExp(`</${name}\\b[^>]*>?|$`, 'gi');
  endTag.lastIndex = tokens.lastIndex;
  const { index } = endTag.exec(markup)!;
  tokens.lastIndex = endTag.lastIndex;
  return index;
}

function skipForeignObject(markup: string, tokens: RegExp): number {
  let depth = 1;
  for (let token = tokens.exec(markup); token; token = tokens.exec(markup)) {
    const [text, , slash, tag] = token as unknown as (string | undefined)[];
    if (tag?.toLowerCase() === 'foreignobject' && !text!.endsWith('/>')) depth += slash ? -1 : 1;
    if (!depth) return token.index;
  }
  return (tokens.lastIndex = markup.length);
}

/** Gives the markup with a placeholder for each part, which it adds to the list. */
function cutParts(markup: string, parts: Part[]): string {
  const tokens = tokensOf();
  let [result, copied, openSvgs] = ['', 0, 0];
  function replace(start: number, end: number, text: string): void {
    result += markup.slice(copied, start) + text;
    copied = end;
  }
  const placeholderFor = (part: Part): string => `<${PLACEHOLDER} id="${parts.push(part) - 1}"/>`;

  for (let token = tokens.exec(markup); token; token = tokens.exec(markup)) {
    const [text, cdata, slash, tag = ''] = token as unknown as (string | undefined)[];
    const [name, start, isEmpty] = [tag.toLowerCase(), tokens.lastIndex, text!.endsWith('/>')];
    if (cdata !== undefined) {
      if (openSvgs) replace(token.index, start, escaped(cdata));
    } else if (name === 'svg') {
      if (!isEmpty) openSvgs = Math.max(0, openSvgs + (slash ? -1 : 1));
    } else if (slash) {
      continue;
    } else if (!openSvgs) {
      if (['style', 'script', 'textarea'].includes(name)) skipText(markup, tokens, name);
    } else if (name === 'style' || name === 'script') {
      const content = isEmpty ? '' : markup.slice(start, skipText(markup, tokens, name));
      replace(token.index, tokens.lastIndex, placeholderFor({ content, startTag: text }));
    } else if (name === 'foreignobject' && !isEmpty) {
      const end = skipForeignObject(markup, tokens);
      replace(start, end, placeholderFor({ content: markup.slice(start, end) }));
    }
  }
  return result + markup.slice(copied);
}

function nodeOf({ content, startTag }: Part, parent: Element): Node {
  if (!startTag) return parseIn(parent, content);
  // The host reads the attributes from a tag of another name.
  const [, name, rest] = /^<(\w+)([^]*)/.exec(startTag)!;
  const source = parseIn(parent, `<g${rest}${content}`).firstChild as Element;
  const element = parent.ownerDocument.createElementNS(SVG_NAMESPACE, name.toLowerCase());
  for (const attribute of Array.from(source.attributes)) {
    element.setAttributeNodeNS(source.removeAttributeNode(attribute));
  }
  element.append(...Array.from(source.childNodes));
  element.normalize();
  return element;
}

function fillIn(root: Node, parts: readonly Part[]): void {
  // A template's content is also its children there, and so is visited twice.
  const placeholders = new Set<Element>();
  forEachElement(root, (element) => {
    if (element.localName === PLACEHOLDER) placeholders.add(element);
  });
  for (const element of placeholders) element.replaceWith(nodeOf(parts[+element.id], element.parentElement!));
}

const TAKES_MARKUP = /HTML|Fragment|String|write/;

export function mendHappyDomParsers(window: HostWindow, patches: Patches): void {
  const types = window as unknown as Record<string, { prototype: object } | undefined>;
  for (const [interfaceName, member, locate, index] of [...CREATORS, ...WRITERS]) {
    const prototype = types[interfaceName]?.prototype;
    if (!TAKES_MARKUP.test(member)) continue;
    patches.wrap<Element>(prototype, member, /erHTML/.test(member) ? 'set' : 'value', (target, original, values) => {
      const markup = values[index];
      // Some of these members call another.
      if (typeof markup !== 'string' || !/<svg\b/i.test(markup) || markup.includes(PLACEHOLDER)) return original();
      const isXml = interfaceName === 'DOMParser' && values[1] !== 'text/html';
      const parts: Part[] = [];
      values[index] = isXml
        ? markup.replace(COMMENT_OR_CDATA, (text, cdata?: string) => (cdata === undefined ? text : escaped(cdata)))
        : cutParts(markup, parts);
      const roots = locate(target, values);
      const result = original();
      if (parts.length) for (const root of roots(result)) if (root) fillIn(root, parts);
      return result;
    });
  }
}

const ADVICE = 'Call install(window) before the markup is parsed.';

/** What was parsed before `install` cannot be mended: the text is gone, and a script may hold the elements. */
export function warnOfMisparsedSvg(document: Document): void {
  let last: Element | undefined;
  findElement(document, (element) => {
    last = element;
    if (svgTagOf(element) !== 'foreignObject') return;
    if (childElementsOf(element).every((child) => ['', 'svg'].includes(svgTagOf(child)))) return;
    warnOnce(`happy-dom has made SVG elements of the HTML in a <foreignObject>, so it has no boxes. ${ADVICE}`);
  });
  if (last && svgTagOf(last) === 'style' && !last.textContent.includes('{')) {
    warnOnce(`happy-dom has dropped the text of an svg's <style>, and all that follows it. ${ADVICE}`);
  }
}
