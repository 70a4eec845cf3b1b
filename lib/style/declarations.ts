// https://drafts.csswg.org/css-cascade/#declared
import { boundedCache } from '../dom/bounded-cache.js';
import { isCustomProperty, parseDeclarationList, removeComments, type WrittenDeclaration } from './css-syntax.js';
import { PROPERTIES } from './properties.js';
import type { Mode } from './property.js';
import { isAlongInlineAxis, SHORTHANDS } from './shorthands.js';
import { hasVariables } from './variables.js';

type CssWide = 'inherit' | 'initial' | 'unset' | 'revert' | 'revert-layer';

export type Declared = { readonly text: string; readonly important?: boolean } & (
  | { readonly kind: 'value' | 'computed'; readonly value: unknown }
  | { readonly kind: CssWide }
  /** A custom property, or a value with `var()` or `env()` in it. `name` is the property as written, perhaps a shorthand. */
  | { readonly kind: 'text'; readonly name: string; readonly mode: Mode }
);

/** By longhand. */
export type Declarations = ReadonlyMap<string, Declared>;

const CSS_WIDE = /^(inherit|initial|unset|revert|revert-layer)$/i;

const mirror = (name: string): string => name.replace(/left|right/, (side) => (side === 'left' ? 'right' : 'left'));

/** The shorthands give a logical property's longhands as they are in left-to-right text. */
function longhandsOf(name: string, rightToLeft: boolean): readonly string[] {
  const longhands = SHORTHANDS[name]?.longhands ?? [name];
  return rightToLeft && isAlongInlineAxis(name) ? longhands.map(mirror) : longhands;
}

/** What one declaration says of each longhand. An invalid or unknown one says nothing. */
export function declare(name: string, source: string, mode: Mode, rightToLeft = false): [string, Declared][] {
  const shorthand = SHORTHANDS[name];
  if (!shorthand && !PROPERTIES[name] && !isCustomProperty(name)) return [];
  const text = removeComments(source).trim();
  const longhands = longhandsOf(name, rightToLeft);
  const kind = CSS_WIDE.exec(text)?.[1].toLowerCase() as CssWide | undefined;
  if (kind) return longhands.map((longhand) => [longhand, { kind, text }]);
  if (isCustomProperty(name) || hasVariables(text)) {
    return longhands.map((longhand) => [longhand, { kind: 'text', name, text, mode }]);
  }
  const parts = shorthand ? shorthand.expand(text, mode) : [text];
  const values = parts?.map((part, i) => PROPERTIES[longhands[i]]!.parse(part, mode));
  if (!values || values.includes(null)) return [];
  return longhands.map((longhand, i) => [longhand, { kind: 'value', value: values[i], text: parts![i] }]);
}

/** Stands in a list of declarations for one that a script has removed, or is about to replace. */
export const REMOVED = '\0';

let blockCount = 0;

/** The declarations of a rule or an attribute, which are parsed when they first apply to something. */
export class DeclarationBlock {
  /** Equal only for equal blocks. */
  readonly key: string;
  private readonly parsed: ({ normal: Declarations; important: Declarations } | undefined)[] = [];

  constructor(
    private readonly read: () => readonly WrittenDeclaration[],
    private readonly mode: Mode,
    text?: string,
  ) {
    this.key = text === undefined ? `${blockCount++} ` : `${mode[0]}${text.length}:${text}`;
  }

  /** How many longhands it declares. */
  get size(): number {
    const { normal, important } = this.declarations(false);
    return normal.size + important.size;
  }

  declarations(rightToLeft: boolean): { normal: Declarations; important: Declarations } {
    return (this.parsed[Number(rightToLeft)] ??= this.parse(rightToLeft));
  }

  private parse(rightToLeft: boolean): { normal: Declarations; important: Declarations } {
    const normal = new Map<string, Declared>();
    const important = new Map<string, Declared>();
    for (const written of this.read()) {
      if (written.value === REMOVED) {
        for (const longhand of longhandsOf(written.name, rightToLeft)) {
          normal.delete(longhand);
          important.delete(longhand);
        }
        continue;
      }
      for (const [longhand, declared] of declare(written.name, written.value, this.mode, rightToLeft)) {
        if (written.important) important.set(longhand, { ...declared, important: true });
        else normal.set(longhand, declared);
      }
    }
    return { normal, important };
  }
}

/** Short texts recur across elements. */
const SHORT = 1000;
const shortBlocks = boundedCache<DeclarationBlock>(256);

export function blockOfText(text: string, mode: Mode): DeclarationBlock {
  const create = (): DeclarationBlock => new DeclarationBlock(() => parseDeclarationList(text), mode, text);
  return text.length > SHORT ? create() : shortBlocks(mode + text, create);
}
