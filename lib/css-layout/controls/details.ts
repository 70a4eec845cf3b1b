// https://html.spec.whatwg.org/multipage/rendering.html#the-details-and-summary-elements
import type { Box, BoxChild } from '../box.js';

/** What Chromium shows without a summary. The indent is the width of a marker. */
const DEFAULT_SUMMARY = { text: 'Details', style: 'display:block;text-indent:1.059em' };

/** The summary first, and then a block of all else if the element is open. */
export function withSummaryFirst(details: Box, content: readonly BoxChild[]): BoxChild[] {
  const { style } = details;
  const node = details.node!;
  const summary = node.children().find(({ htmlTag }) => htmlTag === 'summary');
  const isSummary = (child: BoxChild): boolean => child.kind !== 'text' && child.node === summary;
  const head = summary
    ? content.filter(isSummary)
    : [
        details.anonymous(DEFAULT_SUMMARY.style, [
          { kind: 'text', text: DEFAULT_SUMMARY.text, source: null, parent: node, style },
        ]),
      ];
  const rest = node.written('open') === null ? [] : content.filter((child) => !isSummary(child));
  return [...head, details.anonymous('display:block', rest)];
}
