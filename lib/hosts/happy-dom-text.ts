import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';
import { svgTagOf } from '../dom/tree.js';

/** happy-dom takes `textContent = 0` for no text, and that is how d3 writes the first label of an axis. */
export function keepZeroAsText(window: HostWindow, patches: Patches): void {
  patches.wrap(window.Element.prototype, 'textContent', 'set', (element: Element, original, values) => {
    if (values[0] === 0 && svgTagOf(element)) values[0] = '0';
    original();
  });
}
