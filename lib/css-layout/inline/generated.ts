// The text of `::before`, `::after` and `::marker`. https://drafts.csswg.org/css-content/#content-property
import type { StyledNode } from '../../scene/styled-node.js';
import type { ContentItem } from '../../style/content-properties.js';
import type { TextRun } from '../box.js';
import { formatCounter } from './counter-styles.js';
import { quoteDepthAfter } from './counters.js';
import { numberingOf } from './numbering.js';

const USUAL_QUOTES = ['“', '”', '‘', '’'];

function quoteOf(pseudo: StyledNode, depth: number, closes: boolean): string {
  const { items, text } = pseudo.get('quotes');
  const quotes = text === 'auto' ? USUAL_QUOTES : items;
  return quotes[Math.min(2 * depth, quotes.length - 2) + Number(closes)] ?? '';
}

/** `numbered` is the node whose counters it shows. */
function textOf(items: readonly ContentItem[], pseudo: StyledNode, numbered: StyledNode): string {
  let depth: number | undefined;
  const texts = items.map((item) => {
    if (item.kind === 'string') return item.text;
    if (item.kind === 'attr') return pseudo.element.getAttribute(item.name) ?? item.fallback;
    if (item.kind === 'image') return '';
    const { counters, quoteDepth } = numberingOf(numbered);
    if (item.kind === 'counter') {
      pseudo.scene.spend(counters.length);
      const values = counters.filter(({ name }) => name === item.name).map(({ value }) => value);
      const shown = item.separator === null || !values.length ? [values.at(-1) ?? 0] : values;
      pseudo.scene.spend(shown.length * (5 + (item.separator?.length ?? 0)));
      return shown.map((value) => formatCounter(value, item.style)).join(item.separator ?? '');
    }
    const before = depth ?? quoteDepth;
    depth = quoteDepthAfter(item.kind, before);
    return item.kind.startsWith('no-') || depth === before
      ? ''
      : quoteOf(pseudo, Math.min(before, depth), depth < before);
  });
  pseudo.scene.spend(texts.reduce((sum, text) => sum + 1 + text.length, 0));
  return texts.join('');
}

/** `parent` is the pseudo-element, or a list item whose marker no rule styles. */
export function generatedTextOf(items: readonly ContentItem[], parent: StyledNode): TextRun[] {
  const text = textOf(items, parent, parent.pseudo === 'marker' ? parent.parent! : parent);
  return text ? [{ kind: 'text', text, source: null, parent, style: parent.style }] : [];
}
