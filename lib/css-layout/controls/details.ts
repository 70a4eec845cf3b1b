// https://html.spec.whatwg.org/multipage/rendering.html#the-details-and-summary-elements
import type { StyledNode } from '../../scene/styled-node.js';
import type { Box, BoxChild } from '../box.js';

/** What Chromium shows without a summary. The indent is the width of a marker. */
const DEFAULT_SUMMARY = { text: 'Details', style: 'display:block;text-indent:1.059em' };

const isOpen = (details: StyledNode): boolean => details.written('open') !== null;

const summaryOf = (details: StyledNode): StyledNode | undefined =>
  details.children().find(({ htmlTag }) => htmlTag === 'summary');

/** Whether it is a child that a closed `details` hides. It still has its box. */
export const isFoldedAway = (node: StyledNode): boolean =>
  node.parent?.htmlTag === 'details' && !isOpen(node.parent) && node !== summaryOf(node.parent);

/** The summary first, and then a block of all else, which is hidden unless the element is open. */
export function withSummaryFirst(details: Box, content: readonly BoxChild[]): BoxChild[] {
  const { style } = details;
  const node = details.node!;
  const summary = summaryOf(node);
  const isSummary = (child: BoxChild): boolean => child.kind !== 'text' && child.node === summary;
  const head = summary
    ? content.filter(isSummary)
    : [
        details.anonymous(DEFAULT_SUMMARY.style, [
          { kind: 'text', text: DEFAULT_SUMMARY.text, source: null, parent: node, style },
        ]),
      ];
  const rest = content.filter((child) => !isSummary(child));
  return [...head, details.anonymous(isOpen(node) ? 'display:block' : 'display:block;content-visibility:hidden', rest)];
}
