import { isConnected } from '../dom/tree.js';
import { percentageBasis } from '../svg-layout/viewport.js';
import type { Environment } from '../values/attribute-cells.js';
import { styledNodeOf } from './measurement.js';
import { textContentMembers } from './text-content.js';

/** How reflected values reach layout and animation. */
export const environment: Environment = {
  unitSize(element, unit, axis) {
    const node = styledNodeOf(element);
    if (!node.scene.isShown) return NaN;
    return unit === '%' ? percentageBasis(node, axis) / 100 : node.unitSize(unit);
  },
  computedTextLength: (element) => textContentMembers.getComputedTextLength(element),
  animatedText(element, name) {
    if (!isConnected(element)) return null;
    const node = styledNodeOf(element);
    return node.tree.animator?.text(node, name) ?? null;
  },
};
