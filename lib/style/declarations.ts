// https://drafts.csswg.org/css-cascade/#declared
import type { CssNode } from 'css-tree';
import parse from 'css-tree/parser';
import { withoutComments } from '../syntax/strings.js';
import { BOX_PROPERTIES } from './box-properties.js';
import { PROPERTIES } from './properties.js';
import type { Mode } from './property.js';
import { SHORTHANDS } from './shorthands.js';
import { TRANSFORM_PROPERTIES } from './transform-properties.js';

export type Declared =
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'inherit' | 'initial' | 'unset' }
  /** A custom property, or a value with `var()` in it. `name` is the property as written, perhaps a shorthand. */
  | { readonly kind: 'text'; readonly name: string; readonly text: string; readonly mode: Mode };

export type Declaration = Declared & { readonly important?: boolean };

/** By longhand. */
export type Declarations = ReadonlyMap<string, Declaration>;

/** Stands among declarations, as if it were a property, wherever one of them can size or move a CSS box. */
export const BOX_GROUP = 'any box property';

const CSS_WIDE = /^(inherit|initial|unset|revert)$/i;

export const isCustomProperty = (name: string): boolean => name.startsWith('--');

/** What one declaration says of each longhand. An invalid or unknown one says nothing. */
export function declare(name: string, source: string, mode: Mode): [string, Declared][] {
  const shorthand = SHORTHANDS[name];
  if (!shorthand && !PROPERTIES[name] && !isCustomProperty(name)) return [];
  const text = withoutComments(source).trim();
  const longhands = shorthand?.longhands ?? [name];
  if (CSS_WIDE.test(text)) {
    const word = text.toLowerCase();
    const kind = word === 'inherit' || word === 'initial' ? word : 'unset';
    return longhands.map((longhand) => [longhand, { kind }]);
  }
  if (isCustomProperty(name) || /var\(/i.test(text)) {
    return longhands.map((longhand) => [longhand, { kind: 'text', name, text, mode }]);
  }
  const values = (shorthand ? shorthand.expand(text, mode) : [text])?.map((part, i) =>
    PROPERTIES[longhands[i]]!.parse(part, mode),
  );
  if (!values || values.includes(null)) return [];
  return longhands.map((longhand, i) => [longhand, { kind: 'value', value: values[i] }]);
}

export function declarationsOf(nodes: Iterable<CssNode>, mode: Mode): Declarations {
  const declarations = new Map<string, Declaration>();
  for (const node of nodes) {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') continue;
    const important = !!node.important;
    const name = isCustomProperty(node.property) ? node.property : node.property.toLowerCase();
    for (const [longhand, declared] of declare(name, node.value.value, mode)) {
      if (important || !declarations.get(longhand)?.important) declarations.set(longhand, { ...declared, important });
    }
  }
  const moves = [...declarations.keys()].some(
    (name) => name in TRANSFORM_PROPERTIES || (name in BOX_PROPERTIES && name !== 'display' && name !== 'overflow'),
  );
  return moves ? declarations.set(BOX_GROUP, { kind: 'unset', important: false }) : declarations;
}

export function parseDeclarations(text: string, mode: Mode): Declarations {
  const list = parse(text, { context: 'declarationList', parseValue: false });
  return declarationsOf(list.type === 'DeclarationList' ? list.children.toArray() : [], mode);
}
