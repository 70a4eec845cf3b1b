// The marker of a list item. https://drafts.csswg.org/css-lists/#markers
import type { StyledNode } from '../../scene/styled-node.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { markerStringOf, type ContentItem } from '../../style/content-properties.js';
import type { Box, TextRun } from '../box.js';
import { SYMBOLS } from './counter-styles.js';
import { generatedTextOf } from './generated.js';
import { textStyleOf, type Reach } from './text-style.js';

const MARKER_STYLE = 'display:inline; white-space:pre; unicode-bidi:isolate; text-transform:none';

/** The node that styles it, or null where there is no marker. */
function markerOf(node: StyledNode): StyledNode | null {
  if (node.pseudo || !node.get('display').endsWith('list-item')) return null;
  const marker = node.pseudoElement('marker');
  const content = marker?.get('content').text ?? 'normal';
  return (content === 'normal' ? node.get('list-style-type') : content) === 'none' ? null : (marker ?? node);
}

const isInside = (node: StyledNode): boolean =>
  node.get('list-style-position') === 'inside' || node.get('display') === 'inline list-item';

/** Chromium draws a bullet or a triangle itself, in room that depends on the font. */
function roomOfSymbol(type: string, style: ComputedStyle): number {
  const { size, ascent } = textStyleOf(style).font;
  if (type.startsWith('disclosure')) return size * (0.66 + 0.4);
  return Math.floor((Math.floor((ascent * 2) / 3) + 1) / 2) + 1 + size;
}

/** The inline box that leads the item's content, if its marker is inside. */
export function insideMarkerOf(node: StyledNode): { style: ComputedStyle; content: TextRun[] } | null {
  const marker = markerOf(node);
  if (!marker || !isInside(node)) return null;
  const type = node.get('list-style-type');
  const string = markerStringOf(type);
  let items: readonly ContentItem[] = marker.pseudo ? marker.get('content').items : [];
  let declarations = MARKER_STYLE;
  if (!items.length && SYMBOLS[type]) {
    declarations += `; margin-inline-end:${roomOfSymbol(type, marker.style)}px`;
    items = [{ kind: 'string', text: '\u2060' }];
  } else if (!items.length) {
    const counter = { kind: 'counter', name: 'list-item', separator: null, style: type } as const;
    items = string === null ? [counter, { kind: 'string', text: '. ' }] : [{ kind: 'string', text: string }];
  }
  const style = marker.style.anonymous(declarations);
  return { style, content: generatedTextOf(items, marker).map((run) => ({ ...run, style })) };
}

/** A marker outside takes no room along the line, but has a height to fit beside the item's first baseline. */
export function outsideMarkerOf({ node, display }: Box): Reach | null {
  const marker = node && display.endsWith('list-item') ? markerOf(node) : null;
  return marker && !isInside(node!) ? textStyleOf(marker.style) : null;
}
