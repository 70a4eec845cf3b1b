// https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS
import { hasArea } from '../geometry/rect.js';
import { hasPercentage } from '../style/property.js';
import type { StyledNode } from '../scene/styled-node.js';
import { lengthSyntax } from '../syntax/length.js';
import { resolveLength, viewBoxOf } from './viewport.js';

/** In px. Each is null where the svg has none. */
export interface IntrinsicSize {
  width: number | null;
  height: number | null;
  /** The width over the height. */
  aspectRatio: number | null;
}

export function intrinsicSizeOf(svg: StyledNode): IntrinsicSize {
  const [width, height] = ['width', 'height'].map((name) => {
    const length = svg.attribute(name, lengthSyntax);
    return !length || length.value < 0 || hasPercentage(length) ? null : Math.max(0, resolveLength(svg, length, 'x'));
  });
  const box = width !== null && height !== null ? { width, height } : viewBoxOf(svg);
  return { width, height, aspectRatio: box && hasArea(box) ? box.width / box.height : null };
}
