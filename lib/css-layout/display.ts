// What `display` comes to for a box. https://drafts.csswg.org/css-display/#transformations
import type { ComputedStyle } from '../style/computed-style.js';
import { table } from '../syntax/syntax.js';
import type { BoxKind } from './box.js';

export const isInlineDisplay = (display: string): boolean => /^(inline|ruby|-webkit-inline)/.test(display);

const BLOCKIFIED = table({
  'inline-flex': 'flex',
  'inline-grid': 'grid',
  'inline-table': 'table',
  '-webkit-inline-box': '-webkit-box',
  'inline list-item': 'list-item',
  'inline flow-root list-item': 'flow-root list-item',
  ruby: 'block ruby',
});

const blockified = (display: string): string =>
  BLOCKIFIED[display] ?? (isInlineDisplay(display) || display.startsWith('table-') ? 'block' : display);

export const isOutOfFlowStyle = (style: ComputedStyle): boolean =>
  style.get('position') === 'absolute' || style.get('position') === 'fixed';

/** The computed value. `isBlockified` is for the root element, and for the children of flex and grid containers. */
export function displayOf(style: ComputedStyle, isBlockified: boolean): string {
  const display = style.get('display');
  return isBlockified || isOutOfFlowStyle(style) || style.get('float') !== 'none' ? blockified(display) : display;
}

function kindOfDisplay(display: string): BoxKind {
  if (/^(inline|inline list-item|ruby|ruby-text)$/.test(display)) return 'inline';
  if (/(flex|box)$/.test(display)) return 'flex';
  if (display.endsWith('grid')) return 'grid';
  if (/^table-(header|footer)/.test(display)) return 'table-row-group';
  return display.includes('table') ? (display.replace('inline-', '') as BoxKind) : 'flow';
}

/** A vertical `-webkit-box` whose lines are clamped is a block container. */
export function kindOfStyle(style: ComputedStyle, display: string): BoxKind {
  const isClamped =
    display.endsWith('box') && style.declares('-webkit-line-clamp') && style.get('-webkit-box-orient') === 'vertical';
  return isClamped ? 'flow' : kindOfDisplay(display);
}
