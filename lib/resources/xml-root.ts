// The start tag of an XML file's root element, with nothing after it read. https://www.w3.org/TR/xml/#sec-prolog-dtd
import { textAt, type Bytes } from './data-url.js';

export interface StartTag {
  readonly namespace: string | undefined;
  readonly localName: string;
  readonly attributes: ReadonlyMap<string, string>;
}

/** A comment, an instruction, or a declaration up to its end or to its internal subset; or what lies between those. */
const PROLOG_PART = /<!--[^]*?-->|<\?[^]*?\?>|<!(?!--)[^"'[>]*(?:(?:"[^"]*"|'[^']*')[^"'[>]*){0,99}[[>]|[\s\]>]+/y;
const ENTITY = /^<!ENTITY\s+(\S+)\s+(["'])([^]*?)\2/;
const TAG_NAME = /<(?:([^\s:/>]+):)?([^\s:/>]+)/y;
const ATTRIBUTE = /\s+([^\s=/>]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*\/?>/y;

/** The longest entity that is expanded. Those that matter here hold a namespace or a length. */
const MAX_ENTITY_LENGTH = 100;

function readStartTag(text: string): StartTag | null {
  let position = 0;
  function read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  }

  const entities = new Map<string, string>();
  for (let part = read(PROLOG_PART); part; part = read(PROLOG_PART)) {
    const entity = ENTITY.exec(part[0]);
    if (entity && entity[3].length <= MAX_ENTITY_LENGTH) entities.set(`&${entity[1]};`, entity[3]);
  }
  const name = read(TAG_NAME);
  if (!name) return null;
  const attributes = new Map<string, string>();
  for (let attribute = read(ATTRIBUTE); attribute; attribute = read(ATTRIBUTE)) {
    const value = (attribute[2] ?? attribute[3]).replace(/&[^&;]+;/g, (written) => entities.get(written) ?? written);
    attributes.set(attribute[1], value);
  }
  const namespace = attributes.get(name[1] ? `xmlns:${name[1]}` : 'xmlns');
  return read(TAG_END) && { namespace, localName: name[2], attributes };
}

/** Markup is ASCII in every encoding, so UTF-16 needs only its zero bytes dropped. */
const markupOf = (bytes: Bytes, count: number): string =>
  textAt(bytes, 0, count)
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|\xff)/, '')
    .replaceAll('\0', '');

/** draw.io keeps a whole diagram in an attribute of the root, so a start tag can be this long. */
const MAX_HEADER_LENGTH = 1 << 21;

export function rootTagOf(bytes: Bytes): StartTag | null {
  for (let count = 1 << 9; ; count *= 8) {
    const tag = readStartTag(markupOf(bytes, count));
    if (tag || count >= Math.min(bytes.length, MAX_HEADER_LENGTH)) return tag;
  }
}
