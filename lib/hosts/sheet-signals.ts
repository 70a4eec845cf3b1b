// Learns which sheets scripts hold. Only those can be edited, and some hosts parse a sheet only when it is asked for.
import type { Patches, SharedPatches } from '../bindings/patches.js';
import { settingsOf, type HostWindow } from '../dom/settings.js';
import { editsOf, startEdits, type HeldSheets } from '../dom/sheet-edits.js';
import { HTML_NAMESPACE } from '../dom/tree.js';
import { noteChange } from '../scene/changes.js';
import { watchClassesOf, watchRules } from './edit-signals.js';

export class SheetSignals implements HeldSheets {
  private family: SharedPatches | undefined;
  private readonly held = new WeakSet<Element>();
  /** Those from before `install`, whose sheets a script may hold. */
  private readonly earlier: WeakSet<Element>;
  /** jsdom's list is live, so a script that has it can reach any later sheet. */
  private isListHeld = false;
  private isAsking = false;

  constructor(
    window: HostWindow,
    private readonly patches: Patches,
  ) {
    const { document } = window;
    this.earlier = new WeakSet(Array.from(document.getElementsByTagName('style')));
    const Sheet = window.CSSStyleSheet as typeof CSSStyleSheet | undefined;
    if (Sheet?.prototype) this.familyOf(Sheet.prototype);
  }

  of(element: Element): CSSStyleSheet | null {
    const isLink = element.localName === 'link';
    if (element.namespaceURI !== HTML_NAMESPACE) return null;
    if (!isLink && !this.isListHeld && !this.held.has(element) && !this.earlier.has(element)) return null;
    const sheet = this.ask(element);
    if (sheet && !editsOf(sheet)) this.watch(sheet, isLink ? undefined : element.textContent, true);
    return sheet;
  }

  watch(sheet: CSSStyleSheet, text?: string, hasUnknownPast = false): void {
    startEdits(sheet, text).hasUnknownPast = hasUnknownPast;
    watchRules(sheet, this.familyOf(Object.getPrototypeOf(sheet) as object));
  }

  /** A script has been given the list of the document's sheets. */
  holdList(document: Document): void {
    if (this.isListHeld) return;
    this.isListHeld = true;
    for (const style of Array.from(document.getElementsByTagName('style'))) this.hold(style, this.ask(style));
  }

  /** A script has been given the element's sheet. */
  hold(element: Element, sheet: CSSStyleSheet | null): void {
    if (this.isAsking || !sheet) return;
    const edits = editsOf(sheet);
    const text = element.localName === 'link' ? edits?.source : element.textContent;
    if (edits && edits.source === text && this.held.has(element)) return;
    if (!edits || edits.source !== text) this.watch(sheet, text, !edits && this.earlier.has(element));
    this.held.add(element);
    noteChange(element.ownerDocument, 'sheets');
  }

  private familyOf(sheetPrototype: object): Patches {
    const family = watchClassesOf(sheetPrototype);
    if (family !== this.family) (this.family = family).holdFor(this.patches);
    return family;
  }

  private ask(element: Element): CSSStyleSheet | null {
    this.isAsking = true;
    try {
      return (element as Partial<HTMLStyleElement>).sheet ?? null;
    } finally {
      this.isAsking = false;
    }
  }
}

function signalsOf(node: Node): SheetSignals | undefined {
  const sheets = settingsOf(node)?.signals?.sheets;
  return sheets instanceof SheetSignals ? sheets : undefined;
}

/** These are on prototypes that windows may share, so each finds its window by the element. */
export function watchSheetElements(window: HostWindow, patches: Patches): void {
  patches.wrap<Document>(window.document, 'styleSheets', 'get', (document, original) => {
    signalsOf(document)?.holdList(document);
    return original();
  });
  for (const type of [window.HTMLStyleElement, window.HTMLLinkElement] as ({ prototype: object } | undefined)[]) {
    patches.wrap<Element>(type?.prototype, 'sheet', 'get', (element, original) => {
      const sheet = original() as CSSStyleSheet | null;
      signalsOf(element)?.hold(element, sheet);
      return sheet;
    });
    patches.wrap<Element>(type?.prototype, 'disabled', 'set', (element, original) => {
      noteChange(element.ownerDocument, 'sheets');
      return original();
    });
  }
}
