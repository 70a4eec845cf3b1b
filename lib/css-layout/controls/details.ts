// https://html.spec.whatwg.org/multipage/rendering.html#the-details-and-summary-elements
import type { Box, BoxChild } from '../box.js';

/** What Chromium shows without a summary, after a triangle. */
const DEFAULT_SUMMARY = '\u25ba Details';

/** The summary first, and then a block of all else if the element is open. */
export function withSummaryFirst(details: Box, content: readonly BoxChild[]): BoxChild[] {
  const { style } = details;
  const node = details.node!;
  const summary = node.children().find(({ htmlTag }) => htmlTag === 'summary');
  const isSummary = (child: BoxChild): boolean => child.kind !== 'text' && child.node === summary;
  const head = summary
    ? content.filter(isSummary)
    : [
        details.anonymous('display:block;white-space:nowrap', [
          { kind: 'text', text: DEFAULT_SUMMARY, source: null, parent: node, style },
        ]),
      ];
  const rest = node.written('open') === null ? [] : content.filter((child) => !isSummary(child));
  return [...head, details.anonymous('display:block', rest)];
}
