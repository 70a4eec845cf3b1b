// Which text a `<style>` or `<link>` stands for now, given that scripts can edit its sheet through CSSOM.
// Serializing every sheet for every measurement is slow, and some hosts drop what they do not know. So an element's
// own text counts until its sheet is seen to differ: in its number of rules, or, once a script has held it, at all.
import { attributeText } from '../dom/attribute.js';
import { settingsOf } from '../dom/settings.js';
import { svgTagOf } from '../dom/tree.js';
import { wholeRuleText } from './lost-longhands.js';
import { parseStyleSheet, type StyleSheet } from './style-sheet.js';

/** The text of each sheet when a script first got hold of it. */
const heldSheets = new WeakMap<CSSStyleSheet, string>();
const svgSheets = new WeakMap<Element, { text: string; sheet: CSSStyleSheet }>();
const lastParses = new WeakMap<object, { text: string; parsed: StyleSheet }>();
const lastSerialized = new WeakMap<CSSStyleSheet, { count: number; text: string }>();

let readingOurselves = false;

function rulesOf(sheet: CSSStyleSheet): ArrayLike<CSSRule> {
  try {
    return sheet.cssRules;
  } catch {
    // A sheet from another origin may not be read.
    return [];
  }
}

const serialize = (sheet: CSSStyleSheet): string => Array.from(rulesOf(sheet), wholeRuleText).join('\n');

/** The host calls this with each sheet that it gives to a script. */
export function noteHeld(sheet: CSSStyleSheet | null | undefined): void {
  if (sheet && !readingOurselves && !heldSheets.has(sheet)) heldSheets.set(sheet, serialize(sheet));
}

function parseOnce(owner: object, text: string, document: Document): StyleSheet {
  const last = lastParses.get(owner);
  const parsed =
    last?.text === text
      ? last.parsed
      : parseStyleSheet(text, document.compatMode === 'BackCompat' ? 'quirks' : 'standard');
  if (last?.parsed === parsed) last.text = text;
  else lastParses.set(owner, { text, parsed });
  return parsed;
}

/** The HTML parser of linkedom leaves the marks of a CDATA section in the text. */
function textOf(style: Element): string {
  const text = style.textContent;
  return svgTagOf(style) && text.includes('<![CDATA[') ? text.replace(/<!\[CDATA\[|\]\]>/g, '') : text;
}

function isCss(element: Element): boolean {
  if (element.localName === 'link') return /\bstylesheet\b/i.test(attributeText(element, 'rel') ?? '');
  return /^(text\/css)?$/i.test(attributeText(element, 'type') ?? '');
}

/** No host gives SVG's `<style>` a sheet that its text keeps current, so this makes one when a script asks. */
export function sheetOfSvgStyle(element: Element): CSSStyleSheet | null {
  const Sheet = settingsOf(element)?.window.CSSStyleSheet;
  if (!Sheet || !element.isConnected || !isCss(element)) return null;
  const text = textOf(element);
  const known = svgSheets.get(element);
  if (known?.text === text) return known.sheet;
  const sheet = new Sheet();
  for (const source of parseOnce(element, text, element.ownerDocument).sources) {
    try {
      sheet.insertRule(source, sheet.cssRules.length);
    } catch {
      // A parser drops an invalid rule, where insertRule throws.
    }
  }
  Object.defineProperty(sheet, 'ownerNode', { value: element, configurable: true });
  svgSheets.set(element, { text, sheet });
  noteHeld(sheet);
  return sheet;
}

function existingSheet(element: Element, text: string): CSSStyleSheet | null | undefined {
  if (svgTagOf(element)) return svgSheets.get(element)?.text === text ? svgSheets.get(element)!.sheet : null;
  readingOurselves = true;
  try {
    return (element as HTMLStyleElement).sheet;
  } finally {
    readingOurselves = false;
  }
}

function editedText(sheet: CSSStyleSheet, countInText: number): string | null {
  const count = rulesOf(sheet).length;
  const pristine = heldSheets.get(sheet);
  if (pristine !== undefined) {
    const text = serialize(sheet);
    return text !== pristine || count !== countInText ? text : null;
  }
  if (count === countInText) return null;
  if (lastSerialized.get(sheet)?.count !== count) lastSerialized.set(sheet, { count, text: serialize(sheet) });
  return lastSerialized.get(sheet)!.text;
}

/** Gives the same object for as long as nothing changes, and null for an element that styles nothing. */
export function currentStyleSheet(element: Element): StyleSheet | null {
  if (!isCss(element)) return null;
  const text = textOf(element);
  const fromText = parseOnce(element, text, element.ownerDocument);
  const sheet = existingSheet(element, text);
  if (sheet?.disabled) return null;
  const edited = sheet ? editedText(sheet, fromText.sources.length) : null;
  return edited === null ? fromText : parseOnce(sheet!, edited, element.ownerDocument);
}

export function adoptedStyleSheets(root: Node): StyleSheet[] {
  const sheets = (root as Partial<DocumentOrShadowRoot>).adoptedStyleSheets ?? [];
  const document = root.ownerDocument ?? (root as Document);
  return sheets.filter((sheet) => !sheet.disabled).map((sheet) => parseOnce(sheet, serialize(sheet), document));
}
