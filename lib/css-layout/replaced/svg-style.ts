// An outermost svg's `width` and `height` attributes declare the properties. https://svgwg.org/svg2-draft/geometry.html#Sizing
import type { StyledNode } from '../../scene/styled-node.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Declared } from '../../style/declarations.js';
import { serializeDimension } from '../../syntax/dimension.js';
import { lengthSyntax, WHOLE } from '../../syntax/length.js';

export function boxStyleOf(node: StyledNode): ComputedStyle {
  if (!node.tag) return node.style;
  const sizes = new Map<string, Declared>();
  for (const name of ['width', 'height']) {
    // The root of an SVG document fills the window. Chromium takes an invalid length, and so `auto`, for 100% too.
    const value = node.attribute(name, lengthSyntax) ?? (!node.parent || node.written(name) !== null ? WHOLE : null);
    if (value) {
      sizes.set(name, {
        kind: 'value',
        value,
        text: value.math ? serializeDimension(value) : value.value + value.unit,
      });
    }
  }
  return sizes.size ? node.style.withDefaults(sizes) : node.style;
}
