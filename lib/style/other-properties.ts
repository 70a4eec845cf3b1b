// What Chromium accepts for the properties that the cascade does not know. A value is judged by its components, and
// not by their order or number, which is enough for the feature queries that style sheets make.
import { kindOf } from '../syntax/dimension.js';
import { lengthSyntax } from '../syntax/length.js';
import { parseColor } from './color.js';
import { splitValue } from './property.js';
import { SUPPORT_TABLE } from './support-table.js';

const ANY_PROPERTY = /^(inherit|initial|unset|revert(-layer)?)$|\b(var|env|attr)\(/;

const KINDS: readonly [string, RegExp][] = [
  ['<angle>', /^[-+]?[\d.]+(deg|g?rad|turn)$/],
  ['<time>', /^[-+]?[\d.]+m?s$/],
  ['<string>', /^["']/],
  ['<url>', /^url\(/],
  [
    '<image>',
    /^((-webkit-)?((repeating-)?(linear|radial|conic)-gradient|image-set)|-webkit-(gradient|cross-fade)|paint)\(/,
  ],
  ['<dashed-name>', /^--[-\w]+$/],
  ['<name>', /^-?[a-z_][-\w]*$/],
];

/** All the names under which the table may list the component. */
function kindsOf(component: string): string[] {
  const kinds = KINDS.filter(([, pattern]) => pattern.test(component)).map(([kind]) => kind);
  if (parseColor(component)) kinds.push('<color>');
  const length = lengthSyntax.parse(component);
  if (length) kinds.push(length.unit === '%' ? '<percentage>' : `<${kindOf(length)}>`);
  if (component === '0') kinds.push('<length>');
  return [...kinds, component.replace(/\([^]*/, '()')];
}

let table: Map<string, string> | undefined;

function readTable(): Map<string, string> {
  const lines = SUPPORT_TABLE.split('\n').map((line) => line.split(':'));
  return new Map(lines.flatMap(([names, components]) => names.split(' ').map((name) => [name, `${components} `])));
}

export function browserAccepts(name: string, value: string): boolean {
  const accepted = (table ??= readTable()).get(name);
  if (accepted === undefined) return false;
  const text = value.toLowerCase();
  const isAccepted = (component: string): boolean => kindsOf(component).some((kind) => accepted.includes(` ${kind} `));
  return ANY_PROPERTY.test(text) || splitValue(text, /[\s,/]/).every(isAccepted);
}
