// The text of a style sheet to its rules, one for each selector. `@import` is never followed.
import type { Atrule, CssNode, Rule as RuleNode } from 'css-tree';
import parse from 'css-tree/parser';
import { declarationsOf, type Declarations } from './declarations.js';
import type { Mode } from './property.js';
import { keyOf, specificityOf } from './selectors.js';

export interface Rule {
  readonly selector: string;
  readonly key: string;
  readonly specificity: number;
  readonly declarations: Declarations;
  /** All must match. */
  readonly media: readonly string[];
  /** The dotted name of its cascade layer, or the empty string. */
  readonly layer: string;
}

export interface StyleSheet {
  readonly rules: readonly Rule[];
  /** In the order in which they first appear. */
  readonly layers: readonly string[];
  /** The text of each top-level rule. */
  readonly sources: readonly string[];
}

type Selector = Pick<Rule, 'selector' | 'key' | 'specificity'>;

interface Context extends Pick<Rule, 'media' | 'layer'> {
  /** Those of the rule that this is nested in. */
  readonly selectors: readonly Selector[];
  readonly depth: number;
}

/** Nested rules can double a selector at each level. Those past these limits are dropped. */
const MAX_DEPTH = 32;
const MAX_SELECTOR_LENGTH = 2000;

function topLevelNodes(text: string): CssNode[] {
  const root = parse(text, { positions: true, parseValue: false, parseAtrulePrelude: false });
  return root.type === 'StyleSheet' ? root.children.toArray() : [];
}

class SheetReader {
  readonly rules: Rule[] = [];
  readonly layers: string[] = [];

  constructor(
    private text: string,
    private readonly mode: Mode,
  ) {}

  sourceOf(node: CssNode | null): string {
    return node?.loc ? this.text.slice(node.loc.start.offset, node.loc.end.offset).trim() : '';
  }

  readBlock(nodes: CssNode[], context: Context): void {
    if (context.depth > MAX_DEPTH) return;
    const declarations = declarationsOf(nodes, this.mode);
    const { media, layer } = context;
    if (declarations.size) {
      for (const selector of context.selectors) this.rules.push({ ...selector, declarations, media, layer });
    }
    const inner = { ...context, depth: context.depth + 1 };
    for (const node of nodes) {
      if (node.type === 'Rule') {
        this.readBlock(node.block.children.toArray(), { ...inner, selectors: this.selectorsOf(node, context) });
      } else if (node.type === 'Atrule') this.readAtRule(node, inner);
      else if (context.selectors.length) this.readUnparsed(this.sourceOf(node), inner);
    }
  }

  /** The parser takes a nested rule for a malformed declaration, unless it starts with `&`. */
  private readUnparsed(source: string, context: Context): void {
    if (!source.includes('{') || source.startsWith('--')) return;
    const outer = this.text;
    this.text = source;
    this.readBlock(
      topLevelNodes(source).filter(({ type }) => type === 'Rule'),
      context,
    );
    this.text = outer;
  }

  private selectorsOf({ prelude }: RuleNode, { selectors: parents, depth }: Context): Selector[] {
    if (prelude.type !== 'SelectorList') return [];
    const parent = `:is(${parents.map(({ selector }) => selector).join()})`;
    const nesting = parents.reduce((most, { specificity }) => Math.max(most, specificity), 0);
    return prelude.children.toArray().flatMap((node) => {
      const source = this.sourceOf(node);
      const key = source.length <= MAX_SELECTOR_LENGTH && keyOf(node);
      if (!key) return [];
      const implied = parents.length > 0 && !source.includes('&');
      const selector = parents.length ? (implied ? `& ${source}` : source).replaceAll('&', () => parent) : source;
      if (depth > 0 && selector.length > MAX_SELECTOR_LENGTH) return [];
      return [{ selector, key, specificity: specificityOf(node, nesting) + (implied ? nesting : 0) }];
    });
  }

  private readAtRule({ name, prelude, block }: Atrule, context: Context): void {
    const condition = this.sourceOf(prelude);
    const nodes = block?.children.toArray() ?? [];
    const kind = name.toLowerCase();
    if (kind === 'media') this.readBlock(nodes, { ...context, media: [...context.media, condition] });
    else if (kind === 'supports' && !/^not\b/i.test(condition)) this.readBlock(nodes, context);
    else if (kind === 'layer') {
      const names = condition.split(',').map((part) => `${context.layer}.${part.trim() || this.layers.length}`);
      for (const layer of names) this.layers.push(layer);
      this.readBlock(nodes, { ...context, layer: names[0] });
    }
  }
}

export function parseStyleSheet(text: string, mode: Mode): StyleSheet {
  const nodes = topLevelNodes(text);
  const reader = new SheetReader(text, mode);
  reader.readBlock(nodes, { selectors: [], media: [], layer: '', depth: 0 });
  const sources = nodes.filter(({ type }) => type === 'Rule' || type === 'Atrule').map((node) => reader.sourceOf(node));
  return { rules: reader.rules, layers: reader.layers, sources };
}
