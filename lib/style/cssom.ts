// The rules that a `<style>`, a `<link>` or an adopted sheet stands for now.
import { attributeText } from '../dom/attribute.js';
import { boundedCache } from '../dom/bounded-cache.js';
import { settingsOf } from '../dom/settings.js';
import { editsOf } from '../dom/sheet-edits.js';
import { svgTagOf } from '../dom/tree.js';
import { parseRules, type WrittenRule } from './css-syntax.js';
import { editedRulesOf } from './edited-rules.js';

const svgSheets = new WeakMap<Element, CSSStyleSheet>();
const lastParses = new WeakMap<object, { text: string; rules: readonly WrittenRule[] }>();

/** Tests and components put the same text into one element after another. */
const recentParses = boundedCache<readonly WrittenRule[]>(16);

function rulesOfText(owner: object, text: string): readonly WrittenRule[] {
  const last = lastParses.get(owner);
  const rules = last?.text === text ? last.rules : recentParses(text, () => parseRules(text));
  lastParses.set(owner, { text, rules });
  return rules;
}

/** The HTML parser of linkedom leaves the marks of a CDATA section in the text, and the entity for a combinator. */
function textOf(style: Element): string {
  const text = style.textContent;
  if (!svgTagOf(style)) return text;
  return (text.includes('<![CDATA[') ? text.replace(/<!\[CDATA\[|\]\]>/g, '') : text).replaceAll('&gt;', '>');
}

function isCss(element: Element): boolean {
  if (element.localName === 'link') {
    // jsdom loads a link that is disabled or alternate too.
    const rel = attributeText(element, 'rel') ?? '';
    return /\bstylesheet\b/i.test(rel) && !/\balternate\b/i.test(rel) && !element.hasAttribute('disabled');
  }
  return /^(text\/css)?$/i.test(attributeText(element, 'type') ?? '');
}

/** The sheet of the element that a script may have edited. One that was made from an earlier text does not count. */
export function heldSheetOf(element: Element): CSSStyleSheet | null {
  const sheet = (svgTagOf(element) ? svgSheets.get(element) : settingsOf(element)?.signals?.sheets.of(element)) ?? null;
  return sheet && (element.localName === 'link' || editsOf(sheet)?.source === textOf(element)) ? sheet : null;
}

/** No host gives SVG's `<style>` a sheet that its text keeps current, so this makes one when a script asks. */
export function sheetOfSvgStyle(element: Element, onCreate: () => void): CSSStyleSheet | null {
  const settings = settingsOf(element);
  const Sheet = settings?.window.CSSStyleSheet;
  if (!Sheet || !element.isConnected || !isCss(element)) return null;
  const known = heldSheetOf(element);
  if (known) return known;
  const text = textOf(element);
  const sheet = new Sheet();
  for (const rule of rulesOfText(element, text)) {
    try {
      sheet.insertRule(rule.text, sheet.cssRules.length);
    } catch {
      // A parser drops an invalid rule, where insertRule throws.
    }
  }
  Object.defineProperty(sheet, 'ownerNode', { value: element, configurable: true });
  svgSheets.set(element, sheet);
  settings.signals?.sheets.watch(sheet, text);
  onCreate();
  return sheet;
}

/** These two give the same array for as long as nothing changes. */
export function rulesOfSheet(sheet: CSSStyleSheet): readonly WrittenRule[] {
  return editedRulesOf(sheet, rulesOfText(sheet, editsOf(sheet)?.source ?? ''));
}

/** Gives null for an element that styles nothing. */
export function rulesOfElement(element: Element, held: CSSStyleSheet | null): readonly WrittenRule[] | null {
  const isDisabled = held?.disabled || (!svgTagOf(element) && (element as HTMLStyleElement).disabled);
  if (isDisabled || !isCss(element)) return null;
  // The text of a link's sheet is known where the host makes that by `replaceSync`, as happy-dom does.
  const text = element.localName === 'link' ? ((held && editsOf(held)?.source) ?? '') : textOf(element);
  const written = rulesOfText(element, text);
  return held ? editedRulesOf(held, written) : written;
}

/** A sheet's media are its element's, until a script sets them. */
export function mediaOf(sheet: CSSStyleSheet | null, element?: Element): string {
  if (element && !(sheet && editsOf(sheet)?.formerPrelude !== undefined)) return attributeText(element, 'media') ?? '';
  const media = sheet?.media as MediaList | string | undefined;
  return typeof media === 'object' ? media.mediaText : (media ?? '');
}
