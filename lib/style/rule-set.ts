// The rules of one tree, filed so that an element is tried against as few selectors as can be.
import { sharedLength } from '../dom/lists.js';
import { LIMITS, overLimit } from '../dom/limits.js';
import { memoize } from '../dom/optional-builtins.js';
import type { Size } from '../geometry/rect.js';
import { NESTED_DECLARATIONS, type WrittenRule } from './css-syntax.js';
import { matchesMedia } from './media.js';
import type { Mode } from './property.js';
import { rootRuleOf, scopeOf } from './scope.js';
import type { Subject } from './selectors/selector.js';
import { ANY_ELEMENT, BELOW, ROOT, styleRuleOf, type StyleRule } from './style-rule.js';
import { supportsCondition } from './supports.js';

/** The descriptors of an `@font-face` or an `@property`, by name. */
export type Descriptors = ReadonlyMap<string, string>;

/** Nested rules past this are dropped. */
const MAX_DEPTH = 32;

/** Each at-rule nested in a rule files all of that rule's selectors again, so a short sheet can hold very many. */
const WORK_PER_SELECTOR = 20;

interface Layer {
  readonly name: string;
  /** By name. One without a name is its own key. */
  readonly layers: Map<string | Layer, Layer>;
  /** Its place in the cascade. */
  rank: number;
}

interface Context {
  readonly layer: Layer;
  /** The conditions of the `@container` rules around it. */
  readonly containers: readonly string[];
  readonly parent: StyleRule | undefined;
}

/** One selector of a rule. */
export interface Candidate {
  readonly rule: StyleRule;
  readonly index: number;
  readonly order: number;
  readonly context: Context;
}

export const descriptorsOf = memoize(
  ({ contents }: WrittenRule): Descriptors => new Map(contents.declarations.map(({ name, value }) => [name, value])),
);

function addBucket(buckets: Candidate[][], bucket: Candidate[] | undefined): void {
  if (bucket && !buckets.includes(bucket)) buckets.push(bucket);
}

type Sheets = readonly (readonly WrittenRule[])[];

/** The rules that the sheets have after all of the earlier ones. Null if they differ in any other way. */
function rulesAfter(earlier: Sheets, sheets: Sheets): WrittenRule[] | null {
  const same = sharedLength(earlier, sheets);
  const grown = earlier.at(same) ?? [];
  if (same < earlier.length - 1 || sharedLength(grown, sheets.at(same) ?? []) < grown.length) return null;
  return (sheets.at(same) ?? []).slice(grown.length).concat(sheets.slice(same + 1).flat());
}

/** A layer that is declared later can change the ranks of the others. */
const mayDeclareLayer = (rule: WrittenRule, depth = 0): boolean =>
  rule.kind === 'layer' ||
  (depth < MAX_DEPTH && rule.mayHoldRules && rule.contents.rules.some((inner) => mayDeclareLayer(inner, depth + 1)));

export class RuleSet {
  readonly all: Candidate[];
  readonly byKey: Map<string, Candidate[]>;
  readonly byAncestor: Map<string, Candidate[]>;
  readonly fontFaces: WrittenRule[];
  readonly registeredProperties: WrittenRule[];
  /** The names of the layers, in the order of the cascade. */
  readonly layerOrder: string[];
  hasContainerRules: boolean;
  private hasAttributeKeys: boolean;
  private readonly layer: Layer;
  /** How many of the candidates it has taken over, with their buckets. */
  private readonly inherited: number;

  /** CSS-in-JS appends a rule at a time, so it goes on from an earlier set for the same mode and window, if it can. */
  constructor(
    readonly sheets: Sheets,
    readonly mode: Mode,
    readonly window: Size,
    earlier?: RuleSet,
  ) {
    const added = earlier && rulesAfter(earlier.sheets, sheets);
    const base = added && !added.some((rule) => mayDeclareLayer(rule)) ? earlier : undefined;
    this.all = base?.all.slice() ?? [];
    this.byKey = new Map(base?.byKey);
    this.byAncestor = new Map(base?.byAncestor);
    this.fontFaces = base?.fontFaces.slice() ?? [];
    this.registeredProperties = base?.registeredProperties.slice() ?? [];
    this.layerOrder = base?.layerOrder ?? [];
    this.hasContainerRules = !!base?.hasContainerRules;
    this.hasAttributeKeys = !!base?.hasAttributeKeys;
    this.layer = base?.layer ?? { name: '', layers: new Map(), rank: 0 };
    this.inherited = this.all.length;
    const context = { layer: this.layer, containers: [], parent: undefined };
    for (const rules of base ? [added!] : sheets) this.addRules(rules, context, 0);
    if (!base) this.rank(this.layer);
  }

  /** The candidates for each of the subject's keys. */
  bucketsFor({ localName, names, attributeNames, treeParent }: Subject): Candidate[][] {
    const { byKey, byAncestor } = this;
    const buckets: Candidate[][] = [];
    addBucket(buckets, byKey.get(ANY_ELEMENT));
    if (!treeParent) addBucket(buckets, byKey.get(ROOT));
    addBucket(buckets, byKey.get(localName));
    for (let i = 0; i < names.length; i++) addBucket(buckets, byKey.get(names[i]));
    if (this.hasAttributeKeys) {
      for (const name of attributeNames) addBucket(buckets, byKey.get(`[${name.toLowerCase()}`));
    }
    for (let ancestor = byAncestor.size ? treeParent : null; ancestor; ancestor = ancestor.treeParent) {
      for (let i = 0; i < ancestor.names.length; i++) addBucket(buckets, byAncestor.get(ancestor.names[i]));
    }
    return buckets;
  }

  private rank(layer: Layer): void {
    for (const inner of layer.layers.values()) this.rank(inner);
    layer.rank = this.layerOrder.push(layer.name);
  }

  private addRules(rules: readonly WrittenRule[], context: Context, depth: number): void {
    if (depth > MAX_DEPTH) return;
    for (const written of rules) {
      if (written.kind === 'scope') this.addScope(written, context, depth);
      const inner = written.kind ? this.enterAtRule(written, context) : context;
      if (!inner) continue;
      const rule = !written.kind || inner.parent ? this.addStyleRule(written, inner) : undefined;
      if (written.mayHoldRules) {
        this.addRules(written.contents.rules, written.kind ? inner : { ...inner, parent: rule }, depth + 1);
      }
    }
  }

  private addScope(written: WrittenRule, context: Context, depth: number): void {
    const root = rootRuleOf(written);
    if (!root) return;
    const parent = this.addStyleRule(root.rule, context);
    parent.scope = scopeOf(parent.selectors, root.end);
    this.addRules(written.contents.rules, { ...context, parent }, depth + 1);
  }

  private addStyleRule(written: WrittenRule, context: Context): StyleRule {
    const rule = styleRuleOf(written, this.mode, context.parent);
    this.hasContainerRules ||= context.containers.length > 0 || rule.hasContainerUnits;
    if (this.all.length * WORK_PER_SELECTOR > LIMITS.work) throw overLimit('work');
    rule.keys.forEach((key, index) => {
      const candidate = { rule, index, order: this.all.length, context };
      this.all.push(candidate);
      const buckets = key[0] === BELOW ? this.byAncestor : this.byKey;
      const name = key[0] === BELOW ? key.slice(1) : key;
      const bucket = buckets.get(name);
      if (bucket && bucket.at(-1)!.order >= this.inherited) bucket.push(candidate);
      else buckets.set(name, bucket ? [...bucket, candidate] : [candidate]);
      this.hasAttributeKeys ||= key[0] === '[';
    });
    return rule;
  }

  /** Gives the context of the rules inside it, or null where those do not apply. `@import` is never followed. */
  private enterAtRule(written: WrittenRule, context: Context): Context | null {
    const { kind, condition } = written;
    if (kind === NESTED_DECLARATIONS) return context;
    if (kind === 'media') return !condition || matchesMedia(condition, this.window) ? context : null;
    if (kind === 'supports') return supportsCondition(condition) ? context : null;
    if (kind === 'container') return { ...context, containers: [...context.containers, condition] };
    if (kind === 'layer') {
      const [layer] = condition.split(',').map((name) => declareLayer(context.layer, name.trim()));
      return written.body === null ? null : { ...context, layer };
    }
    if (kind === 'font-face') this.fontFaces.push(written);
    if (kind === 'property') this.registeredProperties.push(written);
    return null;
  }
}

/** https://drafts.csswg.org/css-cascade-5/#layer-ordering */
function declareLayer(outer: Layer, path: string): Layer {
  return path.split('.', MAX_DEPTH).reduce((parent, name) => {
    const layer = parent.layers.get(name) ?? { name, layers: new Map(), rank: 0 };
    parent.layers.set(name || layer, layer);
    return layer;
  }, outer);
}

/** The keys of the rules that are in one set and not in the other, or in another place. */
export function changedKeys({ all: before }: RuleSet, { all: after }: RuleSet): Set<string> {
  const isSame = (a: Candidate, b: Candidate): boolean =>
    a.rule === b.rule &&
    a.index === b.index &&
    a.context.layer.rank === b.context.layer.rank &&
    a.context.containers.join() === b.context.containers.join();
  const shortest = Math.min(before.length, after.length);
  let start = sharedLength(before, after);
  let end = 0;
  while (start < shortest && isSame(before[start], after[start])) start++;
  while (start + end < shortest && isSame(before.at(-end - 1)!, after.at(-end - 1)!)) end++;
  const changed = [before, after].flatMap((list) => list.slice(start, list.length - end));
  return new Set(changed.map(({ rule, index }) => rule.keys[index]));
}
