// https://drafts.csswg.org/css-grid-2/#grid-shorthand
import { splitValue } from './property.js';
import type { Shorthand } from './shorthand.js';
import { isLineName, splitGridValue } from './track-list.js';

/** Starts come before ends. An omitted line is the one that it stands in for if that is a name, else `auto`. */
const lines = (...longhands: string[]): Shorthand => ({
  longhands,
  expand(text) {
    const values = splitValue(text, /\//);
    for (let i = values.length; i < longhands.length; i++) {
      const model = values[Math.max(0, i - 2)];
      values.push(isLineName(model) ? model : 'auto');
    }
    return values.length === longhands.length ? values : null;
  },
});

const isString = (part: string): boolean => /^["']/.test(part);

/** Rows written as `[names] "areas" size [names]`. Gives the rows and the areas. */
function expandAreaRows(parts: string[]): [string, string] | null {
  const shape = parts.map((part) => (isString(part) ? 'a' : part[0] === '[' ? 'n' : 's')).join('');
  if (!/^n?a/.test(shape) || /[ns]s|nnn|nn$/.test(shape)) return null;
  const rows = parts.map((part, i) => (shape[i] !== 'a' ? part : shape[i + 1] === 's' ? '' : 'auto'));
  return [rows.join(' ').replace(/\] \[/g, ' '), parts.filter(isString).join(' ')];
}

const TEMPLATE = ['grid-template-rows', 'grid-template-columns', 'grid-template-areas'];

function expandTemplate(text: string): string[] | null {
  if (/^none$/i.test(text)) return ['none', 'none', 'none'];
  const [before, after, ...rest] = splitValue(text, /\//);
  if (rest.length) return null;
  const parts = splitGridValue(before);
  if (!parts.some(isString)) return after === undefined ? null : [before, after, 'none'];
  const isExplicit = !/^none$/i.test(after) && ![...parts, after].some((part) => /^subgrid|repeat\(/i.test(part));
  const rows = isExplicit && expandAreaRows(parts);
  return rows ? [rows[0], after ?? 'none', rows[1]] : null;
}

const AUTO_FLOW = /^(?:auto-flow(\s+dense)?|(dense)\s+auto-flow)(?:\s+([^]*))?$/i;

function expandGrid(text: string): string[] | null {
  const sides = splitValue(text, /\//);
  const [byRow, byColumn] = sides.length === 2 ? sides.map((side) => AUTO_FLOW.exec(side)) : [];
  const flow = byRow ?? byColumn;
  if (!flow) return expandTemplate(text)?.concat('auto', 'auto', 'row') ?? null;
  const [, denseAfter, denseBefore, sizes = 'auto'] = flow;
  const dense = (denseAfter ?? denseBefore) ? ' dense' : '';
  return byRow
    ? ['none', sides[1], 'none', sizes, 'auto', `row${dense}`]
    : [sides[0], 'none', 'none', 'auto', sizes, `column${dense}`];
}

export const GRID_SHORTHANDS: Record<string, Shorthand> = {
  'grid-row': lines('grid-row-start', 'grid-row-end'),
  'grid-column': lines('grid-column-start', 'grid-column-end'),
  'grid-area': lines('grid-row-start', 'grid-column-start', 'grid-row-end', 'grid-column-end'),
  'grid-template': { longhands: TEMPLATE, expand: expandTemplate },
  grid: { longhands: [...TEMPLATE, 'grid-auto-rows', 'grid-auto-columns', 'grid-auto-flow'], expand: expandGrid },
};
