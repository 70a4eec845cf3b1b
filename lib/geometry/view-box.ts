// https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform
import { matrix, translation, type Matrix } from './matrix.js';
import { hasArea, type Rect } from './rect.js';

interface Fit {
  readonly align: string;
  readonly meetOrSlice: string;
}

const SHARES: Record<string, number | undefined> = { Mid: 0.5, Max: 1 };

/** Where either rectangle is empty there is no scaling, as in Chromium. */
export function viewBoxTransform(viewBox: Rect | null, viewport: Rect, { align, meetOrSlice }: Fit): Matrix {
  if (!viewBox || !hasArea(viewBox) || !hasArea(viewport)) return translation(viewport.x, viewport.y);
  let scaleX = viewport.width / viewBox.width;
  let scaleY = viewport.height / viewBox.height;
  if (align !== 'none') scaleX = scaleY = (meetOrSlice === 'slice' ? Math.max : Math.min)(scaleX, scaleY);
  const x = (viewport.width - viewBox.width * scaleX) * (SHARES[align.slice(1, 4)] ?? 0);
  const y = (viewport.height - viewBox.height * scaleY) * (SHARES[align.slice(5)] ?? 0);
  return matrix(scaleX, 0, 0, scaleY, viewport.x + x - viewBox.x * scaleX, viewport.y + y - viewBox.y * scaleY);
}
