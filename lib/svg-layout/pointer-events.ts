// https://svgwg.org/svg2-draft/interact.html#PointerEventsProperty
import type { StyledNode } from '../scene/styled-node.js';

export function sensitiveParts(node: StyledNode): { fill: boolean; stroke: boolean } {
  const mode = node.get('pointer-events').replace('auto', 'visiblepainted');
  if (mode === 'none' || (mode.startsWith('visible') && node.get('visibility') !== 'visible')) {
    return { fill: false, stroke: false };
  }
  const counts = (part: 'fill' | 'stroke', other: string): boolean =>
    mode.endsWith('painted') ? node.get(part) !== 'none' : !mode.endsWith(other);
  const isPicture = node.tag === 'image' || node.tag === 'foreignObject';
  return { fill: isPicture || counts('fill', 'stroke'), stroke: counts('stroke', 'fill') };
}
