// https://html.spec.whatwg.org/multipage/rendering.html#button-layout
import { memoize } from '../../dom/optional-builtins.js';
import type { Algorithm } from '../box.js';
import { centeringOffset } from './widget.js';

/** `usual` lays out the content. In flow layout that is centered vertically, and its bottom is the default baseline. */
export const buttonAround = memoize((usual: Algorithm): Algorithm => ({
  ...usual,
  layOut(frame) {
    const content = usual.layOut(frame);
    const { height } = content;
    const bottom = frame.inset.top + frame.contentHeightFor(height);
    if (frame.box.kind !== 'flow') {
      return frame.box.isInlineLevel ? { ...content, firstBaseline: content.firstBaseline ?? bottom } : content;
    }
    const offset = Math.max(0, centeringOffset(frame, height));
    const moved = (baseline: number | null = null): number | null => (baseline === null ? null : baseline + offset);
    frame.shiftContent(0, offset);
    const lastBaseline = moved(content.lastBaseline);
    const inlineBlockBaseline = lastBaseline ?? bottom;
    return { height, firstBaseline: moved(content.firstBaseline), lastBaseline, inlineBlockBaseline };
  },
  shrinksToFit: true,
}));
