// Chromium keeps no box for a plain inline element. Its rectangles are those of its children, one for each.
import { memoize } from '../../dom/optional-builtins.js';
import { isInFlow, type Box } from '../box.js';
import { hasInsets, hasMargins } from './inline-box.js';
import { textStyleOf } from './text-style.js';

/** Whether the child's rectangle can lie otherwise on the line than the parent's would. */
function standsOut(child: Box, parent: Box): boolean {
  if (!isInFlow(child) || /^w?br$/.test(child.node?.htmlTag ?? '')) return false;
  if (child.kind !== 'inline' || hasMargins(child) || child.style.get('vertical-align') !== 'baseline') return true;
  const [own, outer] = [textStyleOf(child.style).font, textStyleOf(parent.style).font];
  return own.ascent !== outer.ascent || own.descent !== outer.descent;
}

export const isCulled = memoize((box: Box): boolean => {
  if (box.node?.pseudo || box.style.get('position') !== 'static' || hasInsets(box) || hasMargins(box)) return false;
  const { children } = box;
  // The parent of a block keeps its box, and those further out need not.
  if (box.split && !children.some((child) => child.kind === 'inline' && child.split)) return false;
  const hasContent = children.some((child) =>
    child.kind === 'text' ? /[^ \t\n\r]/.test(child.text) : isInFlow(child),
  );
  return hasContent && !children.some((child) => child.kind !== 'text' && standsOut(child, box));
});
