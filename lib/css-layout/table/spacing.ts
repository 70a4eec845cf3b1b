// https://drafts.csswg.org/css-tables/#border-spacing-property
import { ORIGIN, type Point } from '../../geometry/point.js';
import type { Box } from '../box.js';

export function spacingOf({ style }: Box): Point {
  if (style.get('border-collapse') === 'collapse') return ORIGIN;
  const [x, y] = style.get('border-spacing');
  return { x: x.value, y: y.value };
}
