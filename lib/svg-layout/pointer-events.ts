// https://svgwg.org/svg2-draft/interact.html#PointerEventsProperty
import type { StyledNode } from '../scene/styled-node.js';
import { perStyle } from '../style/computed-style.js';

interface Parts {
  readonly fill: boolean;
  readonly stroke: boolean;
}

const partsByStyle = perStyle((style): Parts | null => {
  const mode = style.get('pointer-events').replace('auto', 'visiblepainted');
  if (mode === 'none' || (mode.startsWith('visible') && style.get('visibility') !== 'visible')) return null;
  const counts = (part: 'fill' | 'stroke', other: string): boolean =>
    mode.endsWith('painted') ? style.get(part) !== 'none' : !mode.endsWith(other);
  return { fill: counts('fill', 'stroke'), stroke: counts('stroke', 'fill') };
});

export function sensitiveParts({ style, tag }: StyledNode): Parts {
  const parts = partsByStyle(style);
  if (!parts) return { fill: false, stroke: false };
  return tag === 'image' || tag === 'foreignObject' ? { ...parts, fill: true } : parts;
}
