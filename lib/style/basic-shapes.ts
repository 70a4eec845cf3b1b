// https://drafts.csswg.org/css-shapes/#basic-shape-functions
import type { Length } from '../syntax/length.js';
import { parseWholePathData, type PathData } from '../syntax/path-data.js';
import * as css from './property.js';
import { allOf, splitValue } from './property.js';
import { TRANSFORM_PROPERTIES } from './transform-properties.js';

export interface BasicShape {
  readonly name: string;
  /** Four for a rectangle; the radii and then the center of a circle or an ellipse; a polygon's coordinates. */
  readonly values: readonly (Length | string)[];
  /** Of a rectangle's corners, as `parseRadii` gives them. */
  readonly radii?: readonly Length[];
  readonly fillRule?: string;
  readonly path?: PathData;
}

const lengthOr = (word: string, keywords?: RegExp, negative = true): Length | string | null =>
  keywords?.test(word) ? word : css.parseLength(word, 'standard', { negative });

/** One to four words, as four. */
function clockwise(text: string): string[] {
  const [first = '', second = first, third = first, fourth = second, ...rest] = splitValue(text);
  return rest.length ? [''] : [first, second, third, fourth];
}

/** The horizontal and the vertical radius of each corner in turn, clockwise from the top left. */
export function splitRadii(text: string): string[][] | null {
  const [horizontal, vertical = horizontal, ...rest] = splitValue(text, /\//).map(clockwise);
  return rest.length || horizontal.length + vertical.length < 8 ? null : horizontal.map((x, i) => [x, vertical[i]]);
}

export const parseRadii = (words: readonly string[], mode: css.Mode): Length[] | null =>
  allOf(words.map((word) => css.parseLength(word, mode, { negative: false })));

function parseRectangle(name: string, text: string): BasicShape | null {
  const [edges, round = '0'] = text.split(/\sround\s/);
  const words = name === 'inset' ? clockwise(edges) : splitValue(edges);
  const values = allOf(words.map((word) => lengthOr(word, name === 'rect' ? /^auto$/ : undefined)));
  const radii = parseRadii(splitRadii(round)?.flat() ?? [''], 'standard');
  return values?.length === 4 && radii ? { name, values, radii } : null;
}

function parseEllipse(name: string, text: string): BasicShape | null {
  const [size, position = 'center'] = text.split(/(?:^|\s)at\s/);
  const count = name === 'circle' ? 1 : 2;
  const words = size.trim() ? splitValue(size) : Array<string>(count).fill('closest-side');
  const radii = allOf(words.map((word) => lengthOr(word, /^(closest|farthest)-side$/, false)));
  const center = TRANSFORM_PROPERTIES['transform-origin'].parse(position, 'standard');
  return radii?.length === count && center ? { name, values: [radii[0], radii[count - 1], ...center] } : null;
}

function parseOutline(name: string, text: string): BasicShape | null {
  const parts = splitValue(text, /,/);
  const fillRule = /^(nonzero|evenodd)$/i.test(parts[0]) ? parts.shift()!.toLowerCase() : 'nonzero';
  if (name === 'path') {
    const path = parts.length === 1 && /^["']/.test(parts[0]) ? parseWholePathData(css.unquote(parts[0])) : null;
    return path && { name, values: [], fillRule, path };
  }
  const pairs = parts.map((part) => splitValue(part));
  const values = pairs.every(({ length }) => length === 2) ? allOf(pairs.flat().map((word) => lengthOr(word))) : null;
  return values?.length ? { name, values, fillRule } : null;
}

export function parseBasicShape(text: string): BasicShape | null {
  const [, written = '', inside] = /^(\w+)\(([^]*)\)$/.exec(text) ?? [];
  const name = written.toLowerCase();
  if (/^(inset|rect|xywh)$/.test(name)) return parseRectangle(name, inside.toLowerCase());
  if (/^(circle|ellipse)$/.test(name)) return parseEllipse(name, inside.toLowerCase());
  return /^(polygon|path)$/.test(name) ? parseOutline(name, inside) : null;
}
