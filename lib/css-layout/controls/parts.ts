// The pseudo-elements by which a sheet styles the inside of an input. https://drafts.csswg.org/css-forms/#pseudo-elements
import type { ComputedStyle } from '../../style/computed-style.js';
import type { InputPart } from '../../style/user-agent.js';
import type { Box } from '../box.js';
import { marginsOf, styleInsetsOf } from '../edges.js';
import { resolve } from '../units.js';

/** Each part that its type of input has is styled, if only by the user agent. */
export const partOf = ({ style }: Box, name: InputPart): ComputedStyle =>
  style.pseudoElement(name) ?? style.anonymous();

/** The margin, border and padding on one side. */
export const edgeOf = (part: ComputedStyle, side: 'top' | 'bottom'): number =>
  marginsOf(part, null)[side] + styleInsetsOf(part, null).inset[side];

/** The room that a part takes along one axis, given the size of its content. */
export function outerSizeOf(part: ComputedStyle, axis: 'width' | 'height', content: number): number {
  if (part.get('display') === 'none' || part.get('position') === 'absolute') return 0;
  const inset = styleInsetsOf(part, null).inset[axis];
  const own = resolve(part.get(axis), null);
  const size =
    own !== null && part.get('box-sizing') === 'border-box' ? Math.max(own, inset) : (own ?? content) + inset;
  return Math.max(0, size + marginsOf(part, null)[axis]);
}
