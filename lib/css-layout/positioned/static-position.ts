// https://drafts.csswg.org/css-position/#staticpos-rect
import type { StaticEdge } from '../fragment.js';

/** The edge that a keyword of self-alignment names. The flags tell whether the container, and the box, run backwards. */
export function selfEdgeOf(position: string, isReversed: boolean, isSelfReversed: boolean): StaticEdge {
  if (position === 'center' || position === 'anchor-center') return 'center';
  if (position === 'left' || position === 'right') return position === 'left' ? 'start' : 'end';
  const isEnd = position.endsWith('end') || position === 'last baseline';
  return isEnd === (position.startsWith('self-') ? isSelfReversed : isReversed) ? 'start' : 'end';
}
