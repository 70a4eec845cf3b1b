// What the form controls share. Sizes are those of Chromium on Linux.
// https://html.spec.whatwg.org/multipage/rendering.html#widgets
import type { ComputedStyle } from '../../style/computed-style.js';
import { advancesOf, transformCase } from '../../text/used-font.js';
import type { Algorithm, Box, Frame } from '../box.js';
import { textStyleOf, type Reach } from '../inline/text-style.js';
import { snap, snapUp } from '../units.js';

export const hasNativeLook = ({ style }: Box): boolean => style.get('appearance') !== 'none';

export const fitsContent = ({ style }: Box): boolean => style.get('field-sizing') === 'content';

export const attributeOf = ({ node }: Box, name: string): string | null => node!.written(name);

export const heightOfLine = ({ above, below }: Reach): number => above + below;

export const normalLineOf = (style: ComputedStyle): Reach => textStyleOf(style.anonymous('line-height:normal'));

/** On one line, with its spaces kept. */
export function widthOfText({ scene, style }: Box, text: string): number {
  const { font, transform } = textStyleOf(style);
  scene.spend(text.length);
  return snapUp(advancesOf(transformCase(text, transform), font).reduce((sum, advance) => sum + advance, 0));
}

/** How far down content of this height lies, in the middle of the content box. It is negative if that is too low. */
export const centeringOffset = (frame: Frame, height: number): number =>
  snap((frame.contentHeightFor(height) - height) / 2);

export interface Widget {
  /** Both are of the content box. */
  width(box: Box): number;
  height(box: Box): number;
  /** From the top of the border box, given the result of `height`. */
  baseline?(frame: Frame, height: number): number | null;
}

/** For a control that has no boxes inside it. */
export function widget(parts: Widget, isCompressible = true): Algorithm {
  return {
    layOut(frame) {
      const height = parts.height(frame.box);
      const baseline = parts.baseline?.(frame, height);
      return { height, firstBaseline: baseline, lastBaseline: baseline };
    },
    contentWidths(box) {
      const width = parts.width(box);
      return { min: width, max: width };
    },
    shrinksToFit: true,
    isCompressible,
  };
}
