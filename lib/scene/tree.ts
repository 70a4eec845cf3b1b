// One tree of the scene, with the elements that act on others from anywhere in it: sheets, animations and slots.
import { isSameList } from '../dom/lists.js';
import type { Settings } from '../dom/settings.js';
import { editsOf } from '../dom/sheet-edits.js';
import { ANIMATION_TAGS, findElement, isElement, rootOf, svgTagOf } from '../dom/tree.js';
import { isSameSize, type Size } from '../geometry/rect.js';
import type { WrittenRule } from '../style/css-syntax.js';
import { heldSheetOf, mediaOf, rulesOfElement, rulesOfSheet } from '../style/cssom.js';
import { matchesMedia } from '../style/media.js';
import { RuleSet } from '../style/rule-set.js';
import { noteChange } from './changes.js';
import type { Animator, StyledNode, Tree } from './styled-node.js';

export type Role = 'styles' | 'animations' | 'slots';

function roleByName(svgTag: string, localName: string): Role | undefined {
  if (svgTag) return svgTag === 'style' ? 'styles' : ANIMATION_TAGS.includes(svgTag) ? 'animations' : undefined;
  return localName === 'style' || localName === 'link' ? 'styles' : localName === 'slot' ? 'slots' : undefined;
}

export function roleOf(element: Element): Role | undefined {
  const tag = svgTagOf(element);
  return roleByName(tag, tag || element.localName);
}

/** Sooner, since it asks nothing of the host. */
export const roleOfNode = ({ tag, localName }: StyledNode): Role | undefined => roleByName(tag, localName);

const NO_SHEETS: readonly CSSStyleSheet[] = [];

/** https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode */
const LIMITED_QUIRKS = /^-\/\/W3C\/\/DTD (XHTML 1\.0|HTML 4\.01) (Frameset|Transitional)\/\//i;

/** These outlast the scene, for the hosts in which each measurement starts afresh. */
const lastRuleSets = new WeakMap<Node, RuleSet>();

export class SceneTree implements Tree {
  /** Each in tree order. */
  elements: Record<Role, readonly Element[]> = { styles: [], animations: [], slots: [] };
  rules!: RuleSet;
  isLimitedQuirks = false;
  animator: Animator | undefined;
  /** What has to be read again before the next answer. */
  readonly stale = new Set<Role | 'elements'>();
  /** Those that have looked for an element by its id. */
  readonly lookups = new Map<string, Set<StyledNode>>();
  /** What no host reports of the sheets, as it was when they were last read. */
  private sheetTests: (() => boolean)[] = [];
  private adopted = NO_SHEETS;

  constructor(
    readonly root: Node,
    readonly host: StyledNode | null,
    private readonly settings: Settings | undefined,
  ) {
    this.findElements();
  }

  findElements(): void {
    const found: Record<Role, Element[]> = { styles: [], animations: [], slots: [] };
    // Style sheets and animations have no effect on what is detached.
    if (!isElement(this.root)) {
      findElement(this.root, (element) => {
        const role = roleOf(element);
        if (role) found[role].push(element);
      });
    }
    for (const role of ['styles', 'animations', 'slots'] as const) {
      if (!isSameList(found[role], this.elements[role])) this.stale.add(role);
    }
    this.elements = found;
  }

  hasLostElements(): boolean {
    return Object.values(this.elements).some((list) => list.some((element) => rootOf(element) !== this.root));
  }

  get hasStaleSheets(): boolean {
    if (this.stale.has('styles')) return true;
    const adopted = (this.root as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
    if (adopted?.length ? !isSameList(adopted, this.adopted) : this.adopted.length) return true;
    for (let i = 0; i < this.sheetTests.length; i++) if (!this.sheetTests[i]()) return true;
    return false;
  }

  readSheets(window: Size): void {
    const { root } = this;
    const document = root.ownerDocument ?? (root as Document);
    const sheets: (readonly WrittenRule[])[] = [];
    const add = (rules: readonly WrittenRule[] | null, media: string): void => {
      if (rules?.length && (!media.trim() || matchesMedia(media, window))) sheets.push(rules);
    };
    this.stale.delete('styles');
    this.sheetTests = [];
    for (const element of this.elements.styles) {
      const held = heldSheetOf(element);
      if (held) this.watchSheet(held, document);
      // A link's sheet comes when the host has loaded it.
      if (element.localName === 'link') this.sheetTests.push(() => heldSheetOf(element) === held);
      add(rulesOfElement(element, held), mediaOf(held, element));
    }
    this.adopted = [...((root as Partial<DocumentOrShadowRoot>).adoptedStyleSheets ?? NO_SHEETS)];
    for (const sheet of this.adopted) {
      if (!editsOf(sheet)) this.settings?.signals?.sheets.watch(sheet, undefined, true);
      this.watchSheet(sheet, document);
      add(sheet.disabled ? null : rulesOfSheet(sheet), mediaOf(sheet));
    }
    const mode = document.compatMode === 'BackCompat' ? 'quirks' : 'standard';
    this.isLimitedQuirks = LIMITED_QUIRKS.test(document.doctype?.publicId ?? '');
    const last = lastRuleSets.get(root);
    const fits = last?.mode === mode && isSameSize(last.window, window);
    this.rules =
      fits && isSameList(last.sheets, sheets) ? last : new RuleSet(sheets, mode, window, fits ? last : undefined);
    lastRuleSets.set(root, this.rules);
  }

  private watchSheet(sheet: CSSStyleSheet, document: Document): void {
    const edits = editsOf(sheet);
    const revision = edits?.revision;
    const { disabled } = sheet;
    if (edits) edits.onEdit = announcerOf(document);
    this.sheetTests.push(() => editsOf(sheet)?.revision === revision && sheet.disabled === disabled);
  }
}

/** Apart, so that a sheet holds on to no more than its document. */
const announcerOf = (document: Document) => (): void => noteChange(document);
