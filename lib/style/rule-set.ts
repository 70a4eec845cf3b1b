// The rules of one tree, filed by property and then by key, so that the host matches as few selectors as can be.
import { attributeText } from '../dom/attribute.js';
import type { Size } from '../geometry/rect.js';
import { splitOnSpace } from '../syntax/strings.js';
import { adoptedStyleSheets, currentStyleSheet } from './cssom.js';
import type { Declaration } from './declarations.js';
import { matchesMedia } from './media.js';
import { ANY_ELEMENT, matchesSelector, SHADOW_HOST } from './selectors.js';
import type { Rule, StyleSheet } from './style-sheet.js';

interface Candidate {
  readonly rule: Rule;
  readonly declaration: Declaration;
  /** Its place in the cascade. */
  readonly rank: number;
}

/** What has been learnt of one element during one measurement. */
export class Subject {
  private keyList: string[] | undefined;
  private copy: Element | undefined;
  private results: Map<string, boolean> | undefined;

  constructor(
    private readonly element: Element,
    private readonly isShadowHost = false,
    /** The top of the tree that a `use` brought it in with. */
    private readonly instanceRoot?: Element,
  ) {}

  get keys(): readonly string[] {
    const { element } = this;
    if (this.isShadowHost) return [SHADOW_HOST];
    return (this.keyList ??= [
      ANY_ELEMENT,
      element.localName.toLowerCase(),
      `#${attributeText(element, 'id') ?? ''}`,
      ...splitOnSpace(attributeText(element, 'class') ?? '').map((name) => `.${name}`),
    ]);
  }

  matches({ selector, key }: Rule): boolean {
    if (selector === key && (key !== this.keys[1] || this.element.localName === key)) return true;
    this.results ??= new Map();
    let result = this.results.get(selector);
    if (result === undefined) this.results.set(selector, (result = this.askHost(selector)));
    return result;
  }

  /** A selector cannot see above the top of an instance, so it is tried on a copy of the ancestors as far as that. */
  private isolatedCopy(): Element {
    if (this.copy) return this.copy;
    let inner = (this.copy = this.element.cloneNode(false) as Element);
    for (let original = this.element; original !== this.instanceRoot; original = original.parentNode as Element) {
      inner = original.parentNode!.cloneNode(false).appendChild(inner).parentNode as Element;
    }
    return this.copy;
  }

  private askHost(selector: string): boolean {
    try {
      if (this.isShadowHost) return this.element.matches(selector.replace(/^:host\((.*)\)$/, '$1'));
      const climbs = this.instanceRoot && /[\s>]/.test(selector) && !/[+~:]/.test(selector);
      return matchesSelector(this.element, selector) && (!climbs || matchesSelector(this.isolatedCopy(), selector));
    } catch {
      // An invalid selector, or one that the host does not know.
      return false;
    }
  }
}

export class RuleSet {
  private readonly properties = new Map<string, Map<string, Candidate[]>>();

  constructor(
    readonly sheets: readonly StyleSheet[],
    readonly window: Size,
  ) {
    const layers = new Map([...new Set(sheets.flatMap((sheet) => sheet.layers)), ''].map((name, i) => [name, i]));
    const rules = sheets
      .flatMap((sheet) => sheet.rules)
      .filter(({ media }) => media.every((query) => matchesMedia(query, window)));
    let rank = 0;
    // Important declarations take their layers in the opposite order. The sort is stable, which keeps source order.
    for (const important of [false, true]) {
      const layerOrder = (a: Rule, b: Rule): number =>
        (layers.get(a.layer)! - layers.get(b.layer)!) * (important ? -1 : 1);
      for (const rule of [...rules].sort((a, b) => layerOrder(a, b) || a.specificity - b.specificity)) {
        for (const [name, declaration] of rule.declarations) {
          if (declaration.important === important) this.file(name, { rule, declaration, rank: rank++ });
        }
      }
    }
  }

  get isEmpty(): boolean {
    return this.properties.size === 0;
  }

  declares(name: string): boolean {
    return this.properties.has(name);
  }

  winner(name: string, subject: Subject): Declaration | undefined {
    const buckets = this.properties.get(name);
    let best: Candidate | undefined;
    for (const key of subject.keys) {
      const found = buckets
        ?.get(key)
        ?.findLast(({ rule, rank }) => (!best || rank > best.rank) && subject.matches(rule));
      best = found ?? best;
    }
    return best?.declaration;
  }

  private file(name: string, candidate: Candidate): void {
    const buckets = this.properties.get(name) ?? new Map<string, Candidate[]>();
    const bucket = buckets.get(candidate.rule.key) ?? [];
    bucket.push(candidate);
    this.properties.set(name, buckets.set(candidate.rule.key, bucket));
  }
}

const lastRuleSets = new WeakMap<Node, RuleSet>();

export function ruleSetOf(root: Node, styles: readonly Element[], window: Size): RuleSet {
  const sheets: StyleSheet[] = [];
  for (const element of styles) {
    const sheet = currentStyleSheet(element);
    const media = sheet && attributeText(element, 'media');
    if (sheet && (!media || matchesMedia(media, window))) sheets.push(sheet);
  }
  sheets.push(...adoptedStyleSheets(root));
  const last = lastRuleSets.get(root);
  const sameWindow = last?.window.width === window.width && last.window.height === window.height;
  if (sameWindow && last.sheets.length === sheets.length && sheets.every((sheet, i) => sheet === last.sheets[i])) {
    return last;
  }
  const ruleSet = new RuleSet(sheets, window);
  lastRuleSets.set(root, ruleSet);
  return ruleSet;
}
