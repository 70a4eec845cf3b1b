// How a document with no doctype is laid out. https://quirks.spec.whatwg.org/#css
import type { Box } from './box.js';
import { isBodyBox, isRootBox } from './containment.js';

/** https://quirks.spec.whatwg.org/#the-html-element-fills-the-viewport-quirk, and the body's after it. */
export const fillsViewport = (box: Box): boolean =>
  box.scene.isQuirks &&
  box.scene.page &&
  (isRootBox(box) || isBodyBox(box)) &&
  box.kind !== 'replaced' &&
  !box.isInlineLevel &&
  !box.isFloat &&
  !box.isOutOfFlow;

/**
 * Whether its children's percentage heights look past it, where its own height is indefinite.
 * https://quirks.spec.whatwg.org/#the-percentage-height-calculation-quirk
 */
export function passesHeightOn(box: Box): boolean {
  if (box.kind === 'inline') return true;
  if (box.kind !== 'flow' && box.kind !== 'table-caption') return false;
  return !box.node || (box.scene.isQuirks && !box.isOutOfFlow && box.style.get('height') === 'auto');
}
